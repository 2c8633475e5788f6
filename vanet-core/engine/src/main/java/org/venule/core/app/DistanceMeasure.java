package org.venule.core.app;

import org.venule.core.stats.DistanceTally;

/**
 * A mean by distance over all nodes, which the results show among the radio's measures. Venule implements this
 * interface, and later releases may add methods.
 */
public interface DistanceMeasure {
    /** Distances are told apart in bins of this width. */
    int BIN_METERS = DistanceTally.BIN_METERS;

    /**
     * Adds samples. A bin's value is its sum over its weight. Nothing counts in the warm-up, or while the node is
     * outside the senders' area.
     */
    void add(double meters, double sum, double weight);
}
