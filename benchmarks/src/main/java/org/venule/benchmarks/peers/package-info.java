/**
 * Runs other simulators beside Venule on one scenario, each as a process of its own, and compares their speed.
 */
package org.venule.benchmarks.peers;
