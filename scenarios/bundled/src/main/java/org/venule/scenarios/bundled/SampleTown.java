package org.venule.scenarios.bundled;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;

/**
 * A corner of a city like the bundled one, with vehicles that stay where they are put. It needs no file and no SUMO.
 */
public final class SampleTown implements Mobility {
    private static final int CROSSINGS_A_SIDE = 24;
    private static final double SIDE_METERS = 2900;
    private static final int VEHICLES = 500;
    private static final double SPEED_METERS_PER_SECOND = 12;
    private static final int STANDING_ONE_IN = 4;
    private static final Vehicle.Type CAR = new Vehicle.Type("car", 4.5, 1.8, 1.5);

    private final Bounds bounds = new Bounds(0, 0, SIDE_METERS, SIDE_METERS);
    private final List<Outline> houses;
    private final List<Vehicle> vehicles = new ArrayList<>();

    public SampleTown() {
        Random random = new Random(1);
        StreetGrid grid = new StreetGrid(Variant.BUNDLED, random);
        houses = Houses.build(grid, Variant.BUNDLED, random).stream()
                .filter(house -> bounds.contains(house.coordinates()[0], house.coordinates()[1]))
                .toList();
        for (int number = 0; number < VEHICLES; number++) {
            int from = random.nextInt(CROSSINGS_A_SIDE) * grid.side + random.nextInt(CROSSINGS_A_SIDE);
            int to = from + (random.nextBoolean() ? 1 : grid.side);
            double east = grid.x(to) - grid.x(from);
            double north = grid.y(to) - grid.y(from);
            double share = random.nextDouble();
            vehicles.add(new Vehicle(
                    "v" + (VEHICLES + number),
                    CAR,
                    grid.x(from) + share * east,
                    grid.y(from) + share * north,
                    StrictMath.atan2(north, east),
                    number % STANDING_ONE_IN == 0 ? 0 : SPEED_METERS_PER_SECOND,
                    "street",
                    0,
                    false));
        }
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public List<Outline> outlines() {
        return houses;
    }

    @Override
    public Traffic step(long time, List<TrafficCommand> commands) {
        return new Traffic(time, vehicles, Set.of(), false);
    }

    @Override
    public void close() {}
}
