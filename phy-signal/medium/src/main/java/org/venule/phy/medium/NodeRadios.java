package org.venule.phy.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.venule.core.nic.NicContext;
import org.venule.phy.candidates.ModelsByReceiver;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;

/** The radios of one node, each a station on the medium. */
public final class NodeRadios {
    /** A radio as the medium knows it. Radios that share their {@code receivers} count as in range of each other. */
    record AttachedRadio(int unit, double floorMw, Receivers receivers, Transmitter transmitter) {}

    private final Medium medium;
    private final ParallelStrategy strategy;
    private final EarlyStart.Mode earlyStart;
    private final List<AttachedRadio> radios = new ArrayList<>(1);
    private final List<RadioNetwork.Radio> inNetworks = new ArrayList<>(0);
    private final FateStream fates = new FateStream();

    public NodeRadios(Medium medium, ParallelStrategy strategy, EarlyStart.Mode earlyStart) {
        this.medium = medium;
        this.strategy = strategy;
        this.earlyStart = earlyStart;
    }

    /** What all NICs of this one's name share. The first of them makes it. */
    public <T extends Receivers> T receiversOf(NicContext nic, Class<T> type, Supplier<T> first) {
        return type.cast(medium.receiversOf(nic.name(), first));
    }

    /**
     * Puts a radio on the medium from the next snapshot on.
     *
     * @param floorMw copies below it need not arrive; some do, and must be dropped
     * @param receivers from {@link #receiversOf}
     * @param band all frequencies on which it may send or listen
     */
    public Transmitter attach(NicContext nic, double floorMw, Receivers receivers, Band band) {
        medium.use(band);
        Transmitter transmitter = new Transmitter(nic, medium, strategy, earlyStart, fates);
        radios.add(new AttachedRadio(nic.unit().id(), floorMw, receivers, transmitter));
        takeCopies(nic);
        return transmitter;
    }

    /** The same for a radio that receives by itself, on any band. */
    public Transmitter attach(NicContext nic, double floorMw, Receiver receiver) {
        SingleReceivers all = receiversOf(nic, SingleReceivers.class, SingleReceivers::new);
        all.add(nic.unit().id(), floorMw, receiver);
        return attach(nic, floorMw, all, Band.ANY);
    }

    /** The same for a radio that a network schedules. */
    public void attach(NicContext nic, RadioNetwork.Radio radio) {
        inNetworks.add(radio);
        takeCopies(nic);
    }

    /** Enough for a node to which a network gives stations that never move. */
    public void takeCopies(NicContext nic) {
        nic.unit().onCopies(medium.partitionBanks());
    }

    /** The run's network of a kind, if it has one. */
    public <T extends RadioNetwork> Optional<T> network(Class<T> type) {
        return medium.network(type);
    }

    /** Chooses the models for what the node receives, if the medium has {@link ModelsByReceiver several lists}. */
    public void useModelList(int unit, int list) {
        for (AnalogueModel model : medium.models()) {
            if (model instanceof ModelsByReceiver lists) {
                lists.assign(unit, list);
            }
        }
    }

    /** Makes the neighbour lists now that the radios' next frames would otherwise make. It changes no result. */
    public void makeLists() {
        for (AttachedRadio radio : radios) {
            Emission likely = medium.candidates().keepsLists()
                    ? radio.transmitter().earlyStart().announcedEmission()
                    : null;
            if (likely != null) {
                medium.candidates().makeListFor(likely);
            }
        }
    }

    public FateStream fates() {
        return fates;
    }

    /** The node is about to leave. A frame that it has on air still arrives, so its copies count. */
    public void leave() {
        radios.forEach(radio -> radio.transmitter().endFrame());
        inNetworks.forEach(RadioNetwork.Radio::leave);
    }

    /** The node has left, and its NICs have finished. */
    public void detach() {
        radios.forEach(radio -> radio.receivers().remove(radio.unit()));
    }

    List<AttachedRadio> all() {
        return radios;
    }

    List<RadioNetwork.Radio> inNetworks() {
        return inNetworks;
    }
}
