package org.venule.phy.medium;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.CopyHandler;
import org.venule.core.units.Time;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.ShortCut;
import org.venule.phy.propagation.Snapshot;

/** What carries frames between radios. None of its state can change a result: snapshots come with each emission. */
public final class Medium {
    private final MediumSettings settings;
    private final List<AnalogueModel> models;
    private final ShortCut shortCut;
    private final @Nullable ListSchedule lists;
    private final ThreadLocal<CandidateSelection> selections =
            ThreadLocal.withInitial(() -> new CandidateSelection(this));
    private final Map<String, Receivers> receiversByNic = new HashMap<>();
    private final Supplier<CopyHandler> partitionBanks = PartitionBanks::new;

    /** A medium whose frames share no work. */
    public Medium(MediumSettings settings, List<AnalogueModel> models) {
        this(settings, models, 0);
    }

    /**
     * @param stepLength how long a snapshot usually serves, or {@link Time#NEVER} if that is not known. It decides only
     *     how much work frames share
     */
    public Medium(MediumSettings settings, List<AnalogueModel> models, long stepLength) {
        this.settings = settings;
        this.models = List.copyOf(models);
        shortCut = ShortCut.of(models);
        boolean keepsLists = stepLength > 0 && shortCut.hasObstacles() && shortCut.boundsWindows();
        lists = keepsLists ? new ListSchedule(this, stepLength) : null;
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

    /** The group of an emission, with nothing computed yet. */
    public SignalGroup groupOf(Emission emission) {
        return new SignalGroup(this, emission);
    }

    /** The same object for all nodes, so that a partition takes all copies of a frame at once. */
    Supplier<CopyHandler> partitionBanks() {
        return partitionBanks;
    }

    /** For global events. */
    Receivers receiversOf(String nic, Supplier<? extends Receivers> first) {
        return receiversByNic.computeIfAbsent(nic, name -> first.get());
    }

    List<AnalogueModel> models() {
        return models;
    }

    ShortCut shortCut() {
        return shortCut;
    }

    double rangeMeters() {
        return settings.rangeMeters();
    }

    boolean haveSameModels(int unit, int other) {
        return ModelsByReceiver.of(models, unit) == ModelsByReceiver.of(models, other);
    }

    /** Null if frames share no work. */
    @Nullable
    ForecastMatch matchFor(Emission emission) {
        return lists == null ? null : lists.matchFor(emission);
    }

    StationGrid gridOf(Snapshot snapshot) {
        return snapshot.index(StationGrid.class, stations -> new StationGrid(stations, settings.rangeMeters()));
    }

    CandidateSelection selection() {
        return selections.get();
    }

    double picosecondsPerMeter() {
        return settings.hasPropagationDelay() ? Time.SECOND / Links.SPEED_OF_LIGHT : 0;
    }
}
