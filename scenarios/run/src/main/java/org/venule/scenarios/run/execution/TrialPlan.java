package org.venule.scenarios.run.execution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Application;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.ApplicationSettings;
import org.venule.core.node.FleetSettings;
import org.venule.core.units.Time;
import org.venule.phy.medium.MediumSettings;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.scenarios.config.plan.ForwardingPlan;
import org.venule.scenarios.config.plan.RunPlan;

/**
 * The nodes of a plan, out of each other's range and on made-up traffic: a vehicle of each type and a person, for the
 * first index and for each that a key names. The user's applications sit out, because they may write files or ask SUMO.
 */
final class TrialPlan extends ForwardingPlan {
    static final long STEP = 100 * Time.MILLISECOND;

    private static final Pattern INDEX = Pattern.compile("(?<=\\[)\\d{1,9}");
    private static final int MOST_INDEXES = 100;
    private static final double GAP_METERS = 10;
    private static final double RANGE_METERS = 1;

    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<Vehicle> vehicles = new ArrayList<>();

    TrialPlan(RunPlan real, List<String> vehicleTypes) {
        super(real);
        List<Integer> named = Stream.concat(
                        Stream.of(0),
                        real.identity().parameters().stream()
                                .flatMap(entry -> INDEX.matcher(entry.key()).results())
                                .map(MatchResult::group)
                                .map(Integer::valueOf))
                .distinct()
                .limit(MOST_INDEXES)
                .toList();
        for (String type : vehicleTypes) {
            for (int index : named) {
                String id = type + " " + index;
                indexes.put(id, index);
                double x = GAP_METERS * vehicles.size();
                vehicles.add(new Vehicle(id, new Vehicle.Type(type, 5, 1.8, 1.5), x, 0, 0, 10, "", 0, false));
            }
        }
        vehicles.sort(Comparator.comparing(Vehicle::id));
    }

    @Override
    public TrafficSource openTraffic() {
        List<Vehicle> persons = vehicles.stream().map(Vehicle::asPerson).toList();
        Mobility traffic = new Mobility() {
            @Override
            public Bounds bounds() {
                return new Bounds(0, 0, GAP_METERS * vehicles.size(), 0);
            }

            @Override
            public List<Outline> outlines() {
                return List.of();
            }

            @Override
            public Traffic step(long time, List<TrafficCommand> commands) {
                return new Traffic(time, vehicles, Set.of(), false, persons);
            }

            @Override
            public void close() {}
        };
        return new TrafficSource(traffic, STEP, STEP, Time.NEVER);
    }

    @Override
    public FleetSettings fleet() {
        return allOrNone(super.fleet());
    }

    @Override
    public FleetSettings personFleet() {
        return allOrNone(super.personFleet());
    }

    private static FleetSettings allOrNone(FleetSettings real) {
        return new FleetSettings(real.penetrationRate() > 0 ? 1 : 0, List.of(), Set.of());
    }

    @Override
    public MediumSettings medium() {
        return new MediumSettings(RANGE_METERS, super.medium().hasPropagationDelay());
    }

    @Override
    public List<AnalogueModel> analogueModels(Mobility mobility) {
        return List.of();
    }

    @Override
    public @Nullable NodePlan vehicleNode(int index, Vehicle vehicle) {
        return super.vehicleNode(Objects.requireNonNull(indexes.get(vehicle.id())), vehicle);
    }

    @Override
    public @Nullable NodePlan personNode(int index, Vehicle person) {
        return super.personNode(Objects.requireNonNull(indexes.get(person.id())), person);
    }

    @Override
    protected NodePlan adapted(NodePlan node) {
        return node.withApplications(
                node.node().applications().stream().filter(TrialPlan::takesPart).toList());
    }

    private static boolean takesPart(ApplicationSettings settings) {
        Application application = settings.factory().get();
        return application.getClass().getName().startsWith("org.venule.core.")
                && !application.readsTraffic()
                && !application.readsMap();
    }
}
