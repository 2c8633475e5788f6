package org.venule.scenarios.tools.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.mobility.Vehicle;
import org.venule.core.nic.Loss;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.phy.cellular.CellularView;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateListener;
import org.venule.phy.medium.FateStream;
import org.venule.phy.medium.SignalGroup;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Emission;
import org.venule.scenarios.run.assembly.RunObserver;

/** Notes all frames that start within a span of time, and what one node made of them. For the sequential kernel. */
final class FrameLog implements RunObserver {
    /** {@code vehicle} is SUMO's id, or empty. */
    record NodeName(String name, String vehicle) {
        static NodeName of(SimulatedNode node) {
            return new NodeName(
                    node.name(), node.vehicle().map(Vehicle::qualifiedId).orElse(""));
        }

        String label() {
            String kind = vehicle.startsWith(Vehicle.PERSON_PREFIX) ? "" : "vehicle ";
            return vehicle.isEmpty() ? name : name + " (" + kind + vehicle + ")";
        }

        boolean isCalled(String wanted) {
            return name.equals(wanted) || (!wanted.isEmpty() && vehicle.equals(wanted));
        }
    }

    /** A frame. It has neither a reception nor a loss if the receiver's radio never reported it. */
    record Entry(
            String nic,
            Transmission transmission,
            Emission emission,
            List<AnalogueModel> models,
            long duration,
            @Nullable Reception reception,
            @Nullable Loss loss) {}

    private final String receiver;
    private final long from;
    private final long to;
    private final Map<Integer, NodeName> nodes = new HashMap<>();
    private final List<Entry> sent = new ArrayList<>();
    private final IdentityHashMap<Transmission, Fate> fates = new IdentityHashMap<>();

    /** @param receiver a node's name or its vehicle's id */
    FrameLog(String receiver, long from, long to) {
        this.receiver = receiver;
        this.from = from;
        this.to = to;
    }

    NodeName nodeAt(int address) {
        return Objects.requireNonNull(nodes.get(address));
    }

    boolean knows(String name) {
        return nodes.values().stream().anyMatch(node -> node.isCalled(name));
    }

    List<Entry> entries() {

        return sent.stream().map(this::entryOf).toList();
    }

    private Entry entryOf(Entry frame) {
        Fate fate = fates.get(frame.transmission);
        return fate == null
                ? frame
                : new Entry(
                        frame.nic,
                        frame.transmission,
                        frame.emission,
                        frame.models,
                        frame.duration,
                        fate.reception(),
                        fate.loss());
    }

    @Override
    public void starting(SimulatedNode node, FateStream stream) {
        NodeName name = NodeName.of(node);
        boolean isReceiver = name.isCalled(receiver);
        nodes.put(node.address(), name);

        watch(stream, isReceiver);
    }

    @Override
    public void hasCells(CellularView cells) {
        watch(cells.emissions(), false);
    }

    private void watch(FateStream stream, boolean isReceiver) {
        stream.subscribe(new FateListener() {
            @Override
            public void sent(String nic, Transmission frame, @Nullable AirFrame onAir) {
                if (onAir != null && covers(frame.start())) {
                    SignalGroup group = onAir.group();
                    sent.add(new Entry(nic, frame, group.emission(), group.models(), onAir.duration(), null, null));
                }
            }

            @Override
            public void ended(Fate fate) {
                if (isReceiver && covers(fate.transmission().start())) {
                    fates.put(fate.transmission(), fate);
                }
            }
        });
    }

    private boolean covers(long time) {
        return time >= from && time <= to;
    }
}
