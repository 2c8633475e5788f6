package org.venule.core.event;

/**
 * An event that a node, or another unit of a model, schedules for itself. It is pending at most once, and may be used
 * again and again. Times are in picoseconds from the start of the simulation, and one in the past ends the run. Venule
 * implements this interface, and later releases may add methods.
 */
public interface Timer {
    /** Lets the timer fire at {@code time}, in place of any time for which it was scheduled. */
    void scheduleAt(long time);

    /**
     * Schedules an expanded event (Kunz et al., 2016): it starts at {@code time} and lasts for {@code duration}. All
     * that it schedules or sends must lie at or after its end, so a kernel may run it beside other units' events.
     */
    void scheduleAt(long time, long duration);

    /** Does nothing if the timer is not scheduled. */
    void cancel();

    /** Whether the timer is pending. It is not while its action runs, unless that has scheduled it anew. */
    boolean isScheduled();

    /** When the timer will fire, or {@code Time.NEVER}. */
    long time();
}
