package org.venule.scenarios.run.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.venule.core.node.SimulatedNode;
import org.venule.phy.cellular.CellularNetwork;
import org.venule.phy.cellular.UuNic;
import org.venule.phy.cellular.channel.Site;
import org.venule.scenarios.config.plan.Infrastructure.WireEnd;

/** Gives the cellular network the wires that end at a base station, and each node at their other end one NIC. */
final class CellularWiring {
    private CellularWiring() {}

    /** Returns the other wires. */
    static List<WireEnd> connect(CellularNetwork network, List<SimulatedNode> nodes, List<WireEnd> ends) {
        Map<String, SimulatedNode> byName = new HashMap<>();
        nodes.forEach(node -> byName.put(node.name(), node));
        Set<String> sites = new HashSet<>();
        network.layout().sites().stream().map(Site::name).forEach(sites::add);
        List<WireEnd> own = new ArrayList<>();
        List<WireEnd> others = new ArrayList<>();
        ends.forEach(end -> (sites.contains(end.node()) || sites.contains(end.peer()) ? own : others).add(end));
        own.stream()
                .map(WireEnd::node)
                .distinct()
                .filter(name -> !sites.contains(name))
                .forEach(name ->
                        Objects.requireNonNull(byName.get(name)).addNic(UuNic.NAME, List.of(), network::addServer));
        for (WireEnd end : own) {
            int from = Objects.requireNonNull(byName.get(end.node())).address();
            int to = Objects.requireNonNull(byName.get(end.peer())).address();
            end.outgoing().ifPresent(wire -> network.connect(from, to, wire));
        }
        return others;
    }
}
