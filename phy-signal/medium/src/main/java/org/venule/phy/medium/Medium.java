package org.venule.phy.medium;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.venule.core.event.CopyHandler;
import org.venule.core.event.Unit;
import org.venule.core.units.Time;
import org.venule.phy.candidates.CandidateFinder;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.Snapshot;

/** What carries frames between radios. Only global events change it, and snapshots come with each emission. */
public final class Medium {
    private final MediumSettings settings;
    private final CandidateFinder candidates;
    private final Map<String, Receivers> receiversByNic = new HashMap<>();
    private final Set<Band> bandsInUse = new HashSet<>();
    private final List<RadioNetwork> networks = new ArrayList<>(1);
    private final List<NetworkTransceiver> listeners = new ArrayList<>(1);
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

    /** For a global event, before the nodes that have radios in it are made. */
    public void add(RadioNetwork network) {
        networks.add(network);
    }

    /** Lets the networks take a mobility step, and publishes its snapshot. */
    public Snapshot publish(SnapshotBuilder next, long time) {
        networks.forEach(network -> network.step(next));
        return next.publish(time);
    }

    <T extends RadioNetwork> Optional<T> network(Class<T> type) {
        return networks.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    void addListener(NetworkTransceiver listener) {
        listeners.add(listener);
    }

    void tellNetworks(Unit sender, AirFrame frame) {
        for (int each = 0; each < listeners.size(); each++) {
            listeners.get(each).overhear(sender, frame);
        }
    }

    /** For global events. A radio that is in no network may use the band from now on. */
    void use(Band band) {
        bandsInUse.add(band);
    }

    boolean isInUse(Band band) {
        for (Band used : bandsInUse) {
            if (used.overlaps(band)) {
                return true;
            }
        }
        return false;
    }

    /** For the same snapshots, and without neighbour lists. */
    Medium with(AnalogueModel model) {
        return new Medium(settings, List.of(model), 0);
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
