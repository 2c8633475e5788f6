package org.venule.scenarios.run.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.Vehicle;
import org.venule.core.node.Mounting;
import org.venule.core.node.Pose;
import org.venule.mobility.ahead.StepAhead;
import org.venule.phy.candidates.Forecast;
import org.venule.phy.candidates.ForecastBuilder;
import org.venule.phy.medium.Medium;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/**
 * Tells the medium where the radios will be, from the steps that the traffic has computed ahead. Each forecast is asked
 * for when the one before begins, which leaves its lists that long to be made.
 */
final class Forecaster {
    /**
     * A node as it is at a step.
     *
     * @param vehicleId null for a node that stays where it is
     */
    record Carrier(int unit, @Nullable String vehicleId, boolean isPerson, Mounting mounting, Pose pose) {}

    private final StepAhead traffic;
    private final Medium medium;
    private final long stepLength;
    private final int steps;
    private long stepsMade;

    Forecaster(StepAhead traffic, Medium medium, long stepLength) {
        this.traffic = traffic;
        this.medium = medium;
        this.stepLength = stepLength;
        steps = Forecast.stepsOf(stepLength);
    }

    /** A step has been made. The forecast itself is worked out on the traffic's thread. */
    void stepped(Traffic present, Snapshot snapshot, Supplier<List<Carrier>> nodes) {
        if (stepsMade++ % steps == 0) {
            List<Carrier> carriers = nodes.get();
            traffic.comingSteps(steps - 1, steps).thenAccept(coming -> {
                if (!coming.isEmpty()) {
                    medium.candidates().expect(forecastOf(present, snapshot, carriers, coming));
                }
            });
        }
    }

    private Forecast forecastOf(Traffic present, Snapshot snapshot, List<Carrier> carriers, List<Traffic> coming) {
        long start = snapshot.time() + steps * stepLength;
        ForecastBuilder forecast = new ForecastBuilder(start, stepLength, coming.size());
        Map<Integer, List<Station>> radios = snapshot.stations().stream().collect(Collectors.groupingBy(Station::unit));
        for (Carrier carrier : carriers) {
            if (carrier.vehicleId == null) {
                forecast.add(carrier.unit, radios.getOrDefault(carrier.unit, List.of()), List.of(carrier.pose));
            }
        }
        for (boolean isPerson : new boolean[] {false, true}) {
            Function<Traffic, List<Vehicle>> kind = isPerson ? Traffic::persons : Traffic::vehicles;
            List<Carrier> ofKind = carriers.stream()
                    .filter(carrier -> carrier.vehicleId != null && carrier.isPerson == isPerson)
                    .toList();
            if (!ofKind.isEmpty()) {
                Set<String> known =
                        kind.apply(present).stream().map(Vehicle::id).collect(Collectors.toSet());
                addMoving(
                        forecast,
                        start,
                        ofKind,
                        radios,
                        known,
                        coming.stream().map(kind).toList());
            }
        }
        return forecast.build();
    }

    /** One that is not {@code known} yet is taken to get a node like the youngest. */
    private void addMoving(
            ForecastBuilder forecast,
            long start,
            List<Carrier> carriers,
            Map<Integer, List<Station>> radios,
            Set<String> known,
            List<List<Vehicle>> coming) {
        Carrier youngest = carriers.get(carriers.size() - 1);
        Map<String, Carrier> byId = new HashMap<>();
        carriers.forEach(carrier -> byId.put(carrier.vehicleId, carrier));
        Map<String, List<Pose>> ways = new LinkedHashMap<>();
        for (int step = 0; step < coming.size(); step++) {
            for (Vehicle vehicle : coming.get(step)) {
                Carrier carrier = byId.getOrDefault(vehicle.id(), known.contains(vehicle.id()) ? null : youngest);
                if (carrier != null) {
                    ways.computeIfAbsent(vehicle.id(), id -> new ArrayList<>(coming.size()))
                            .add(Pose.of(start + step * stepLength, vehicle, carrier.mounting));
                }
            }
        }
        ways.forEach((id, poses) -> {
            int like = byId.getOrDefault(id, youngest).unit;
            forecast.add(byId.containsKey(id) ? like : Forecast.NEWCOMER, radios.getOrDefault(like, List.of()), poses);
        });
    }
}
