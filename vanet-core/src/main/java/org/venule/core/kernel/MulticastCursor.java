package org.venule.core.kernel;

import org.venule.core.event.CopyHandler;
import org.venule.core.event.Multicast;

/**
 * Walks the starts and ends of a multicast's copies in the order of their keys, and stands in a queue under the key
 * of the next one. Starts have the sequence number of the multicast, and ends the one after it.
 */
public final class MulticastCursor extends Event {
    private final Multicast multicast;
    private final int[] receivers;
    private final long[] arrivals;
    private final long duration;
    private int nextStart;
    private int nextEnd;
    private boolean atEnd;

    MulticastCursor(Multicast multicast) {
        this.multicast = multicast;
        receivers = multicast.receivers();
        arrivals = multicast.arrivals();
        duration = multicast.duration();
    }

    /** The id of the unit whose event is next. */
    public int receiver() {
        return receivers[atEnd ? nextEnd : nextStart];
    }

    @Override
    public long earliestEffect() {
        return arrivals[nextEnd] + duration + multicast.lookahead();
    }

    /** The time before which the receiver of the next event has promised to reach no other unit. */
    long earliestEffectOfNext() {
        return time + (atEnd ? 0 : duration) + multicast.lookahead();
    }

    void deliver(CopyHandler handler) {
        if (atEnd) {
            handler.copyEnds(multicast, nextEnd);
        } else {
            handler.copyStarts(multicast, nextStart);
        }
    }

    /** Moves on to the next start or end, and tells whether there is one. */
    boolean advance() {
        if (!atEnd) {
            nextStart++;
        } else if (++nextEnd == arrivals.length) {
            return false;
        }
        long endTime = arrivals[nextEnd] + duration;
        boolean wasAtEnd = atEnd;
        atEnd = nextStart == arrivals.length || endTime < arrivals[nextStart];
        time = atEnd ? endTime : arrivals[nextStart];
        if (atEnd != wasAtEnd) {
            sequence += atEnd ? 1 : -1;
        }
        return true;
    }
}
