package org.venule.phy.medium;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.venule.core.event.CopyHandler;
import org.venule.core.units.Time;
import org.venule.phy.candidates.CandidateFinder;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Links;

/** What carries frames between radios. None of its state can change a result: snapshots come with each emission. */
public final class Medium {
    private final MediumSettings settings;
    private final CandidateFinder candidates;
    private final Map<String, Receivers> receiversByNic = new HashMap<>();
    private final Supplier<CopyHandler> partitionBanks = PartitionBanks::new;

    /** @param stepLength as a {@link CandidateFinder} takes it */
    public Medium(MediumSettings settings, List<AnalogueModel> models, long stepLength) {
        this.settings = settings;
        candidates = new CandidateFinder(settings.rangeMeters(), models, stepLength);
    }

    public CandidateFinder candidates() {
        return candidates;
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
        return candidates.models();
    }

    double picosecondsPerMeter() {
        return settings.hasPropagationDelay() ? Time.SECOND / Links.SPEED_OF_LIGHT : 0;
    }
}
