package org.venule.scenarios.config.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.measures.MeasureSettings;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.FleetSettings;
import org.venule.mobility.roads.RoadMap;
import org.venule.models.buildings.NearWalls;
import org.venule.phy.medium.MediumSettings;
import org.venule.phy.propagation.AnalogueModel;

/** A plan that says what another says, apart from what a subclass overrides. */
public abstract class ForwardingPlan implements RunPlan {
    private final RunPlan plan;

    protected ForwardingPlan(RunPlan plan) {
        this.plan = plan;
    }

    @Override
    public Identity identity() {
        return plan.identity();
    }

    @Override
    public long seedSet() {
        return plan.seedSet();
    }

    @Override
    public long timeLimit() {
        return plan.timeLimit();
    }

    @Override
    public boolean steersTraffic() {
        return plan.steersTraffic();
    }

    @Override
    public boolean readsTraffic() {
        return plan.readsTraffic();
    }

    @Override
    public boolean sharesState() {
        return plan.sharesState();
    }

    @Override
    public TrafficSource openTraffic() {
        return plan.openTraffic();
    }

    @Override
    public double marginMeters() {
        return plan.marginMeters();
    }

    @Override
    public RoadMap roads() {
        return plan.roads();
    }

    @Override
    public Optional<MeasureSettings> measures() {
        return plan.measures();
    }

    @Override
    public FleetSettings fleet() {
        return plan.fleet();
    }

    @Override
    public MediumSettings medium() {
        return plan.medium();
    }

    @Override
    public List<AnalogueModel> analogueModels(Mobility mobility) {
        return plan.analogueModels(mobility);
    }

    @Override
    public Optional<Supplier<NearWalls>> buildingsForSensors(Mobility mobility) {
        return plan.buildingsForSensors(mobility);
    }

    @Override
    public boolean unequippedCastShadows() {
        return plan.unequippedCastShadows();
    }

    @Override
    public List<RoadsideUnit> roadsideUnits(Bounds network) {
        return plan.roadsideUnits(network).stream()
                .map(unit -> new RoadsideUnit(adapted(unit.plan()), unit.x(), unit.y()))
                .toList();
    }

    @Override
    public @Nullable NodePlan vehicleNode(int index, Vehicle vehicle) {
        NodePlan node = plan.vehicleNode(index, vehicle);
        return node == null ? null : adapted(node);
    }

    @Override
    public Infrastructure infrastructure() {
        Infrastructure original = plan.infrastructure();
        return new Infrastructure(
                original.servers().stream().map(this::adapted).toList(), original.wires(), original.cellular());
    }

    @Override
    public FleetSettings personFleet() {
        return plan.personFleet();
    }

    @Override
    public @Nullable NodePlan personNode(int index, Vehicle person) {
        NodePlan node = plan.personNode(index, person);
        return node == null ? null : adapted(node);
    }

    /** What stands for a node of the other plan, whatever its kind. */
    protected NodePlan adapted(NodePlan node) {
        return node;
    }
}
