package org.venule.core.measures;

import static org.venule.core.measures.LastHeard.NEVER;

import org.jspecify.annotations.Nullable;
import org.venule.core.event.Unit;
import org.venule.core.radio.Reception;
import org.venule.core.stats.Series;
import org.venule.core.stats.Statistics;
import org.venule.core.units.Time;

/**
 * The measures that every NIC takes without any code. Its series tell what the NIC hears: channel busy ratio, latency,
 * inter-reception time, neighbours. The measures by distance tell what the applications above it get.
 */
public final class ChannelMetrics {
    public static final String LATENCY_SERIES = "latency";

    /** A neighbour is a node that was heard within this time. */
    private static final long NEIGHBOUR_LIFETIME = Time.SECOND;

    /** The series forget a node that has been silent for longer, which bounds the memory of a roadside unit. */
    private static final long MEMORY = 60 * Time.SECOND;

    // A pending reception: its time, its pair, its latency if the NIC has heard it, and when it was handed over if the
    // applications have got it. Without layers, one entry is both.
    private static final int PAIR = 1;
    private static final int LATENCY = 2;
    private static final int HANDED_OVER = 3;
    private static final int FIELDS = 4;

    /** Some rounds of a town's beacons, so that most senders come several times in a batch. */
    private static final int MOST_PENDING = 128;

    private final LastHeard lastHeard = new LastHeard();
    private final Series busyRatio;
    private final Series latency;
    private final Series interReceptionTime;
    private final Series neighbours;
    private @Nullable DistanceMeters meters;
    private long nextCount;
    private long measuredReceptions;

    // Each reception needs these, and must not have to fetch the meters for them.
    private @Nullable NicMeasures measures;
    private int address;

    /** Receptions are measured in batches, so that most of them leave the map and the series out of the cache. */
    private final long[] pending = new long[FIELDS * MOST_PENDING];

    private int pendingEnd;

    /** Is stored only to keep the compiler from dropping the reads that fill the cache. */
    @SuppressWarnings("unused")
    private long prefetched;

    public ChannelMetrics(Statistics statistics, long now) {
        busyRatio = statistics.series("channelBusyRatio");
        latency = statistics.series(LATENCY_SERIES);
        interReceptionTime = statistics.series("interReceptionTime");
        neighbours = statistics.series("neighbourCount");
        nextCount = now + NEIGHBOUR_LIFETIME;
    }

    /** Takes part in a run's measures by distance, for a node that enters now and is enrolled at every step. */
    public void join(RunMeasures run, String nic, Unit unit, long warmUpEnd) {
        measures = run.of(nic);
        address = unit.id();
        meters = new DistanceMeters(measures, lastHeard, address, unit.now(), warmUpEnd);
    }

    /** Tells where the node is at the step that is about to be {@link RunMeasures#publish published}. */
    public void enrol(AntennaPlace antenna) {
        if (meters != null) {
            meters.enrol(antenna);
        }
    }

    /** Whether the NIC must report its busy ratios so far before {@link #stepped}. */
    public boolean needsBusyRatios() {
        return meters != null && meters.place.lags();
    }

    /** The places of a step have been published. */
    public void stepped(long now) {
        if (meters != null) {
            if (meters.pairs.lags()) {
                measurePending();
                meters.pairs.advanceTo(now);
            }
            meters.stepped();
        }
    }

    public void busyRatio(long windowEnd, double ratio) {
        busyRatio.recordAt(windowEnd, ratio);
        if (meters != null) {
            meters.place.busyRatio(windowEnd, ratio);
        }
    }

    /** See {@link org.venule.core.nic.Prefetchable}. */
    public int prefetch(int depth) {
        return depth == 1 ? pendingEnd + address : (int) pending[pendingEnd + HANDED_OVER & FIELDS * MOST_PENDING - 1];
    }

    /** An application has sent a packet. */
    public void handedOver(Stamp stamp) {
        if (meters != null) {
            meters.sender.handedOver(stamp);
        }
    }

    /** The NIC hands up a reception. A forwarded packet's latency is that of its last hop. */
    public void heard(Reception reception, @Nullable Stamp stamp) {
        int sender = reception.sender();
        long since = stamp != null && stamp.origin() == sender
                ? stamp.time()
                : reception.transmission().queuedAt();
        append(reception.time(), LastHeard.pair(sender, NicMeasures.ALL, Census.NONE), reception.time() - since, NEVER);
    }

    /** A packet reaches the applications. */
    public void delivered(Stamp stamp, long time) {
        int bin = measures == null ? NicMeasures.IGNORED : measures.arrive(stamp, address);
        if (bin == NicMeasures.IGNORED) {
            return;
        }
        long pair = LastHeard.pair(stamp.origin(), stamp.kind, bin);
        int last = pendingEnd - FIELDS;
        if (last >= 0
                && pending[last] == time
                && pending[last + HANDED_OVER] == NEVER
                && LastHeard.senderOf(pending[last + PAIR]) == stamp.origin()) {
            pending[last + PAIR] = pair;
            pending[last + HANDED_OVER] = stamp.time();
        } else {
            append(time, pair, NEVER, stamp.time());
        }
    }

    /** Brings all series up to date. */
    public void catchUp(long now) {
        measurePending();
        countNeighboursUntil(now);
    }

    /** How many nodes the NIC has heard within the second before {@code now}. */
    public int neighboursAt(long now) {
        measurePending();
        return lastHeard.countFrom(now - NEIGHBOUR_LIFETIME);
    }

    /** How many receptions the NIC has handed up. */
    public long receptions() {
        measurePending();
        return measuredReceptions;
    }

    /** The node ends. */
    public void finish(long now) {
        catchUp(now);
        if (meters != null) {
            meters.sender.countBatch();
            meters.pairs.advanceTo(now);
            meters.pairs.finish(now);
        }
    }

    private void append(long time, long pair, long delay, long handedOver) {
        if (pendingEnd == FIELDS * MOST_PENDING) {
            measurePending();
        }
        pending[pendingEnd] = time;
        pending[pendingEnd + PAIR] = pair;
        pending[pendingEnd + LATENCY] = delay;
        pending[pendingEnd + HANDED_OVER] = handedOver;
        pendingEnd += FIELDS;
    }

    private void measurePending() {
        long sum = 0;
        for (int at = 0; at < pendingEnd; at += FIELDS) {
            sum += lastHeard.touch(LastHeard.senderOf(pending[at + PAIR]));
        }
        prefetched = sum;
        for (int at = 0; at < pendingEnd; at += FIELDS) {
            if (pending[at + LATENCY] != NEVER) {
                latency.recordAt(pending[at], Time.toSeconds(pending[at + LATENCY]));
            }
        }
        for (int at = 0; at < pendingEnd; at += FIELDS) {
            if (pending[at + LATENCY] != NEVER) {
                measureGap(pending[at], LastHeard.senderOf(pending[at + PAIR]));
            }
        }
        if (meters != null && measures != null) {
            measureDelivered(meters.pairs, measures.tallies());
        }
        pendingEnd = 0;
    }

    private void measureGap(long now, int sender) {
        measuredReceptions++;
        countNeighboursUntil(now);
        long last = lastHeard.put(lastHeard.cellOf(sender, NicMeasures.ALL), LastHeard.HEARD, now);
        if (last != NEVER && now - last <= MEMORY) {
            interReceptionTime.recordAt(now, Time.toSeconds(now - last));
        }
    }

    private void measureDelivered(PairMeter pairs, Tallies tallies) {
        for (int at = 0; at < pendingEnd; at += FIELDS) {
            long time = pending[at];
            long pair = pending[at + PAIR];
            long handedOver = pending[at + HANDED_OVER];
            if (handedOver == NEVER) {
                continue;
            }
            pairs.advanceTo(time);
            int sender = LastHeard.senderOf(pair);
            int bin = LastHeard.binOf(pair);
            pairs.delivered(tallies, lastHeard.cellOf(sender, NicMeasures.ALL), time, handedOver, bin);
            if (LastHeard.kindOf(pair) != NicMeasures.ALL) {
                pairs.delivered(tallies, lastHeard.cellOf(sender, LastHeard.kindOf(pair)), time, handedOver, bin);
            }
        }
    }

    /** Catches up with the counts, one for each second of the node's life. */
    private void countNeighboursUntil(long now) {
        for (; nextCount <= now; nextCount += NEIGHBOUR_LIFETIME) {
            neighbours.recordAt(nextCount, lastHeard.countFrom(nextCount - NEIGHBOUR_LIFETIME));
            lastHeard.mayForgetBefore(nextCount - MEMORY);
        }
    }
}
