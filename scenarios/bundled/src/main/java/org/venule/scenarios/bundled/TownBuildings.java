package org.venule.scenarios.bundled;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.venule.core.mobility.Outline;

/**
 * Builds on the blocks of the town: a dense centre, quarters of houses, and halls. A river's meadows and the fields
 * between the quarters stay open. Each outline is a rectangle at an angle of its own, with notches in some corners.
 */
final class TownBuildings {
    /**
     * What a block is used for.
     *
     * @param built the share of the lots that have a building
     * @param leastSize that of a building along each side of its lot, as a share of that side
     */
    private record LandUse(double lotMeters, double built, double leastSize) {}

    private static final LandUse CENTRE = new LandUse(17, 0.85, 0.6);
    private static final LandUse HOUSES = new LandUse(23, 0.78, 0.25);
    private static final LandUse HALLS = new LandUse(75, 0.7, 0.35);
    private static final LandUse FIELDS = new LandUse(40, 0.003, 0.2);
    private static final double SETBACK_METERS = 8;
    /** The corners of a square, anticlockwise. */
    private static final int[][] CORNERS = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};

    private TownBuildings() {}

    static List<Outline> build(StreetGrid grid, Random random) {
        List<Outline> buildings = new ArrayList<>();
        for (int block = 0; block < grid.side * (grid.side - 1); block++) {
            if (block % grid.side == grid.side - 1) {
                continue;
            }
            LandUse use = landUse(block % grid.side - grid.side / 2, block / grid.side - grid.side / 2, random);
            double width = grid.distance(block, block + 1);
            double depth = grid.distance(block, block + grid.side);
            int columns = Math.max(1, (int) ((width - 2 * SETBACK_METERS) / use.lotMeters()));
            int rows = Math.max(1, (int) ((depth - 2 * SETBACK_METERS) / use.lotMeters()));
            for (int lot = 0; lot < columns * rows; lot++) {
                if (random.nextDouble() < use.built()) {
                    double[] plan = plan(use, random);
                    for (int at = 0; at < plan.length; at += 2) {
                        plan[at] = inBlock((lot % columns + plan[at]) / columns, width);
                        plan[at + 1] = inBlock((lot / columns + plan[at + 1]) / rows, depth);
                    }
                    buildings.add(grid.building(buildings.size(), block, plan));
                }
            }
        }
        return List.copyOf(buildings);
    }

    private static LandUse landUse(double east, double north, Random random) {
        double blocks = StrictMath.hypot(east, north);
        double fromRiver = Math.abs(north - 0.5 * east + 4 - 1.5 * StrictMath.sin(east / 3));
        double quarter = StrictMath.sin(east / 2.1 + 1) * StrictMath.sin(north / 2.6) + 0.6 * random.nextDouble();
        if (fromRiver < 1.6 || quarter < (blocks - 10) / 9) {
            return FIELDS;
        }
        return blocks < 4 ? CENTRE : fromRiver < 3 || random.nextInt(12) == 0 ? HALLS : HOUSES;
    }

    private static double inBlock(double share, double sideMeters) {
        return (SETBACK_METERS + share * (sideMeters - 2 * SETBACK_METERS)) / sideMeters;
    }

    /** A closed outline in the lot's own coordinates, which run from 0 to 1. */
    private static double[] plan(LandUse use, Random random) {
        double halfWidth = (use.leastSize() + 0.35 * random.nextDouble()) / 2;
        double halfDepth = (use.leastSize() + 0.35 * random.nextDouble()) / 2;
        double middleU = halfWidth + (1 - 2 * halfWidth) * random.nextDouble();
        double middleV = halfDepth + (1 - 2 * halfDepth) * random.nextDouble();
        double angle = (random.nextDouble() - 0.5) * 2 * (0.65 - use.leastSize());
        List<double[]> points = new ArrayList<>();
        for (int[] corner : CORNERS) {
            double u = corner[0] * halfWidth;
            double v = corner[1] * halfDepth;
            if (random.nextInt(4) > 0) {
                points.add(new double[] {u, v});
                continue;
            }
            double innerU = u * (0.1 + 0.7 * random.nextDouble());
            double innerV = v * (0.1 + 0.7 * random.nextDouble());
            List<double[]> notch =
                    List.of(new double[] {u, innerV}, new double[] {innerU, innerV}, new double[] {innerU, v});
            points.addAll(corner[0] == corner[1] ? notch : List.of(notch.get(2), notch.get(1), notch.get(0)));
        }
        points.add(points.get(0));
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        double[] plan = new double[2 * points.size()];
        for (int at = 0; at < points.size(); at++) {
            plan[2 * at] = middleU + cos * points.get(at)[0] - sin * points.get(at)[1];
            plan[2 * at + 1] = middleV + sin * points.get(at)[0] + cos * points.get(at)[1];
        }
        return plan;
    }
}
