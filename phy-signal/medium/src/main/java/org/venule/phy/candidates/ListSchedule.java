package org.venule.phy.candidates;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.ListMemory;
import org.venule.phy.propagation.Snapshot;

/**
 * Decides which {@link NeighbourLists} serve a snapshot, and has the next ones made while the present ones serve. That
 * work is spread over the present forecast's time, so a mobility step is no peak. Any thread may call it.
 */
final class ListSchedule {
    // The part of the present forecast's time in which the next lists are due. By its start, most senders have sent.
    private static final double FIRST_DUE = 0.12;
    private static final double LAST_DUE = 0.9;

    /** With more strays than one in so many, a forecast has failed and a new one pays. */
    private static final int RADIOS_FOR_A_STRAY = 5;

    private final CandidateFinder finder;
    private final long usualStepLength;
    private final Queue<NeighbourLists> coming = new ConcurrentLinkedQueue<>();
    private final Queue<long[]> spareBlocks = new ConcurrentLinkedQueue<>();
    private volatile @Nullable NeighbourLists present;
    private volatile long latestFrame;
    private volatile Runnable onDue = () -> {};
    private long lastStepLength = Time.SECOND;

    /** @param usualStepLength or {@link Time#NEVER} if steps come as they like, and may change the obstacles */
    ListSchedule(CandidateFinder finder, long usualStepLength) {
        this.finder = finder;
        this.usualStepLength = usualStepLength;
    }

    /** Forecasts come in the order of their times. */
    void expect(Forecast forecast) {
        coming.add(listsOf(forecast));
        // Without frames nobody takes them.
        if (coming.size() > 2) {
            coming.poll();
        }
    }

    void whenDue(Runnable action) {
        onDue = action;
    }

    ForecastMatch matchFor(Emission emission) {
        if (emission.time() > latestFrame + Time.MILLISECOND) {
            latestFrame = emission.time();
            if (listsToWorkOn(true) != null) {
                onDue.run();
            }
        }
        return emission.snapshot().index(ForecastMatch.class, this::match);
    }

    /**
     * Makes one of the next lists, and tells whether there was one to make.
     *
     * @param onlyIfDue whether to do so only if the work is behind its time
     */
    boolean workAhead(boolean onlyIfDue) {
        NeighbourLists now = present;
        NeighbourLists next = listsToWorkOn(onlyIfDue);
        if (now == null || next == null) {
            return false;
        }
        try {
            next.makeNextAhead(now, finder.selection().search());
        } catch (RuntimeException | Error failure) {
            // The sender's first frame will try again, and fail in its own event.
        }
        return true;
    }

    private @Nullable NeighbourLists listsToWorkOn(boolean onlyIfDue) {
        NeighbourLists now = present;
        NeighbourLists next = coming.peek();
        if (now == null || next == null || next.forecast.start() <= now.forecast.start()) {
            return null;
        }
        double passed = (double) (latestFrame - now.forecast.start()) / (next.forecast.start() - now.forecast.start());
        double due = (passed - FIRST_DUE) / (LAST_DUE - FIRST_DUE);
        return due > 0 && next.shareMadeAhead() < (onlyIfDue ? Math.min(1, due) : 1) ? next : null;
    }

    private synchronized ForecastMatch match(Snapshot snapshot) {
        NeighbourLists before = present;
        NeighbourLists lists = usualStepLength == Time.NEVER ? null : before;
        for (NeighbourLists next = coming.peek();
                next != null && next.forecast.start() <= snapshot.time();
                next = coming.peek()) {
            lists = coming.poll();
        }
        ForecastMatch match = lists != null && lists.forecast.covers(snapshot.time()) ? match(snapshot, lists) : null;
        if (match == null
                || match.straySlots.length * RADIOS_FOR_A_STRAY
                        > snapshot.stations().size()) {
            match = match(snapshot, listsOf(following(snapshot, before)));
        }
        if (before == null || match.lists.forecast.start() > before.forecast.start()) {
            if (before != null) {
                match.lists.succeed(before);
            }
            present = match.lists;
        }
        return match;
    }

    private ForecastMatch match(Snapshot snapshot, NeighbourLists lists) {
        long stepEnd = Math.min(lists.forecast.end(), snapshot.time() + usualStepLength);
        return new ForecastMatch(finder, lists, snapshot, stepEnd + Forecast.OVERHANG);
    }

    private NeighbourLists listsOf(Forecast forecast) {
        return new NeighbourLists(forecast, finder.rangeMeters(), new ListMemory(spareBlocks));
    }

    private Forecast following(Snapshot snapshot, @Nullable NeighbourLists before) {
        if (usualStepLength != Time.NEVER) {
            return Forecast.following(snapshot, usualStepLength);
        }
        if (before != null && snapshot.time() > before.forecast.start()) {
            lastStepLength = snapshot.time() - before.forecast.start();
        }
        return new Forecast(snapshot, new double[snapshot.stations().size()], snapshot.time() + lastStepLength);
    }
}
