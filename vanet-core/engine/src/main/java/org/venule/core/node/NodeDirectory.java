package org.venule.core.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.AreaCast;
import org.venule.core.app.Node;
import org.venule.core.app.NodeState;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.Vehicle;

/**
 * All nodes of a run, by address. Only global events change it or move a node, so any thread may read it. The view of
 * their states is made when the first node asks for it after a change.
 */
final class NodeDirectory {
    private record View(List<NodeState> states, Map<Integer, NodeState> byAddress) {}

    private final Map<Integer, SimulatedNode> nodes = new LinkedHashMap<>();
    private @Nullable Traffic traffic;
    private volatile @Nullable View view;

    void add(SimulatedNode node) {
        nodes.put(node.address(), node);
        view = null;
    }

    void remove(SimulatedNode node) {
        nodes.remove(node.address());
        view = null;
    }

    /** Tells of a step before the nodes take it one by one, so that the first sees the last in its new place. */
    void noteStep(Traffic next) {
        traffic = next;
        view = null;
    }

    Optional<SimulatedNode> node(int address) {
        return Optional.ofNullable(nodes.get(address));
    }

    List<NodeState> states() {
        return view().states();
    }

    Optional<NodeState> state(int address) {
        return Optional.ofNullable(view().byAddress().get(address));
    }

    /** Threads that ask at once make equal views. */
    private View view() {
        View present = view;
        if (present == null) {
            present = makeView();
            view = present;
        }
        return present;
    }

    private View makeView() {
        Traffic step = traffic;
        Map<String, Vehicle> vehicles = byId(step == null ? List.of() : step.vehicles());
        Map<String, Vehicle> persons = byId(step == null ? List.of() : step.persons());
        List<NodeState> states = new ArrayList<>(nodes.size());
        Map<Integer, NodeState> byAddress = new HashMap<>();
        for (SimulatedNode node : nodes.values()) {
            Vehicle own = node.vehicle().orElse(null);
            Pose pose = node.hasPosition() ? node.pose() : null;
            if (own != null && step != null && node.pose().time() < step.time()) {
                own = (own.isPerson() ? persons : vehicles).get(own.id());
                if (own == null) {
                    continue;
                }
                pose = Pose.of(step.time(), own, node.mounting());
            }
            NodeState state = new NodeState(
                    node.address(),
                    node.name(),
                    Optional.ofNullable(pose).map(at -> new Node.Position(at.x(), at.y())),
                    Optional.ofNullable(own));
            if (!isBaseStation(node)) {
                states.add(state);
            }
            byAddress.put(node.address(), state);
        }
        return new View(List.copyOf(states), byAddress);
    }

    /** It only carries others' packets, so nobody sends to it, and no warning concerns it. */
    private static boolean isBaseStation(SimulatedNode node) {
        return node.hasPosition()
                && node.applications.length == 0
                && node.nicNames().equals(List.of(AreaCast.NIC))
                && !node.nic().hasDistances();
    }

    private static Map<String, Vehicle> byId(List<Vehicle> vehicles) {
        Map<String, Vehicle> byId = new HashMap<>();
        vehicles.forEach(vehicle -> byId.put(vehicle.id(), vehicle));
        return byId;
    }
}
