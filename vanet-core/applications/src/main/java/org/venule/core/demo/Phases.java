package org.venule.core.demo;

import org.venule.core.app.Node;
import org.venule.core.radio.Channel;
import org.venule.core.units.Time;

/** Draws when a periodic message is first sent, so that it falls into the right interval of IEEE 1609.4. */
final class Phases {
    private static final long INTERVAL = 50 * Time.MILLISECOND;

    private Phases() {}

    /** Uniform within one period; with channel switching, counted from the start of the next control interval. */
    static long firstSendingTime(Node node, long period, boolean onServiceChannel) {
        long now = node.now();
        long offset = node.random().nextLong(period);
        if (!node.switchesChannels()) {
            return now + offset;
        }
        // The node's own clock, which may be late, decides which interval it takes to be the current one.
        long intervalsAhead = node.channel() == Channel.CCH ? 2 : 1;
        long time = now - now % INTERVAL + intervalsAhead * INTERVAL + offset;
        boolean inServiceInterval = time % (2 * INTERVAL) > INTERVAL;
        if (inServiceInterval == onServiceChannel) {
            return time;
        }
        return onServiceChannel || time - INTERVAL < now ? time + INTERVAL : time - INTERVAL;
    }
}
