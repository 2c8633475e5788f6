package org.venule.core.event;

import java.util.function.Supplier;

/**
 * One owner of state, such as a node. Its events run one at a time and touch no other unit's state. Its methods may
 * be called from its own events and from global events.
 *
 * <p>Events are ordered by (time, depth of zero-delay scheduling, time of scheduling, scheduling unit, that unit's
 * sequence number). No thread or partition affects this key, and it puts a child after its parent.
 */
public interface Unit {
    int id();

    String name();

    /** The time at which the running event starts. */
    long now();

    /**
     * Makes a timer that is not scheduled yet.
     *
     * @param lookahead a promise: nothing that the action causes, at once or through further timers of this unit,
     *     reaches another unit sooner than this after the timer fires. Zero promises no more than the links do, and
     *     {@code Time.NEVER} that nothing is sent. The least promise among a unit's pending events is its earliest
     *     next send, which is how far a parallel kernel may let the others run.
     */
    Timer timer(long lookahead, Runnable action);

    /** Makes a timer for the starts and ends of copies that is not scheduled yet. */
    CopyTimer copyTimer(Runnable action);

    /**
     * Whether the start or the end of one of this unit's copies, which lies at {@code time}, is the running event or
     * precedes it.
     */
    boolean hasReached(long time, SentMulticast multicast, int copy);

    /** Whether the running event has the key of a start or an end of this copy. */
    boolean isAt(SentMulticast multicast, int copy);

    void onMessage(MessageHandler handler);

    /**
     * Names what takes this unit's copies. Each partition asks once for a handler, which then serves all its units that
     * have named the same supplier.
     */
    void onCopies(Supplier<CopyHandler> handlers);

    /** Sends over a declared link. The message arrives at {@code now() + delay}. */
    void send(int target, long delay, Message message);

    /** Sends to many units at once. It needs {@link Simulation#linkToAll} with a positive delay. */
    void multicast(Multicast multicast);

    /**
     * Lets the running event of this unit last longer, for a duration that only its work reveals (Kunz et al., 2016).
     * What it schedules or sends from then on must lie at or after the new end, so a kernel may let the other units run
     * further while it computes. A global event has no duration, and may not call this.
     *
     * @return when the event now ends
     */
    long extendEvent(long moreDuration);

    /** Adds a value to this unit's part of the run's fingerprint. The order of the values counts. */
    void fingerprint(long value);
}
