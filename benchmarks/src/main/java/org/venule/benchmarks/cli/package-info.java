/**
 * The command {@code venule bench}, under which all benchmarks stand.
 */
package org.venule.benchmarks.cli;
