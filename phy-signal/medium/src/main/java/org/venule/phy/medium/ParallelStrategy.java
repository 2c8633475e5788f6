package org.venule.phy.medium;

/**
 * Decides where and when attenuation is computed (Buse, Echterling and Dressler, "Asynchronous Background Processing
 * for Accelerated Simulation of Wireless Communication on Multi-Core Systems"). Any thread may call it.
 */
public interface ParallelStrategy {
    /** Attenuation that has been handed in. Its methods make the results visible to the calling thread. */
    interface Job {
        /** The frame is being sent. Returns when it is prepared. */
        void demand();

        /** Returns when {@code candidate} and all before it are evaluated, with the number of those that are. */
        int awaitEvaluated(int candidate);

        /** The frame will not be sent. */
        void abandon();
    }

    /** Takes a frame that is about to be {@link Job#demand demanded}. */
    Job submit(Attenuation attenuation);

    /** Takes a frame that may or may not be sent later. */
    Job submitEarly(Attenuation attenuation);

    /** How many of the whole network's frames ahead to guess. More keep more threads busy, but go wrong more often. */
    default int framesAhead() {
        return 8;
    }
}
