package org.venule.phy.candidates;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.ListMemory;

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

    /** Lists reach down to a multiple of this, so that one serves all channels and subchannels nearby. */
    private static final double BAND_STEP_HERTZ = 50e6;

    private static final int HEAP_PARTS = 12;
    private static final int[] NO_LINES = {};

    private static final class Sender {
        private final int slot;
        private volatile int frames;

        Sender(int slot) {
            this.slot = slot;
        }
    }

    final Forecast forecast;

    /** Its range holds all radios that can come into the medium's. */
    final StationGrid grid;

    final ListMemory memory;

    /** That of the forecast. */
    final double reachMeters;

    private final Sender[] senders;
    private final AtomicReferenceArray<@Nullable NeighbourList> listsBySlot;
    private final Int2ObjectOpenHashMap<int[]> linesByUnit = new Int2ObjectOpenHashMap<>();
    private final AtomicInteger madeAhead = new AtomicInteger();
    private final AtomicLong spareBytes = new AtomicLong(Runtime.getRuntime().maxMemory() / HEAP_PARTS);
    private volatile long expectedInterval = USUAL_INTERVAL;

    NeighbourLists(Forecast forecast, double rangeMeters, ListMemory memory) {
        this.forecast = forecast;
        this.memory = memory;
        reachMeters = forecast.reachMeters();
        grid = new StationGrid(forecast.lines(), rangeMeters + 2 * reachMeters + 1);
        senders = new Sender[forecast.strayMeters().length];
        listsBySlot = new AtomicReferenceArray<>(senders.length);
        for (int slot = 0; slot < senders.length; slot++) {
            senders[grid.stationIn(slot)] = new Sender(slot);
        }
        for (int line = 0; line < senders.length; line++) {
            int unit = grid.unitOf(line);
            int[] lines = Arrays.copyOf(linesOf(unit), linesOf(unit).length + 1);
            lines[lines.length - 1] = line;
            linesByUnit.put(unit, lines);
        }
    }

    int[] linesOf(int unit) {
        return linesByUnit.getOrDefault(unit, NO_LINES);
    }

    /** In the {@link #grid}. */
    int slotOf(int line) {
        return senders[line].slot;
    }

    @Nullable
    NeighbourList listIn(int slot) {
        return listsBySlot.get(slot);
    }

    /**
     * Takes over from the lists that have served until now, and learns from them how often senders send. Their frames
     * have all been sent, and with that computed, so only a guess that has been abandoned can still read them.
     */
    void succeed(NeighbourLists before) {
        before.memory.release();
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
        if (memory.isReleased()) {
            return null;
        }
        Sender sender = senders[line];
        synchronized (sender) {
            sender.frames++;
            NeighbourList old = listIn(sender.slot);
            if (old != null && old.scope().covers(emission)) {
                return old;
            }
            long time = emission.time();
            long window = Math.min(LONGEST_WINDOW, forecast.end() - time);
            long interval =
                    sender.frames > FRAMES_WORTH_A_LIST ? (time - forecast.start()) / sender.frames : expectedInterval;
            if (window / (FRAMES_WORTH_A_LIST - 1) < interval) {
                return null;
            }
            double lowest = emission.band().sampleHertz(0);
            double hertz = lowest < BAND_STEP_HERTZ ? lowest : lowest - lowest % BAND_STEP_HERTZ;
            // Lists of one window can share their links, and an early frame loses little by the whole.
            long from = time - forecast.start() < window / 4 ? forecast.start() : time - MARGIN;
            // The new list covers the old one's power and band too, in case frames take turns.
            return make(
                    line,
                    Math.max(forecast.start(), from),
                    old == null ? hertz : Math.min(hertz, old.scope().lowestHertz()),
                    Math.max(emission.powerMw(), old == null ? 0 : old.scope().powerMw()),
                    search);
        }
    }

    /** The share of the senders that {@link #makeNextAhead} has come to. */
    double shareMadeAhead() {
        return madeAhead.get() >= senders.length ? 1 : (double) madeAhead.get() / senders.length;
    }

    /**
     * Makes the list of the next sender, if that has a list at present and uses it. Senders come in the order of the
     * grid, so that one search finds the buildings of the one before in the cache, and only half of the town is left
     * to search.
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
        NeighbourList old = model == null || model.frames == 0 ? null : present.listIn(model.slot);
        if (old != null) {
            synchronized (senders[line]) {
                if (listIn(slot) == null) {
                    make(
                            line,
                            forecast.start(),
                            old.scope().lowestHertz(),
                            old.scope().powerMw(),
                            search);
                }
            }
        }
    }

    private @Nullable NeighbourList make(
            int line, long from, double lowestHertz, double powerMw, NeighbourSearch search) {
        if (spareBytes.get() < 0) {
            return null;
        }
        long to = Math.min(forecast.end(), from + LONGEST_WINDOW) + Forecast.OVERHANG;
        double floorMw = forecast.lines().stations().get(line).floorMw();
        NeighbourList list = search.find(this, line, new NeighbourList.Scope(from, to, lowestHertz, powerMw, floorMw));
        spareBytes.addAndGet(-list.bytes());
        listsBySlot.set(slotOf(line), list);
        return list;
    }
}
