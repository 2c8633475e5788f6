package org.venule.core.nic;

/** Is told how busy a NIC finds its channel, from the events of the NIC's node. */
@FunctionalInterface
public interface LoadListener {
    /** The busy share of the 100 ms before {@code windowEnd}. It is told some time after that, in order. */
    void busyRatio(long windowEnd, double ratio);
}
