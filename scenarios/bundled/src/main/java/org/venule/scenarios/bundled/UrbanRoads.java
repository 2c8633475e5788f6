package org.venule.scenarios.bundled;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.venule.core.mobility.Outline;

/** A 7 km square of bent streets with over 50,000 buildings, and 2,300 cars that are thickest in the centre. */
record UrbanRoads(Variant variant) implements Roads {
    private static final int VEHICLES = 2300;
    private static final int STREETS_A_ROUTE = 39;
    private static final int STARTS_A_STREET = 3;

    @Override
    public String name() {
        return "urban";
    }

    @Override
    public List<String> nodes() {
        return grid().nodes(at -> "");
    }

    @Override
    public List<String> edges() {
        return grid().edges((from, to) -> "speed='13.89'");
    }

    @Override
    public List<String> routes() {
        StreetGrid grid = grid();
        Random random = variant.random(variant.isReference() ? 2 : 3);
        if (variant.isReference()) {
            buildings(random);
        }
        List<String> lines = new ArrayList<>(List.of(CAR));
        Set<List<Integer>> taken = new HashSet<>();
        while (taken.size() < VEHICLES * variant.scale()) {
            int from = crossingNearCentre(grid, random);
            int to = next(grid, from, from, random);
            int slot = random.nextInt(STARTS_A_STREET);
            if (taken.add(List.of(from, to, slot))) {
                double offset = variant.isReference() ? 0 : random.nextDouble();
                String route = wander(grid, from, to, random);
                String place =
                        variant.departPos(8 + 25 * slot + 8 * (variant.isReference() ? random.nextDouble() : offset));
                lines.add("<vehicle id='v" + taken.size() + "' type='car' depart='0' departPos='" + place
                        + "' departSpeed='max'><route edges='" + route + "'/></vehicle>");
            }
        }
        return lines;
    }

    @Override
    public List<Outline> buildings() {
        return buildings(variant.random(variant.isReference() ? 2 : 4));
    }

    /** The reference draws its grid, its houses and its routes from one stream. */
    private List<Outline> buildings(Random random) {
        return Houses.build(variant.isReference() ? new StreetGrid(variant, random) : grid(), variant, random);
    }

    private StreetGrid grid() {
        return new StreetGrid(variant, variant.random(2));
    }

    private int crossingNearCentre(StreetGrid grid, Random random) {
        int column = nearCentre(grid, random);
        int row = nearCentre(grid, random);
        return Math.min(column, row) < 0 ? crossingNearCentre(grid, random) : column + grid.side * row;
    }

    /** Off the map the bundled variant draws again at once. The reference gives -1, and draws both axes again. */
    private int nearCentre(StreetGrid grid, Random random) {
        int index = (int) Math.round(grid.side * (0.5 + random.nextGaussian() / 4.5));
        return index >= 0 && index < grid.side ? index : variant.isReference() ? -1 : nearCentre(grid, random);
    }

    /** A random walk without U-turns. */
    private String wander(StreetGrid grid, int first, int second, Random random) {
        List<String> streets = new ArrayList<>();
        int from = first;
        int to = second;
        while (streets.size() < STREETS_A_ROUTE) {
            streets.add(grid.streetId(from, to));
            int onward = variant.isReference() && streets.size() == STREETS_A_ROUTE ? to : next(grid, from, to, random);
            from = to;
            to = onward;
        }
        return String.join(" ", streets);
    }

    private static int next(StreetGrid grid, int cameFrom, int at, Random random) {
        List<Integer> choices =
                grid.neighbours(at).stream().filter(other -> other != cameFrom).toList();
        return choices.get(random.nextInt(choices.size()));
    }
}
