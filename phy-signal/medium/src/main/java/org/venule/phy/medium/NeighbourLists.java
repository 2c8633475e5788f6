package org.venule.phy.medium;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;

/**
 * The neighbour lists of one {@link Forecast}. A list costs about as much as two frames without one, so it is made only
 * for a sender that is likely to send more. Whether a frame has a list never changes its result. Any thread may call
 * it.
 */
final class NeighbourLists {
    /** In a longer window the radios move so far that little can be proved for all of it. */
    private static final long LONGEST_WINDOW = Time.SECOND;

    /** Covers a frame that goes on air before one that was guessed. */
    private static final long MARGIN = 2 * Time.MILLISECOND;

    /** Until a forecast has passed, senders are taken to beacon at 10 Hz. */
    private static final long USUAL_INTERVAL = 100 * Time.MILLISECOND;

    private static final int FRAMES_WORTH_A_LIST = 3;
    private static final int HEAP_PARTS = 12;
    private static final int[] NO_LINES = {};

    private static final class Sender {
        private volatile int frames;
        private volatile @Nullable NeighbourList list;
    }

    final Forecast forecast;

    /** Its range holds all radios that can come into the medium's. */
    final StationGrid grid;

    private final Sender[] senders;
    private final Int2ObjectOpenHashMap<int[]> linesByUnit = new Int2ObjectOpenHashMap<>();
    private final AtomicInteger madeAhead = new AtomicInteger();
    private final AtomicLong spareBytes = new AtomicLong(Runtime.getRuntime().maxMemory() / HEAP_PARTS);
    private volatile long expectedInterval = USUAL_INTERVAL;

    NeighbourLists(Forecast forecast, double rangeMeters) {
        this.forecast = forecast;
        grid = new StationGrid(forecast.lines(), rangeMeters + 2 * forecast.reachMeters() + 1);
        senders = new Sender[forecast.strayMeters().length];
        for (int line = 0; line < senders.length; line++) {
            senders[line] = new Sender();
            int unit = grid.unitOf(line);
            int[] lines = Arrays.copyOf(linesOf(unit), linesOf(unit).length + 1);
            lines[lines.length - 1] = line;
            linesByUnit.put(unit, lines);
        }
    }

    int[] linesOf(int unit) {
        return linesByUnit.getOrDefault(unit, NO_LINES);
    }

    /** Learns how often senders send from the lists that have served until now. */
    void succeed(NeighbourLists before) {
        double frames = Arrays.stream(before.senders)
                .mapToInt(sender -> sender.frames)
                .filter(count -> count > 0)
                .average()
                .orElse(0);
        long length = forecast.start() - before.forecast.start();
        expectedInterval = frames == 0 || length <= 0 ? before.expectedInterval : (long) (length / frames);
    }

    /** A list that covers an emission from that line, or null if none is worth its cost. */
    @Nullable
    NeighbourList listFor(int line, Emission emission, NeighbourSearch search) {
        Sender sender = senders[line];
        synchronized (sender) {
            sender.frames++;
            NeighbourList old = sender.list;
            if (old != null && old.covers(emission)) {
                return old;
            }
            long time = emission.time();
            long window = Math.min(LONGEST_WINDOW, forecast.end() - time);
            long interval =
                    sender.frames > FRAMES_WORTH_A_LIST ? (time - forecast.start()) / sender.frames : expectedInterval;
            if (window / (FRAMES_WORTH_A_LIST - 1) < interval) {
                return null;
            }
            // The new list covers the old one's power and band too, in case frames take turns.
            boolean keepsBand =
                    old != null && old.band().sampleHertz(0) < emission.band().sampleHertz(0);
            Band band = old != null && keepsBand ? old.band() : emission.band();
            double powerMw = Math.max(emission.powerMw(), old == null ? 0 : old.powerMw());
            return make(line, Math.max(forecast.start(), time - MARGIN), time + window, band, powerMw, search);
        }
    }

    /** The share of the senders that {@link #makeNextAhead} has come to. */
    double shareMadeAhead() {
        return madeAhead.get() >= senders.length ? 1 : (double) madeAhead.get() / senders.length;
    }

    /**
     * Makes the list of the next sender, if that has a list at present and uses it. Senders come in the order of the
     * grid, so that one search finds the buildings of the one before in the cache.
     */
    void makeNextAhead(NeighbourLists present, NeighbourSearch search) {
        int slot = madeAhead.getAndIncrement();
        if (slot >= senders.length) {
            return;
        }
        int line = grid.stationIn(slot);
        int unit = grid.unitOf(line);
        int[] before = present.linesOf(unit);
        int place = Arrays.binarySearch(linesOf(unit), line);
        Sender model = unit == Forecast.NEWCOMER || place >= before.length ? null : present.senders[before[place]];
        NeighbourList old = model == null || model.frames == 0 ? null : model.list;
        if (old != null) {
            synchronized (senders[line]) {
                long end = Math.min(forecast.end(), forecast.start() + LONGEST_WINDOW);
                if (senders[line].list == null) {
                    make(line, forecast.start(), end, old.band(), old.powerMw(), search);
                }
            }
        }
    }

    private @Nullable NeighbourList make(
            int line, long from, long to, Band band, double powerMw, NeighbourSearch search) {
        if (spareBytes.get() < 0) {
            return null;
        }
        NeighbourList old = senders[line].list;
        NeighbourList list = search.find(this, line, from, to + Forecast.OVERHANG, band, powerMw);
        spareBytes.addAndGet((old == null ? 0 : old.bytes()) - list.bytes());
        senders[line].list = list;
        return list;
    }
}
