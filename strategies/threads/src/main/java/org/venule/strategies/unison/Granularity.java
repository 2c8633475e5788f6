package org.venule.strategies.unison;

/** How finely a model is divided into partitions. No link without delay is ever cut. */
enum Granularity {
    /**
     * Unison's Algorithm 1: all links whose delay is at least the median are cut. So is a link to all units, such as
     * the radio medium, and consecutive pieces then form a few partitions for each thread.
     */
    FINE,
    /** The manual partition of classic parallel simulation: one for each thread. */
    PER_THREAD,
    /** One partition, which needs no windows and no mail, and runs as the sequential kernel does. */
    WHOLE
}
