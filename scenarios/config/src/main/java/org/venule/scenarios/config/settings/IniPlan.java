package org.venule.scenarios.config.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Application;
import org.venule.core.failure.InputException;
import org.venule.core.measures.MeasureSettings;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.FleetSettings;
import org.venule.mobility.network.TrafficLightSite;
import org.venule.mobility.roads.RoadMap;
import org.venule.models.buildings.NearWalls;
import org.venule.phy.medium.MediumSettings;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.scenarios.config.applications.ApplicationTypes;
import org.venule.scenarios.config.cellular.IniCellularPlan;
import org.venule.scenarios.config.keys.Key;
import org.venule.scenarios.config.keys.KeyValues;
import org.venule.scenarios.config.keys.OpenKeys;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.config.network.ApplicationChoice;
import org.venule.scenarios.config.network.CellularParts;
import org.venule.scenarios.config.network.NetworkLayout;
import org.venule.scenarios.config.network.NodeVector;
import org.venule.scenarios.config.plan.Infrastructure;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.propagation.Antennas;
import org.venule.scenarios.config.propagation.Propagation;
import org.venule.scenarios.config.sources.ScenarioSource;
import org.venule.scenarios.config.sumo.Driving;
import org.venule.scenarios.config.traffic.RegionOfInterest;
import org.venule.scenarios.config.traffic.TrafficPlan;
import org.venule.scenarios.config.traffic.VeinsFrame;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Parameter;
import org.venule.scenarios.language.ini.Setting;

/** The plan that an ini file gives. All that can be checked without traffic is checked on construction. */
final class IniPlan implements RunPlan {
    private final Identity identity;
    private final long seedSet;
    private final NetworkLayout layout;
    private final TrafficPlan traffic;
    private final Propagation propagation;
    private final FleetSettings fleet;
    private final Optional<MeasureSettings> measures;
    private final Map<NodeVector, NodePlanner> planners = new HashMap<>();
    private final List<RoadsideUnit> inVeinsFrame = new ArrayList<>();
    private final List<RoadsideUnit> trafficLights = new ArrayList<>();
    private final List<NodePlan> servers = new ArrayList<>();
    private final List<Application> declarers = new ArrayList<>();
    private final boolean steersTraffic;
    private final Optional<IniCellularPlan> cellular;

    IniPlan(
            ScenarioSource source,
            Configuration configuration,
            NetworkLayout layout,
            ApplicationTypes applications,
            ClassLoader classes,
            Warnings warnings) {
        this.layout = layout;
        KeyValues values = layout.values();
        values.checkAll(key -> true);
        IniRecording.checkSwitches(configuration);
        identity = Identity.of(configuration, source.file());
        seedSet = configuration.seedSet();
        traffic = new TrafficPlan(values, source, warnings);
        // This refuses a bad limit now. The limit itself may depend on when SUMO begins.
        traffic.timeLimit();
        propagation = new Propagation(layout, classes, warnings);
        fleet = fleet(values.get("manager.penetrationRate"));
        measures = MeasureKeys.read(values);
        Antennas antennas = new Antennas(classes, warnings);
        long warmUpEnd = configuration
                .option("warmup-period")
                .map(entry -> Setting.of(entry).time())
                .orElse(0L);
        boolean steers = false;
        for (NodeVector vector : layout.nodeVectors()) {
            planners.put(
                    vector, new NodePlanner(vector, applications, antennas, propagation, classes, warmUpEnd, warnings));
            applications.samples(vector).forEach(this::noteDeclarations);
            // Where an expression chooses the application, not all choices are known, and any of them may steer.
            steers |= vector.choosesApplicationsLater();
        }
        for (NodeVector vector : layout.vehicleVectors()) {
            // Planning a first vehicle finds the keys that contradict each other.
            planner(vector).vehicle(0, 0);
            steers |= hasAccidents(vector.keys());
        }
        steersTraffic = steers || declarers.stream().anyMatch(Application::steersTraffic);
        layout.persons().ifPresent(vector -> planner(vector).person(0, 0));
        layout.fixedVectors().forEach(this::planFixedNodes);
        layout.trafficLights().ifPresent(this::planTrafficLights);
        cellular = Optional.of(layout.cellular())
                .filter(CellularParts::exists)
                .map(parts -> new IniCellularPlan(
                        layout,
                        propagation,
                        traffic::roadNetworks,
                        (keys, index) -> new IniRecording(keys, index, warmUpEnd),
                        classes,
                        warnings));
    }

    private void noteDeclarations(ApplicationChoice choice, Application sample) {
        if (traffic.isRecorded() && (sample.readsTraffic() || sample.readsMap())) {
            throw new InputException(
                    choice.where(),
                    "the application " + sample.getClass().getName() + " asks SUMO, but the traffic is a recording",
                    "Run the scenario with SUMO, without traceFile and fcdFile.");
        }
        declarers.add(sample);
    }

    private FleetSettings fleet(Setting penetrationRate) {
        return new FleetSettings(
                penetrationRate.number(),
                RegionOfInterest.rectangles(layout.values().get("manager.roiRects")),
                RegionOfInterest.roads(layout.values().get("manager.roiRoads")));
    }

    private void planFixedNodes(NodeVector vector) {
        NodePlanner planner = planner(vector);
        for (int index : vector.indexes()) {
            if (vector.scope() == Key.Scope.RSU) {
                inVeinsFrame.add(new RoadsideUnit(
                        planner.roadsideUnit(index),
                        planner.coordinate("mobility.x", index),
                        planner.coordinate("mobility.y", index)));
            } else {
                servers.add(planner.server(index));
            }
        }
    }

    private void planTrafficLights(NodeVector vector) {
        for (int index : vector.indexes()) {
            TrafficLightSite site = layout.trafficLightSites().get(index);
            trafficLights.add(new RoadsideUnit(planner(vector).trafficLight(index, site.id()), site.x(), site.y()));
        }
    }

    private boolean hasAccidents(KeyValues vehicles) {
        Parameter counts = vehicles.parameter("veinsmobility.accidentCount");
        for (Setting count : counts.samples()) {
            if (counts.isComputed() || count.number() > 0) {
                if (traffic.isRecorded()) {
                    throw count.refuse(
                            "a recorded vehicle cannot be stopped", "Run SUMO, or set **.accidentCount = 0.");
                }
                return true;
            }
        }
        return false;
    }

    private NodePlanner planner(NodeVector vector) {
        return Objects.requireNonNull(planners.get(vector));
    }

    /** The lines that the nodes of this plan's runs have looked at so far, beyond the catalogue. */
    Set<Entry> entriesAskedFor() {
        return openKeys().flatMap(OpenKeys::entriesAskedFor).collect(Collectors.toSet());
    }

    List<String> namesAskedFor() {
        return openKeys().flatMap(OpenKeys::namesAskedFor).sorted().toList();
    }

    private Stream<OpenKeys> openKeys() {
        return Stream.concat(
                planners.values().stream().map(NodePlanner::openKeys),
                cellular.stream().flatMap(IniCellularPlan::openKeys));
    }

    List<Path> siteFiles() {
        return cellular.map(IniCellularPlan::files).orElse(List.of());
    }

    boolean hasRecordedTraffic() {
        return traffic.isRecorded();
    }

    Optional<Driving> driving() {
        return traffic.driving();
    }

    List<Path> trafficFiles() {
        return traffic.files();
    }

    @Override
    public Identity identity() {
        return identity;
    }

    @Override
    public long seedSet() {
        return seedSet;
    }

    @Override
    public long timeLimit() {
        return traffic.timeLimit();
    }

    @Override
    public boolean steersTraffic() {
        return steersTraffic;
    }

    @Override
    public boolean readsTraffic() {
        return declarers.stream().anyMatch(Application::readsTraffic);
    }

    @Override
    public boolean sharesState() {
        return declarers.stream().anyMatch(Application::sharesState);
    }

    @Override
    public TrafficSource openTraffic() {
        TrafficSource source = traffic.open(declarers.stream().anyMatch(Application::usesSensors));
        try {
            layout.persons().ifPresent(vector -> source.mobility().includePersons());
            if (usesSensors()) {
                source.mobility().includeAnyPersons();
            }
            cellular.ifPresent(cells -> cells.review(source.mobility().bounds()));
        } catch (RuntimeException e) {
            source.mobility().close();
            throw e;
        }
        return source;
    }

    @Override
    public double marginMeters() {
        return layout.values().get("manager.margin").number();
    }

    @Override
    public RoadMap roads() {
        return ScenarioRoads.of(traffic);
    }

    @Override
    public Optional<MeasureSettings> measures() {
        return measures;
    }

    @Override
    public FleetSettings fleet() {
        return fleet;
    }

    @Override
    public MediumSettings medium() {
        return propagation.medium();
    }

    @Override
    public List<AnalogueModel> analogueModels(Mobility mobility) {
        return propagation.analogueModels(mobility);
    }

    @Override
    public Optional<Supplier<NearWalls>> buildingsForSensors(Mobility mobility) {
        return usesSensors() ? Optional.of(propagation.buildings().apply(mobility)::nearWalls) : Optional.empty();
    }

    private boolean usesSensors() {
        return declarers.stream().anyMatch(Application::usesSensors)
                || layout.nodeVectors().stream().anyMatch(NodeVector::choosesApplicationsLater);
    }

    @Override
    public boolean unequippedCastShadows() {
        return layout.values().get("vehicleObstacles.includeUnequipped").bool();
    }

    @Override
    public List<RoadsideUnit> roadsideUnits(Bounds bounds) {
        VeinsFrame frame = new VeinsFrame(bounds, marginMeters());
        return Stream.concat(
                        inVeinsFrame.stream()
                                .map(unit ->
                                        new RoadsideUnit(unit.plan(), frame.sumoX(unit.x()), frame.sumoY(unit.y()))),
                        trafficLights.stream())
                .toList();
    }

    @Override
    public Infrastructure infrastructure() {
        return new Infrastructure(List.copyOf(servers), layout.wires(), cellular.map(plan -> plan));
    }

    @Override
    public @Nullable NodePlan vehicleNode(int index, Vehicle vehicle) {
        NodeVector vector = layout.vectorOf(vehicle);
        return vector == null
                ? null
                : planner(vector).vehicle(index, vehicle.type().heightMeters());
    }

    @Override
    public FleetSettings personFleet() {
        return fleet(layout.values().get("manager.personPenetrationRate"));
    }

    @Override
    public @Nullable NodePlan personNode(int index, Vehicle person) {
        return layout.persons()
                .map(vector -> planner(vector).person(index, person.type().heightMeters()))
                .orElse(null);
    }
}
