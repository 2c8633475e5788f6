package org.venule.phy.ieee80211p.mac;

import org.venule.core.stats.Statistics;

/**
 * The scalars that Veins derives from its MAC's signals. Unlike the MAC's totals they leave out the warm-up period, and
 * count a busy period that has not ended.
 */
public final class SignalStatistics {
    private record Reading(long time, long busyTime, long sent, long acknowledgements, long givenUp) {}

    private final Mac mac;
    private final long warmUpEnd;
    private Reading start;

    public SignalStatistics(Mac mac, long now, long warmUpEnd) {
        this.mac = mac;
        this.warmUpEnd = warmUpEnd;
        start = read(now);
    }

    /** Call it at each mobility step. The count starts at the first one that is not within the warm-up period. */
    public void stepped(long now) {
        if (start.time() < warmUpEnd) {
            start = read(now);
        }
    }

    public void record(long now, Statistics statistics) {
        stepped(now);
        Reading end = read(now);
        statistics.scalar("channelBusy:timeavg", (double) (end.busyTime() - start.busyTime()) / (now - start.time()));
        statistics.scalar("sentPackets:count", end.sent() - start.sent());
        statistics.scalar("sentAcks:count", end.acknowledgements() - start.acknowledgements());
        statistics.scalar("retriesExceeded:count", end.givenUp() - start.givenUp());
    }

    private Reading read(long now) {
        MacTotals totals = mac.totals();
        return new Reading(
                now,
                totals.busyTime() + mac.busyFor(),
                totals.get(MacCounter.SENT_PACKETS),
                totals.get(MacCounter.SENT_ACKNOWLEDGEMENTS),
                totals.get(MacCounter.RETRIES_EXCEEDED));
    }
}
