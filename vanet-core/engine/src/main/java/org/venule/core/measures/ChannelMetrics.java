package org.venule.core.measures;

import static org.venule.core.measures.LastHeard.NEVER;
import static org.venule.core.measures.ReceptionMeter.FIELDS;
import static org.venule.core.measures.ReceptionMeter.HANDED_OVER;
import static org.venule.core.measures.ReceptionMeter.LATENCY;
import static org.venule.core.measures.ReceptionMeter.PAIR;

import org.jspecify.annotations.Nullable;
import org.venule.core.event.Unit;
import org.venule.core.radio.Reception;
import org.venule.core.stats.NodeResults;
import org.venule.core.stats.Series;

/**
 * The measures that every NIC takes without any code. Its series tell what the NIC hears: channel busy ratio, latency,
 * inter-reception time, neighbours. The measures by distance tell what the applications above it get. A
 * reception is only noted here, and a {@link ReceptionMeter} takes many at a time from the {@link Backlog}.
 */
public final class ChannelMetrics {
    public static final String LATENCY_SERIES = "latency";

    /** Some rounds of a town's beacons, so that most senders come several times in a batch. */
    private static final int MOST_PENDING = 128;

    /** A node that hears little does not keep the places of more steps alive. */
    private static final int MOST_STEPS_PENDING = 4;

    private final Series busyRatio;
    private final ReceptionMeter receptions;
    private final Backlog.Sequence batches;
    private @Nullable DistanceMeters meters;

    // Each reception needs these, and must not have to fetch the meters for them.
    private @Nullable NicMeasures measures;
    private int address;
    private long[] pending = new long[FIELDS * MOST_PENDING];
    private int pendingEnd;

    /** The rows of the last batch, while it is measured. */
    private long[] spare = {};

    private int stepsPending;

    public ChannelMetrics(NodeResults results, String module, long now, Backlog backlog) {
        busyRatio = results.series(module, "channelBusyRatio");
        receptions = new ReceptionMeter(results, module, now);
        batches = backlog.new Sequence();
    }

    /** Takes part in a run's measures by distance, for a node that enters now and is enrolled at every step. */
    public void join(RunMeasures run, String nic, Unit unit, long warmUpEnd) {
        measures = run.of(nic);
        address = unit.id();
        meters = new DistanceMeters(measures, receptions.lastHeard, address, unit.now(), warmUpEnd);
        receptions.pairs = meters.pairs;
        stepsPending = address % MOST_STEPS_PENDING;
    }

    /** Tells where the node is at the step that is about to be {@link RunMeasures#publish published}. */
    public void enrol(AntennaPlace antenna, long now) {
        if (meters != null) {
            // What a layer has handed up within this step belongs to the last, and its time would not tell that later.
            if (pendingEnd > 0 && pending[pendingEnd - FIELDS] == now) {
                measurePending(now);
            }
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
            meters.stepped();
            if (++stepsPending >= MOST_STEPS_PENDING) {
                handOff(now);
            }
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
        measurePending(now);
        receptions.countNeighboursUntil(now);
    }

    /** How many nodes the NIC has heard within the second before {@code now}. */
    public int neighboursAt(long now) {
        measurePending(now);
        return receptions.neighboursAt(now);
    }

    /** How many receptions the NIC has handed up. */
    public long receptions(long now) {
        measurePending(now);
        return receptions.receptions();
    }

    /** The node ends. */
    public void finish(long now) {
        catchUp(now);
        if (meters != null) {
            meters.sender.finish();
            meters.pairs.finish(now);
        }
    }

    private void append(long time, long pair, long delay, long handedOver) {
        if (pendingEnd == FIELDS * MOST_PENDING) {
            handOff(pending[pendingEnd - FIELDS]);
        }
        pending[pendingEnd] = time;
        pending[pendingEnd + PAIR] = pair;
        pending[pendingEnd + LATENCY] = delay;
        pending[pendingEnd + HANDED_OVER] = handedOver;
        pendingEnd += FIELDS;
    }

    private void handOff(long until) {
        long[] rows = pending;
        int end = pendingEnd;
        batches.add(() -> receptions.measure(rows, end, until));
        pending = spare.length == 0 ? new long[rows.length] : spare;
        spare = rows;
        pendingEnd = 0;
        stepsPending = 0;
    }

    private void measurePending(long now) {
        batches.await();
        receptions.measure(pending, pendingEnd, now);
        pendingEnd = 0;
        stepsPending = 0;
    }
}
