package org.venule.scenarios.run.assembly;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Unit;
import org.venule.core.kernel.Kernel;
import org.venule.core.measures.RunMeasures;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.nic.Nic;
import org.venule.core.node.Accidents;
import org.venule.core.node.Fleet;
import org.venule.core.node.Mounting;
import org.venule.core.node.NodeSettings;
import org.venule.core.node.Pose;
import org.venule.core.node.SimulatedNode;
import org.venule.core.node.Surroundings;
import org.venule.core.stats.NodeResults;
import org.venule.core.stats.ResultSink;
import org.venule.core.stats.Totals;
import org.venule.phy.ieee80211p.mac.MacTotals;
import org.venule.phy.medium.EarlyStart;
import org.venule.phy.medium.FateStream;
import org.venule.phy.medium.Medium;
import org.venule.phy.medium.NodeRadios;
import org.venule.phy.medium.ParallelStrategy;
import org.venule.phy.medium.SnapshotBuilder;
import org.venule.phy.propagation.Body;
import org.venule.phy.propagation.Snapshot;
import org.venule.scenarios.config.plan.CellularPlan;
import org.venule.scenarios.config.plan.Infrastructure;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.strategies.attenuation.StrategyProfile;

/** The nodes of a run: makes them, publishes their snapshot after each step, and ends them. */
final class Network implements Fleet.Equipper {
    private final RunPlan plan;
    private final Kernel kernel;
    private final Medium medium;
    private final ParallelStrategy strategy;
    private final EarlyStart.Mode earlyStart;
    private final ResultSink sink;
    private final Surroundings surroundings;
    private final List<RunObserver> observers;
    private final Fleet persons;
    /** In order of their units. */
    private final Set<Member> members = new LinkedHashSet<>();

    /** Those of the nodes that have left since the last step. */
    private final List<TrafficCommand> lastCommands = new ArrayList<>();

    private final Map<String, Totals> totalsByNic = new LinkedHashMap<>();
    private final Totals otherSeries = new Totals();
    private int nodesMade;
    private int nodesEnded;

    Network(
            RunPlan plan,
            Kernel kernel,
            Medium medium,
            ParallelStrategy strategy,
            EarlyStart.Mode earlyStart,
            ResultSink sink,
            Surroundings surroundings,
            List<RunObserver> observers) {
        this.plan = plan;
        this.kernel = kernel;
        this.medium = medium;
        this.strategy = strategy;
        this.earlyStart = earlyStart;
        this.sink = sink;
        this.surroundings = surroundings;
        this.observers = observers;
        persons = new Fleet(plan.personFleet(), this::equipPerson);
    }

    /** Makes the nodes that stay for the whole run, and starts them once all their wires are connected. */
    void addFixedNodes(
            List<RunPlan.RoadsideUnit> roadsideUnits, Optional<CellularPlan.Placement> sites, long firstStepAt) {
        Infrastructure infrastructure = plan.infrastructure();
        Optional<CellularNodes> cells = sites.map(placed -> new CellularNodes(plan, placed, kernel, medium, strategy));
        List<Member> fixed = new ArrayList<>();
        roadsideUnits.forEach(unit -> fixed.add(makeFixed(unit)));
        infrastructure.servers().forEach(server -> fixed.add(make(server, null, null)));
        cells.ifPresent(network -> network.baseStations(firstStepAt).forEach(site -> fixed.add(makeFixed(site))));
        Map<SimulatedNode, FateStream> nodes = new LinkedHashMap<>();
        fixed.forEach(member -> nodes.put(member.node, member.radios.fates()));
        Wiring.connect(
                List.copyOf(nodes.keySet()),
                cells.map(network -> network.connect(nodes, infrastructure.wires()))
                        .orElse(infrastructure.wires()));
        cells.ifPresent(network -> observers.forEach(observer -> observer.hasCells(network.view())));
        fixed.forEach(this::start);
    }

    @Override
    public Fleet.@Nullable Member equip(int index, Vehicle vehicle) {
        RunPlan.NodePlan node = plan.vehicleNode(index, vehicle);
        return node == null ? null : start(makeMoving(node, vehicle));
    }

    @Override
    public void followPersons(Traffic traffic) {
        persons.follow(new Traffic(traffic.time(), traffic.persons(), Set.of(), traffic.exhausted()));
    }

    private Fleet.@Nullable Member equipPerson(int index, Vehicle person) {
        RunPlan.NodePlan node = plan.personNode(index, person);
        return node == null ? null : start(makeMoving(node, person));
    }

    private Member makeFixed(RunPlan.RoadsideUnit unit) {
        return make(
                unit.plan(), Pose.fixed(unit.x(), unit.y(), unit.plan().node().mounting()), null);
    }

    private Member makeMoving(RunPlan.NodePlan node, Vehicle vehicle) {
        return make(node, Pose.of(kernel.now(), vehicle, node.node().mounting()), vehicle);
    }

    private Member make(RunPlan.NodePlan nodePlan, @Nullable Pose pose, @Nullable Vehicle vehicle) {
        NodeSettings settings = nodePlan.node();
        Unit unit = kernel.addUnit(settings.name());
        kernel.linkToAll(unit, Nic.LEAST_DELAY);
        NodeResults results = new NodeResults(unit, settings.recording(), sink, totalsByNic);
        SimulatedNode node = new SimulatedNode(unit, settings, plan.seedSet(), results, surroundings, pose, vehicle);
        NodeRadios radios = new NodeRadios(medium, strategy, earlyStart);
        radios.useModelList(unit.id(), nodePlan.modelList());

        for (RunPlan.NicPlan nic : nodePlan.nics()) {
            node.addNic(nic.name(), nic.rules(), context -> nic.type().create(context, radios));
        }
        Member member = new Member(nodePlan, unit, node, radios);
        members.add(member);
        surroundings.add(node);
        nodesMade++;
        return member;
    }

    private Member start(Member member) {
        observers.forEach(each -> each.starting(member.node, member.radios.fates()));
        member.node.start();
        observers.forEach(each -> each.entered(member.node));
        return member;
    }

    /** @param onEnd ends the run */
    OutsideNodes forOutside(Runnable onEnd) {
        return new OutsideNodes() {
            private final Map<SimulatedNode, Member> byNode = new LinkedHashMap<>();

            @Override
            public SimulatedNode add(RunPlan.NodePlan nodePlan) {
                Member member = start(make(nodePlan, null, null));
                byNode.put(member.node, member);
                return member.node;
            }

            @Override
            public void remove(SimulatedNode node) {
                Objects.requireNonNull(byNode.remove(node)).leave();
            }

            @Override
            public Snapshot publish(Map<SimulatedNode, Place> places, List<Body> bodies) {
                SnapshotBuilder next = new SnapshotBuilder();
                byNode.forEach((node, member) -> {
                    Place place = Objects.requireNonNull(places.get(node));
                    member.addRadiosTo(next, place.pose(), place.antennaHeight());
                });
                bodies.forEach(next::addBody);
                Snapshot snapshot = medium.publish(next, kernel.now());
                byNode.keySet().forEach(SimulatedNode::stepped);
                surroundings.flush();
                Traffic none = new Traffic(kernel.now(), List.of(), Set.of(), false);
                observers.forEach(observer -> observer.stepped(none, snapshot));
                return snapshot;
            }

            @Override
            public void endRun() {
                onEnd.run();
            }
        };
    }

    void drainCommands(List<TrafficCommand> commands) {
        commands.addAll(lastCommands);
        lastCommands.clear();
        members.forEach(member -> member.node.drainCommands(commands));
    }

    /** Gives all radios the snapshot of the present, and streams the results so far. */
    Snapshot publish(Collection<Vehicle> unequipped) {
        SnapshotBuilder next = new SnapshotBuilder();
        boolean anyMoves = false;
        for (Member member : members) {
            member.addTo(next);
            anyMoves |= member.mounting().movesBetweenSteps();
        }
        if (plan.unequippedCastShadows()) {
            Mounting mounting = new Mounting(0, 0, 0, 0, anyMoves);
            unequipped.forEach(car -> next.addBody(Body.UNEQUIPPED, car, Pose.of(kernel.now(), car, mounting)));
        }
        Snapshot snapshot = medium.publish(next, kernel.now());
        RunMeasures measures = surroundings.measures();
        if (measures != null) {
            members.forEach(member -> member.node.enrol());
            measures.publish(kernel.now());
        }
        members.forEach(member -> member.node.stepped());
        surroundings.flush();
        return snapshot;
    }

    void makeLists() {
        members.forEach(member -> member.radios.makeLists());
    }

    /** The nodes that have a place, the youngest last. */
    List<Forecaster.Carrier> carriers() {
        return members.stream()
                .filter(member -> member.node.hasPosition())
                .map(Member::asCarrier)
                .toList();
    }

    /** How often a node has been made or has begun to end. */
    int turnover() {
        return nodesMade + nodesEnded;
    }

    /** Ends the nodes that are still there, all of them even if some fail. */
    RunResult finish(
            boolean complete,
            long simulatedTime,
            StrategyProfile strategyProfile,
            Consumer<RuntimeException> onFailure) {
        List<Runnable> steps = new ArrayList<>();
        members.forEach(member -> steps.add(member::finish));
        steps.add(surroundings::flush);
        for (Runnable step : steps) {
            try {
                step.run();
            } catch (RuntimeException e) {
                onFailure.accept(e);
            }
        }
        members.clear();
        Totals all = new Totals();
        // The summary has Veins' scalars even if no node has Veins' NIC.
        new MacTotals().addTo(all);
        totalsByNic.values().forEach(all::addAll);
        RunMeasures measures = surroundings.measures();
        return new RunResult(
                complete,
                kernel.fingerprint(),
                nodesMade,
                simulatedTime,
                all,
                totalsByNic,
                otherSeries.series(),
                measures == null ? Map.of() : measures.tables(),
                strategyProfile,
                kernel.profile());
    }

    /** A node with its radios, as the medium and the fleet see it. */
    private final class Member implements Fleet.Member {
        private final RunPlan.NodePlan nodePlan;
        private final Unit unit;
        private final SimulatedNode node;
        private final NodeRadios radios;
        private boolean hasLeft;

        Member(RunPlan.NodePlan nodePlan, Unit unit, SimulatedNode node, NodeRadios radios) {
            this.nodePlan = nodePlan;
            this.unit = unit;
            this.node = node;
            this.radios = radios;
        }

        Mounting mounting() {
            return nodePlan.node().mounting();
        }

        Forecaster.Carrier asCarrier() {
            return new Forecaster.Carrier(
                    unit.id(), node.vehicle().map(Vehicle::id).orElse(null), node.isPerson(), mounting(), node.pose());
        }

        void addTo(SnapshotBuilder snapshot) {
            if (node.hasPosition()) {
                addRadiosTo(snapshot, node.pose(), mounting().antennaHeight());
                if (!node.isPerson()) {
                    node.vehicle().ifPresent(vehicle -> snapshot.addBody(unit.id(), vehicle, node.pose()));
                }
            }
        }

        void addRadiosTo(SnapshotBuilder snapshot, Pose pose, double antennaHeight) {
            snapshot.addRadios(unit.id(), radios, pose, antennaHeight, nodePlan.antenna(), node.responseTime());
        }

        void finish() {

            if (!hasLeft) {
                hasLeft = true;
                nodesEnded++;
                observers.forEach(observer -> observer.left(node));
            }
            try {
                node.finish();
            } finally {
                node.results().addOtherSeriesTo(otherSeries);
            }
        }

        @Override
        public Accidents accidents() {
            return nodePlan.node().accidents();
        }

        @Override
        public void moveTo(Vehicle vehicle) {
            node.moveTo(vehicle);
        }

        @Override
        public void leave() {
            radios.leave();
            finish();
            node.drainCommands(lastCommands);
            radios.detach();
            members.remove(this);
            surroundings.remove(node);
            kernel.removeUnit(unit);
        }
    }
}
