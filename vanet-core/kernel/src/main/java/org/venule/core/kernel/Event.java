package org.venule.core.kernel;

import org.venule.core.event.SentMulticast;
import org.venule.core.event.Unit;

/** An entry of an event queue, with the key that orders it; see {@link Unit}. */
public abstract sealed class Event permits UnitEvent, MulticastCursor {
    static final int BEFORE_ALL_COPIES = -1;

    long time;
    int depth;
    long scheduledAt;
    int source;
    long sequence;
    /** Orders the copies of one multicast. The passes over all of them have {@link #BEFORE_ALL_COPIES}. */
    int copy;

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
        if (source != other.source) {
            return source < other.source;
        }
        if (sequence != other.sequence) {
            return sequence < other.sequence;
        }
        return copy != other.copy ? copy < other.copy : this instanceof MulticastCursor && other instanceof UnitEvent;
    }

    /** Takes the key of a copy's start or end, or of a pass. */
    final void takeKey(long at, SentMulticast multicast, int index) {
        time = at;
        depth = 0;
        scheduledAt = multicast.sentAt();
        source = multicast.sender();
        sequence = multicast.sequence();
        copy = index;
    }
}
