package org.venule.core.stats;

/**
 * Values over time. Their summary is a statistic of the node, and with vector recording each of them is written too.
 * Values within the warm-up period are left out. Venule implements this interface, and later releases may add methods.
 */
public interface Series {
    /** Adds a value at the current time. */
    void record(double value);

    /** Adds a value at an earlier time, which must not precede that of the last value. */
    void recordAt(long time, double value);
}
