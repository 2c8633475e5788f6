package org.venule.phy.coding;

/** A block error rate over the SINR. It is immutable, and gives the same bits on every machine. */
public interface ErrorCurve {
    /** @param sinr as a factor, from 0 to infinity */
    double errorRate(double sinr);
}
