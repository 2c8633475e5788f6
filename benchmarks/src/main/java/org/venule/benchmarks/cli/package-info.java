/**
 * The command `venule bench`, under which all benchmarks stand.
 */
package org.venule.benchmarks.cli;
