package org.venule.core.event;

/**
 * A timer that fires with the key of a copy's start or end, and so exactly where that logical event stands among the
 * unit's others, and after an event that the passes have asked for at the same end. It is pending at most once. It
 * makes the promise of {@link Multicast#lookahead}, from when it fires.
 */
public interface CopyTimer {
    /** Lets it fire at the start or the end of one of this unit's copies, which it has not {@link Unit#hasReached}. */
    void scheduleAt(long time, SentMulticast multicast, int copy);

    /** Does nothing if the timer is not scheduled. */
    void cancel();
}
