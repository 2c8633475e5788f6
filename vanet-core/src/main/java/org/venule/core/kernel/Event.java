package org.venule.core.kernel;

import org.venule.core.event.Unit;

/** An entry of an event queue, with the key that orders it; see {@link Unit}. */
public abstract sealed class Event permits UnitEvent, MulticastCursor {
    long time;
    int depth;
    long scheduledAt;
    int source;
    long sequence;
    boolean cancelled;

    public final long time() {
        return time;
    }

    /** Nothing that this event causes reaches another unit before this time, whatever the links allow. */
    public abstract long earliestEffect();

    /** The same, if nothing crosses a link in less than {@code linkDelay}. */
    public final long earliestEffect(long linkDelay) {
        return Math.max(earliestEffect(), time + linkDelay);
    }

    /** Reads what running the event will need into the cache. The value means nothing. */
    int fetch() {
        return (int) time;
    }

    /** Compares whole keys. */
    public final boolean precedes(Event other) {
        if (time != other.time) {
            return time < other.time;
        }
        if (depth != other.depth) {
            return depth < other.depth;
        }
        if (scheduledAt != other.scheduledAt) {
            return scheduledAt < other.scheduledAt;
        }
        return source != other.source ? source < other.source : sequence < other.sequence;
    }
}
