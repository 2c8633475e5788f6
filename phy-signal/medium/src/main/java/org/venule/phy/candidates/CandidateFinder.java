package org.venule.phy.candidates;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.stats.DistanceTally;
import org.venule.core.units.Time;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.ShortCut;
import org.venule.phy.propagation.Snapshot;

/** Finds the candidates of a run's frames, and keeps the neighbour lists for that. Any thread may call it. */
public final class CandidateFinder {
    private final double rangeMeters;
    private final List<AnalogueModel> models;
    private final ShortCut shortCut;
    private final @Nullable ListSchedule lists;
    private final ThreadLocal<CandidateSelection> selections =
            ThreadLocal.withInitial(() -> new CandidateSelection(this));

    /**
     * @param stepLength how long a snapshot usually serves, {@link Time#NEVER} if that is not known, or 0 for no lists.
     *     It decides only how much work frames share
     */
    public CandidateFinder(double rangeMeters, List<AnalogueModel> models, long stepLength) {
        this.rangeMeters = rangeMeters;
        this.models = List.copyOf(models);
        shortCut = ShortCut.of(models);
        boolean keepsLists = stepLength > 0 && shortCut.hasObstacles() && shortCut.boundsWindows();
        lists = keepsLists ? new ListSchedule(this, stepLength) : null;
    }

    /**
     * The links that may be above the floor, ascending by distance. It counts all links in range, culled or not.
     *
     * @param technologies by station, unless all have the same. Only those of the sender's count
     */
    public Links find(Emission emission, int @Nullable [] technologies, DistanceTally inRange) {
        return selection().select(emission, gridOf(emission.snapshot()), technologies, inRange);
    }

    /** Makes the list now that a frame like this would make. */
    public void makeListFor(Emission likely) {
        ForecastMatch match = matchFor(likely);
        if (match != null) {
            match.listFor(likely, selection().search());
        }
    }

    /** Whether frames share their searches for obstacles, and so have a use for {@link #expect}. */
    public boolean keepsLists() {
        return lists != null;
    }

    /** Takes a forecast of steps that have not been made. Any thread may call it. */
    public void expect(Forecast forecast) {
        if (lists != null) {
            lists.expect(forecast);
        }
    }

    /**
     * Lets a worker make one neighbour list for the coming forecast, and tells whether there was one to make.
     *
     * @param onlyIfDue whether to do so only if that work is behind its time
     */
    public boolean workAhead(boolean onlyIfDue) {
        return lists != null && lists.workAhead(onlyIfDue);
    }

    /** Names what wakes the workers when {@link #workAhead} is behind its time. Any thread may run it. */
    public void whenWorkIsDue(Runnable wake) {
        if (lists != null) {
            lists.whenDue(wake);
        }
    }

    public List<AnalogueModel> models() {
        return models;
    }

    public StationGrid gridOf(Snapshot snapshot) {
        return snapshot.index(StationGrid.class, stations -> new StationGrid(stations, rangeMeters));
    }

    ShortCut shortCut() {
        return shortCut;
    }

    double rangeMeters() {
        return rangeMeters;
    }

    boolean haveSameModels(int unit, int other) {
        return ModelsByReceiver.of(models, unit) == ModelsByReceiver.of(models, other);
    }

    /** Null if frames share no work. */
    @Nullable
    ForecastMatch matchFor(Emission emission) {
        return lists == null ? null : lists.matchFor(emission);
    }

    CandidateSelection selection() {
        return selections.get();
    }
}
