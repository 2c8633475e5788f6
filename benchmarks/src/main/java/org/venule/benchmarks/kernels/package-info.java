/**
 * The command {@code venule bench kernels}: it times the kernels on the benchmark models, and estimates what more
 * cores would give.
 */
package org.venule.benchmarks.kernels;
