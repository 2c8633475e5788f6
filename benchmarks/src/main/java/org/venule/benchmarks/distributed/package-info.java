/**
 * The command that runs the benchmark models across processes, and times them against the sequential kernel.
 */
package org.venule.benchmarks.distributed;
