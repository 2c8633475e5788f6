package org.venule.strategies.workers;

/** Something that has work for idle threads. */
@FunctionalInterface
public interface WorkSource {
    /**
     * Runs one piece of work if there is one, and tells whether there was. It is polled in a tight loop, so finding
     * nothing must cost no more than a few reads. It hands failures to whoever waits for the work, and throws none.
     *
     * @param thread which thread calls, from 1 to {@link Workers#threads} - 1
     */
    boolean runOne(int thread);
}
