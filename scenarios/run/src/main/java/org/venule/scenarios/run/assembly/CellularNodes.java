package org.venule.scenarios.run.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.venule.core.kernel.Kernel;
import org.venule.core.node.SimulatedNode;
import org.venule.phy.cellular.CellularNetwork;
import org.venule.phy.cellular.CellularSettings;
import org.venule.phy.cellular.CellularView;
import org.venule.phy.cellular.UuNic;
import org.venule.phy.cellular.channel.Site;
import org.venule.phy.medium.FateStream;
import org.venule.phy.medium.Medium;
import org.venule.phy.medium.NicType;
import org.venule.phy.medium.ParallelStrategy;
import org.venule.scenarios.config.plan.CellularPlan;
import org.venule.scenarios.config.plan.Infrastructure.WireEnd;
import org.venule.scenarios.config.plan.RunPlan;

/** Makes a run's cellular network, with the nodes of its base stations and its wires. */
final class CellularNodes {
    private final CellularPlan.Placement placed;
    private final CellularNetwork network;

    /** From now on, nodes may have terminals. */
    CellularNodes(
            RunPlan plan, CellularPlan.Placement placed, Kernel kernel, Medium medium, ParallelStrategy strategy) {
        this.placed = placed;
        CellularSettings settings =
                plan.infrastructure().cellular().orElseThrow().settings();
        network = new CellularNetwork(settings, placed.layout(), kernel, plan.seedSet(), medium, strategy);
        medium.add(network);
    }

    CellularView view() {
        return network;
    }

    /** Each with its NIC, in the order in which they must be made. */
    List<RunPlan.RoadsideUnit> baseStations(long firstStepAt) {
        NicType type = (context, radios) -> network.addBaseStation(context, radios, firstStepAt);
        List<RunPlan.RoadsideUnit> stations = new ArrayList<>();
        for (Site site : placed.layout().sites()) {
            CellularPlan.Station station = placed.stations().get(stations.size());
            RunPlan.NicPlan nic = new RunPlan.NicPlan(UuNic.NAME, type, station.rules());
            stations.add(new RunPlan.RoadsideUnit(station.node().withNics(List.of(nic)), site.x(), site.y()));
        }
        return stations;
    }

    /** Takes the wires of base stations, gives each node at their other end one NIC, and returns the rest. */
    List<WireEnd> connect(Map<SimulatedNode, FateStream> nodes, List<WireEnd> declared) {
        List<WireEnd> ends = new ArrayList<>(declared);
        ends.addAll(placed.wires());
        Map<String, SimulatedNode> byName = new HashMap<>();
        nodes.keySet().forEach(node -> byName.put(node.name(), node));
        Set<String> sites = new HashSet<>();
        network.layout().sites().stream().map(Site::name).forEach(sites::add);
        List<WireEnd> own = new ArrayList<>();
        List<WireEnd> others = new ArrayList<>();
        ends.forEach(end -> (sites.contains(end.node()) || sites.contains(end.peer()) ? own : others).add(end));
        own.stream()
                .map(WireEnd::node)
                .distinct()
                .filter(name -> !sites.contains(name))
                .map(name -> Objects.requireNonNull(byName.get(name)))
                .forEach(node -> node.addNic(
                        UuNic.NAME,
                        List.of(),
                        context -> network.addServer(context, Objects.requireNonNull(nodes.get(node)))));
        for (WireEnd end : own) {
            int from = Objects.requireNonNull(byName.get(end.node())).address();
            int to = Objects.requireNonNull(byName.get(end.peer())).address();
            end.outgoing().ifPresent(wire -> network.connect(from, to, wire));
        }
        return others;
    }
}
