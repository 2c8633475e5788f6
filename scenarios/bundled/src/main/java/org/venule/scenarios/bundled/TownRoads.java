package org.venule.scenarios.bundled;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.venule.core.mobility.Outline;

/**
 * A town in the country, whose blocks grow from the centre outward. Most of its 1,400 vehicles use a few main roads,
 * where they queue at traffic lights from the first step on. For an hour, about as many enter as leave.
 */
record TownRoads() implements Roads {
    private static final int SIDE = 37;
    private static final int MIDDLE = SIDE / 2;
    /** Every sixth street is a main road. */
    private static final int MAIN_ROAD_EVERY = 6;

    private static final int VEHICLES = 1460;
    private static final int FLOWS = 300;
    private static final int FLOW_PERIOD_SECONDS = 100;
    private static final int STREETS_A_TRIP = 26;
    private static final double QUEUE_SPACING_METERS = 7.02;
    /** Vehicles that drive start so many places of a queue apart. */
    private static final int DRIVING_PLACES = 4;

    private static final StreetGrid GRID = grid();

    private static StreetGrid grid() {
        Random random = new Random(5);
        double[] xs = new double[SIDE * SIDE];
        double[] ys = new double[SIDE * SIDE];
        for (int crossing = 0; crossing < xs.length; crossing++) {
            double column = crossing % SIDE - MIDDLE;
            double row = crossing / SIDE - MIDDLE;
            double spacing = 95 + 0.22 * (column * column + row * row);
            double jitter = isMainRoad(crossing % SIDE) || isMainRoad(crossing / SIDE) ? 0.05 : 0.3;
            xs[crossing] = 5000 + spacing * (column + 0.8 * StrictMath.sin(row / 4) + jitter * random.nextDouble());
            ys[crossing] = 5000 + spacing * (row + 0.7 * StrictMath.sin(column / 5) + jitter * random.nextDouble());
        }
        return new StreetGrid(SIDE, xs, ys);
    }

    @Override
    public String name() {
        return "town";
    }

    @Override
    public List<String> nodes() {
        return GRID.nodes(at -> hasLights(at) ? " type='traffic_light'" : "");
    }

    @Override
    public List<String> edges() {
        return GRID.edges((from, to) -> !isMainRoad(from, to)
                ? "speed='8.33' priority='1'"
                : "speed='" + (blocksFromCentre(from) < 12 ? "13.89" : "27.78") + "' priority='2'");
    }

    @Override
    public List<String> routes() {
        Random random = new Random(6);
        List<String> lines = new ArrayList<>(List.of(CAR));
        Set<List<Integer>> taken = new HashSet<>();
        while (taken.size() < VEHICLES) {
            int from = start(random);
            int to = next(from, from, random);
            boolean queues = hasLights(to) && blocksFromCentre(to) < 9;
            int places = (int) ((GRID.distance(from, to) - 30) / QUEUE_SPACING_METERS);
            int first = queues ? 0 : random.nextInt(places / DRIVING_PLACES + 1) * DRIVING_PLACES;
            for (int place = first;
                    place <= (queues ? places : first) && taken.add(List.of(from, to, place));
                    place++) {
                lines.add(String.format(
                        Locale.ROOT,
                        "<vehicle id='v%d' type='car' depart='0' departPos='%.1f' departSpeed='%s'>%s</vehicle>",
                        taken.size(),
                        -1 - QUEUE_SPACING_METERS * place,
                        queues || first == 0 ? "0" : "max",
                        route(from, to, 2 + random.nextInt(STREETS_A_TRIP), random)));
            }
        }
        for (int flow = 0; flow < FLOWS; flow++) {
            int from = start(random);
            lines.add("<flow id='f" + flow + "' type='car' begin='" + (1 + flow * FLOW_PERIOD_SECONDS / FLOWS)
                    + "' end='3600' period='" + FLOW_PERIOD_SECONDS + "'>"
                    + route(from, next(from, from, random), STREETS_A_TRIP, random) + "</flow>");
        }
        return lines;
    }

    @Override
    public List<Outline> buildings() {
        return TownBuildings.build(GRID, new Random(7));
    }

    private static boolean isMainRoad(int columnOrRow) {
        return columnOrRow % MAIN_ROAD_EVERY == 0;
    }

    private static boolean isMainRoad(int from, int to) {
        return isMainRoad(from / SIDE == to / SIDE ? from / SIDE : from % SIDE);
    }

    private static boolean hasLights(int crossing) {
        return isMainRoad(crossing % SIDE) && isMainRoad(crossing / SIDE) && blocksFromCentre(crossing) < 15;
    }

    private static double blocksFromCentre(int crossing) {
        return StrictMath.hypot(crossing % SIDE - MIDDLE, crossing / SIDE - MIDDLE);
    }

    /** A crossing, more likely near the centre and on a main road. */
    private static int start(Random random) {
        while (true) {
            int crossing = random.nextInt(SIDE * SIDE);
            boolean isMain = isMainRoad(crossing % SIDE) || isMainRoad(crossing / SIDE);
            double blocks = blocksFromCentre(crossing) / 14;
            if (random.nextDouble() < (isMain ? 1 : 0.15) * StrictMath.exp(-blocks * blocks)) {
                return crossing;
            }
        }
    }

    private static String route(int first, int second, int streets, Random random) {
        List<String> edges = new ArrayList<>();
        for (int from = first, to = second; edges.size() < streets; ) {
            edges.add(GRID.streetId(from, to));
            int onward = next(from, to, random);
            from = to;
            to = onward;
        }
        return "<route edges='" + String.join(" ", edges) + "'/>";
    }

    /** Drivers prefer main roads, and make no U-turns. */
    private static int next(int cameFrom, int at, Random random) {
        List<Integer> choices = GRID.neighbours(at);
        while (true) {
            int choice = choices.get(random.nextInt(choices.size()));
            if (choice != cameFrom && (isMainRoad(at, choice) || random.nextInt(12) == 0)) {
                return choice;
            }
        }
    }
}
