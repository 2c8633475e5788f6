package org.venule.core.event;

/**
 * One transmission with a copy for each of many units, which their {@link CopyHandler}s take in bulk. Nobody changes
 * the arrays, and any thread may read them.
 */
public interface Multicast {
    /** The ids of the receivers, in order of arrival. Copies for one unit at one time run in this order. */
    int[] receivers();

    /** When each copy starts, in ascending order. */
    long[] arrivals();

    /** When the receivers are told of their copies: no later than the first of them starts. */
    default long start() {
        return arrivals()[0];
    }

    /** The positive time from the start of a copy to its end. */
    long duration();

    /** A promise: nothing that a copy causes reaches another unit sooner than this after the copy's end. */
    long lookahead();
}
