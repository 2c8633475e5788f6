package org.venule.scenarios.tools.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Channel;
import org.venule.core.stats.ResultSink;
import org.venule.core.units.Decibels;
import org.venule.core.units.Time;
import org.venule.phy.candidates.ModelsByReceiver;
import org.venule.phy.cellular.UuNic;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Body;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Link;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;

/**
 * A scenario at one time.
 *
 * @param snapshot that of the last mobility step
 * @param band and {@code drawKey} are those of the frame that is looked at
 * @param endpoints in the order of the snapshot's stations. A cellular network's come last, and only a frame has all
 */
record ScenarioState(
        long time,
        Bounds roads,
        Snapshot snapshot,
        List<Endpoint> endpoints,
        List<AnalogueModel> models,
        double rangeMeters,
        Band band,
        long drawKey) {
    /** A node. {@code vehicle} is SUMO's id, and empty for a roadside unit. */
    record Endpoint(Station station, RunPlan.NodePlan plan, String vehicle) {
        String name() {
            return plan.node().name();
        }

        List<String> nics() {
            return plan.nics().stream().map(RunPlan.NicPlan::name).toList();
        }

        /** Those of the built-in NICs, the first NIC's first. */
        List<RadioFacts> radios() {
            return plan.nics().stream()
                    .flatMap(nic -> RadioFacts.of(nic).stream())
                    .toList();
        }

        Optional<RadioFacts> findRadio(String nic) {
            return radios().stream().filter(radio -> radio.name().equals(nic)).findFirst();
        }

        /** @param nic null for the first */
        RadioFacts radio(@Nullable String nic) {
            String chosen = nic(nic);
            return findRadio(chosen)
                    .orElseThrow(() -> new InputException(
                            name(),
                            "its NIC " + chosen + " is a class of your own, whose power and sensitivity are unknown",
                            "Choose a node with a built-in NIC, or use venule explain."));
        }

        /** The name of a NIC that it has. Null stands for the first. */
        String nic(@Nullable String nic) {
            return nics().stream()
                    .filter(each -> nic == null || each.equals(nic))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            name(),
                            "it has no " + Objects.requireNonNullElse(nic, "radio"),
                            "Choose a node that has one, or another NIC."));
        }

        String label() {
            return new FrameLog.NodeName(name(), vehicle).label();
        }
    }

    /** A state, and the cellular network at its time. */
    record Traced(ScenarioState state, CellularLog cells) {}

    /** Runs the scenario up to the time, or without one to its first mobility step. */
    static Traced of(RunPlan scenario, @Nullable String timeText) {
        // Unless they may steer the traffic, applications cannot change where anything is.
        InspectionPlan plan = new InspectionPlan(scenario, scenario.steersTraffic());
        NodeTracker tracker = new NodeTracker();
        CellularLog cells = new CellularLog(plan, Time.NEVER, Time.NEVER);
        long given = timeText == null ? 0 : Setting.ofOption("--time", timeText).time();
        try (Run run = Run.open(plan, Computation.standard(), ResultSink.NONE, List.of(tracker, cells))) {
            long time = timeText == null ? run.startTime() : given;
            requireWithin(run, time);
            run.advanceTo(time + 1);
            requireWithin(run, time);
            List<Endpoint> endpoints = new ArrayList<>();
            for (Station station : tracker.snapshot.stations()) {
                SimulatedNode node = Objects.requireNonNull(tracker.nodes.get(station.unit()));
                endpoints.add(new Endpoint(
                        station,
                        plan.planOf(node.name()),
                        node.vehicle().map(Vehicle::qualifiedId).orElse("")));
            }
            endpoints.removeIf(each -> each.nics().stream().allMatch(UuNic.NAME::equals));
            ScenarioState state = new ScenarioState(
                    time,
                    tracker.roads,
                    tracker.snapshot,
                    endpoints,
                    plan.modelsInUse(),
                    plan.medium().rangeMeters(),
                    Band.of(Channel.CCH),
                    0);
            return new Traced(state, cells);
        }
    }

    /** The scenario as a frame met it. */
    static ScenarioState of(FrameLog.Entry entry, List<Endpoint> endpoints, InspectionPlan plan) {
        Emission frame = entry.emission();
        return new ScenarioState(
                frame.time(),
                new Bounds(0, 0, 0, 0),
                frame.snapshot(),
                endpoints,
                entry.models(),
                plan.medium().rangeMeters(),
                frame.band(),
                frame.drawKey());
    }

    ScenarioState in(Band other) {
        return new ScenarioState(time, roads, snapshot, endpoints, models, rangeMeters, other, drawKey);
    }

    static void requireWithin(Run run, long time) {
        if (time < run.startTime()) {
            throw new InputException(
                    "--time",
                    Time.format(time) + " s is before the first mobility step",
                    "Choose a time from " + Time.format(run.startTime()) + "s on.");
        } else if (time > run.endTime()) {
            throw new InputException(
                    "--time",
                    Time.format(time) + " s is after the run's end at " + Time.format(run.endTime()) + " s",
                    "Choose an earlier time, or raise --sim-time-limit.");
        }
    }

    /** The first node that has a radio on the medium. */
    Endpoint first() {
        if (endpoints.isEmpty()) {
            throw new InputException(
                    "--time", "there is no such node at " + Time.format(time) + " s", "Choose another time or node.");
        }
        return endpoints.get(0);
    }

    /** The node of this name, or else that of the vehicle with this id. */
    Endpoint endpoint(String name, String option) {
        return Stream.concat(
                        endpoints.stream().filter(endpoint -> endpoint.name().equals(name)),
                        endpoints.stream()
                                .filter(endpoint ->
                                        !name.isEmpty() && endpoint.vehicle().equals(name)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        option,
                        "there is no node or equipped vehicle " + name + " at " + Time.format(time) + " s",
                        "Name one of the " + endpoints.size() + " that are there, such as " + first().label() + "."));
    }

    /** Where a station has moved to since the last step. */
    Link.Position placeOf(Station station) {
        double seconds = Time.toSeconds(time - snapshot.time());
        return new Link.Position(
                station.x() + station.velocityX() * seconds, station.y() + station.velocityY() * seconds, station.z());
    }

    static double distance(Link.Position from, Link.Position to) {
        double east = to.x() - from.x();
        double north = to.y() - from.y();
        double up = to.z() - from.z();
        return Math.sqrt(east * east + north * north + up * up);
    }

    /** Range is judged at the last mobility step. */
    boolean areInRange(Station from, Station to) {
        return distance(new Link.Position(from.x(), from.y(), from.z()), new Link.Position(to.x(), to.y(), to.z()))
                <= rangeMeters;
    }

    List<AnalogueModel> modelsFor(Station receiver) {
        return ModelsByReceiver.of(models, receiver.unit());
    }

    /** What a model does to one copy. */
    double gainDb(AnalogueModel model, Station sender, Station receiver) {
        return gainsDb(model, sender, List.of(receiver), snapshot.bodies())[0];
    }

    /** The gain of one antenna towards another station. */
    double antennaDb(Station station, Station towards) {
        Link.Position from = placeOf(station);
        Link.Position to = placeOf(towards);
        return Decibels.ofFactor(
                station.antenna().gain(station.headingRadians(), to.x() - from.x(), to.y() - from.y()));
    }

    /** What a model does to each receiver's copy at the centre of the band. No link is culled. */
    double[] gainsDb(AnalogueModel model, Station sender, List<Station> receivers, List<Body> bodies) {
        List<Station> stations =
                Stream.concat(receivers.stream(), Stream.of(sender)).toList();
        // A model's draws depend on its place in its list.
        Links links = new Emission(
                        new Snapshot(snapshot.time(), stations, bodies), receivers.size(), time, band, 1, drawKey)
                .allLinks(models.contains(model) ? models : modelsFor(receivers.get(0)));
        double[] factors = new double[Links.SAMPLES * links.size()];
        Arrays.fill(factors, 1);
        model.prepare(links).attenuate(0, links.size(), factors);
        double[] gains = new double[links.size()];
        for (int link = 0; link < gains.length; link++) {
            gains[links.stations()[link]] = Decibels.ofFactor(factors[Links.SAMPLES * link + Links.SAMPLES / 2]);
        }
        return gains;
    }

    private static final class NodeTracker implements RunObserver {
        private final Map<Integer, SimulatedNode> nodes = new HashMap<>();
        private Snapshot snapshot = new Snapshot(0, List.of(), List.of());
        private Bounds roads = new Bounds(0, 0, 0, 0);

        @Override
        public void opened(Mobility mobility) {
            roads = mobility.bounds();
        }

        @Override
        public void entered(SimulatedNode node) {
            nodes.put(node.address(), node);
        }

        @Override
        public void left(SimulatedNode node) {
            nodes.remove(node.address());
        }

        @Override
        public void stepped(Traffic traffic, Snapshot next) {
            snapshot = next;
        }
    }
}
