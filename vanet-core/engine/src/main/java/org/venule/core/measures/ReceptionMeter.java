package org.venule.core.measures;

import static org.venule.core.measures.LastHeard.NEVER;

import org.jspecify.annotations.Nullable;
import org.venule.core.stats.BufferedSeries;
import org.venule.core.stats.NodeResults;
import org.venule.core.stats.Series;
import org.venule.core.units.Time;

/** Measures a NIC's receptions, a batch at a time. One thread at a time may call it. */
final class ReceptionMeter {
    // A row of a batch: its time, its pair, its latency if the NIC has heard it, and when it was handed over if the
    // applications have got it. Without layers, one row is both.
    static final int PAIR = 1;
    static final int LATENCY = 2;
    static final int HANDED_OVER = 3;
    static final int FIELDS = 4;

    /** Takes the place of the pair, once that has been looked up. */
    private static final int GAP = PAIR;

    /** A neighbour is a node that was heard within this time. */
    private static final long NEIGHBOUR_LIFETIME = Time.SECOND;

    /** The series forget a node that has been silent for longer, which bounds the memory of a roadside unit. */
    private static final long MEMORY = 60 * Time.SECOND;

    final LastHeard lastHeard = new LastHeard();

    /** Null without measures by distance. */
    @Nullable
    PairMeter pairs;

    private final BufferedSeries latency;
    private final BufferedSeries interReceptionTime;
    private final Series neighbours;
    private long nextCount;
    private long receptions;

    /** Is stored only to keep the compiler from dropping the reads that fill the cache. */
    @SuppressWarnings("unused")
    private long prefetched;

    ReceptionMeter(NodeResults results, String module, long now) {
        latency = results.series(module, ChannelMetrics.LATENCY_SERIES);
        interReceptionTime = results.series(module, "interReceptionTime");
        neighbours = results.series(module, "neighbourCount");
        nextCount = now + NEIGHBOUR_LIFETIME;
    }

    /** It overwrites the rows. No later one lies before {@code until}. */
    void measure(long[] rows, int end, long until) {
        long sum = 0;
        for (int at = 0; at < end; at += FIELDS) {
            sum += lastHeard.touch(LastHeard.senderOf(rows[at + PAIR]));
        }
        prefetched = sum;
        PairMeter byDistance = pairs;
        Tallies tallies = byDistance == null ? null : byDistance.tallies();
        for (int at = 0; at < end; at += FIELDS) {
            long time = rows[at];
            long pair = rows[at + PAIR];
            if (nextCount <= time) {
                countNeighboursUntil(time);
            }
            int cell = lastHeard.cellOf(LastHeard.senderOf(pair), NicMeasures.ALL);
            rows[at + GAP] = rows[at + LATENCY] == NEVER ? NEVER : gapIn(cell, time);
            if (rows[at + HANDED_OVER] != NEVER && byDistance != null && tallies != null) {
                byDistance.delivered(tallies, cell, pair, time, rows[at + HANDED_OVER]);
            }
        }
        latency.recordDurations(rows, FIELDS, end, LATENCY);
        interReceptionTime.recordDurations(rows, FIELDS, end, GAP);
        if (byDistance != null) {
            byDistance.advanceTo(until);
        }
    }

    private long gapIn(int cell, long now) {
        receptions++;
        long last = lastHeard.put(cell, LastHeard.HEARD, now);
        return last != NEVER && now - last <= MEMORY ? now - last : NEVER;
    }

    /** Catches up with the counts, one for each second of the node's life. */
    void countNeighboursUntil(long now) {
        for (; nextCount <= now; nextCount += NEIGHBOUR_LIFETIME) {
            neighbours.recordAt(nextCount, neighboursAt(nextCount));
            lastHeard.mayForgetBefore(nextCount - MEMORY);
        }
    }

    int neighboursAt(long now) {
        return lastHeard.countFrom(now - NEIGHBOUR_LIFETIME);
    }

    long receptions() {
        return receptions;
    }
}
