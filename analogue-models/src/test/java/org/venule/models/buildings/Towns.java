package org.venule.models.buildings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.venule.core.mobility.Outline;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Decibels;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/** Random outlines of every awkward kind, and radios among them. */
public final class Towns {
    public static final Map<String, ObstacleType> TYPES = Map.of(
            "house", new ObstacleType(9, 0.4),
            "bunker", new ObstacleType(20, 0),
            "hedge", new ObstacleType(0.5, 0.1));

    private static final List<String> TYPE_DRAWS = List.of("house", "house", "house", "bunker", "hedge", "lake");

    private Towns() {}

    /** Stars, tangles and fences of all sizes, which overlap freely, in a square from (origin, origin). */
    public static List<Outline> scattered(RandomStream random, double origin, double side, int count) {
        List<Outline> outlines = new ArrayList<>();
        for (int building = 0; building < count; building++) {
            double x = origin + random.uniform(0, side);
            double y = origin + random.uniform(0, side);
            double radius = random.nextInt(40) == 0 ? random.uniform(20, 200) : random.uniform(2, 20);
            boolean tangled = random.nextInt(5) == 0;
            double[] corners = new double[2 * (2 + random.nextInt(9))];
            for (int at = 0; at < corners.length; at += 2) {
                double turns = tangled ? random.nextDouble() : (at + 2 * random.nextDouble()) / corners.length;
                double reach = radius * random.uniform(0.3, 1);
                corners[at] = x + reach * StrictMath.cos(2 * Math.PI * turns);
                corners[at + 1] = y + reach * StrictMath.sin(2 * Math.PI * turns);
            }
            outlines.add(new Outline(
                    "b" + building,
                    TYPE_DRAWS.get(random.nextInt(TYPE_DRAWS.size())),
                    corners,
                    holes(random, x, y, radius)));
        }
        return outlines;
    }

    /** Mostly none. Otherwise triangles of either sense near the centre, and now and then one astray. */
    private static List<double[]> holes(RandomStream random, double x, double y, double radius) {
        List<double[]> holes = new ArrayList<>();
        for (int hole = random.nextInt(6); hole < 2; hole++) {
            double east = (2 * hole - 1) * radius * (random.nextInt(8) == 0 ? 1.5 : 0.2);
            double north = random.uniform(-0.2, 0.2) * radius;
            holes.add(new double[] {x + east / 10, y, x + east, y - north, x + east, y + north});
        }
        return holes;
    }

    /** Houses and yards on a 10 m lattice, so that rays between its points run through corners and along walls. */
    static List<Outline> onLattice(RandomStream random, int steps, int count) {
        List<Outline> outlines = new ArrayList<>();
        for (int building = 0; building < count; building++) {
            double x = 10 * random.nextInt(steps);
            double y = 10 * random.nextInt(steps);
            Outline house =
                    rectangle("b" + building, x, y, x + 10 + 10 * random.nextInt(2), y + 10 + 10 * random.nextInt(2));
            double[] block = rectangle("", x - 10, y - 10, x + 30, y + 30).coordinates();
            outlines.add(
                    building % 10 == 0 ? new Outline(house.id(), "house", block, List.of(house.coordinates())) : house);
        }
        return outlines;
    }

    public static Outline rectangle(String id, double west, double south, double east, double north) {
        return new Outline(id, "house", new double[] {west, south, east, south, east, north, west, north});
    }

    /** Often one that a link with this factor only just keeps, so that any loss that is wrongly proved shows. */
    static double headroom(RandomStream random, double factor) {
        double[] draws = {1.000001 / factor, Decibels.toFactor(random.uniform(-10, 150)), Double.NaN};
        return draws[random.nextInt(21) / 10];
    }

    /** Moving radios at any height, in and around a square, inside buildings as chance has it. */
    static Snapshot radios(RandomStream random, double origin, double side, int count) {
        List<Station> stations = IntStream.range(0, count)
                .mapToObj(unit -> new Station(
                        unit,
                        origin + side * random.uniform(-0.2, 1.2),
                        origin + side * random.uniform(-0.2, 1.2),
                        random.uniform(1, 10),
                        random.uniform(-14, 14),
                        random.uniform(-14, 14),
                        0,
                        Antenna.ISOTROPIC,
                        0))
                .toList();
        return new Snapshot(0, stations, List.of());
    }
}
