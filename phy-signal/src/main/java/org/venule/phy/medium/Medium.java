package org.venule.phy.medium;

import java.util.List;
import org.venule.core.units.Time;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.Snapshot;

/** What carries frames between radios. It has no state that a frame could change: snapshots come with each emission. */
public final class Medium {
    private final MediumSettings settings;
    private final List<AnalogueModel> models;
    private final ThreadLocal<CandidateSelection> selections;

    public Medium(MediumSettings settings, List<AnalogueModel> models) {
        List<AnalogueModel> inOrder = List.copyOf(models);
        this.settings = settings;
        this.models = inOrder;
        selections = ThreadLocal.withInitial(() -> new CandidateSelection(inOrder));
    }

    /** The group of an emission, with nothing computed yet. */
    public SignalGroup groupOf(Emission emission) {
        return new SignalGroup(this, emission);
    }

    List<AnalogueModel> models() {
        return models;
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
