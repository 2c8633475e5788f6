package org.venule.core.node;

import org.venule.core.radio.Reception;
import org.venule.core.stats.Series;
import org.venule.core.stats.Statistics;
import org.venule.core.units.Time;

/**
 * The measures that every node takes without any code: channel busy ratio, latency, inter-reception time, neighbours.
 */
final class ChannelMetrics {
    /** A neighbour is a node that was heard within this time. */
    private static final long NEIGHBOUR_LIFETIME = Time.SECOND;
    /** A node that has been silent for longer is forgotten, which bounds the memory of a roadside unit. */
    private static final long MEMORY = 60 * Time.SECOND;

    /** A pending reception is its time, its latency and its sender. */
    private static final int FIELDS = 3;

    private static final int MOST_PENDING = 32;

    private final LastHeard lastHeard = new LastHeard();
    private final Series busyRatio;
    private final Series latency;
    private final Series interReceptionTime;
    private final Series neighbours;
    private long nextCensus;
    /** Receptions are measured in batches, so that most of them leave the map and the series out of the cache. */
    private final long[] pending = new long[FIELDS * MOST_PENDING];

    private int pendingEnd;

    /** Is stored only to keep the compiler from dropping the reads that fill the cache. */
    @SuppressWarnings("unused")
    private long prefetched;

    ChannelMetrics(Statistics statistics, long now) {
        busyRatio = statistics.series("channelBusyRatio");
        latency = statistics.series("latency");
        interReceptionTime = statistics.series("interReceptionTime");
        neighbours = statistics.series("neighbourCount");
        nextCensus = now + NEIGHBOUR_LIFETIME;
    }

    void busyRatio(long windowEnd, double ratio) {
        busyRatio.recordAt(windowEnd, ratio);
    }

    int prefetch(int depth) {
        return depth == 1 ? pendingEnd : (int) pending[pendingEnd];
    }

    void delivered(Reception reception) {
        pending[pendingEnd] = reception.time();
        pending[pendingEnd + 1] = reception.time() - reception.transmission().queuedAt();
        pending[pendingEnd + 2] = reception.sender();
        pendingEnd += FIELDS;
        if (pendingEnd == pending.length) {
            measurePending();
        }
    }

    /** Brings all series up to date. */
    void catchUp(long now) {
        measurePending();
        takeCensusesUntil(now);
    }

    private void measurePending() {
        long sum = 0;
        for (int at = 0; at < pendingEnd; at += FIELDS) {
            sum += lastHeard.touch((int) pending[at + 2]);
        }
        prefetched = sum;
        for (int at = 0; at < pendingEnd; at += FIELDS) {
            measure(pending[at], pending[at + 1], (int) pending[at + 2]);
        }
        pendingEnd = 0;
    }

    private void measure(long now, long delay, int sender) {
        takeCensusesUntil(now);
        latency.recordAt(now, Time.toSeconds(delay));
        long last = lastHeard.put(sender, now);
        if (last != LastHeard.NEVER && now - last <= MEMORY) {
            interReceptionTime.recordAt(now, Time.toSeconds(now - last));
        }
    }

    /** Catches up with the counts, one for each second of the node's life. */
    private void takeCensusesUntil(long now) {
        for (; nextCensus <= now; nextCensus += NEIGHBOUR_LIFETIME) {
            takeCensus(nextCensus);
        }
    }

    private void takeCensus(long time) {
        neighbours.recordAt(time, lastHeard.countFrom(time - NEIGHBOUR_LIFETIME));
        lastHeard.mayForgetBefore(time - MEMORY);
    }
}
