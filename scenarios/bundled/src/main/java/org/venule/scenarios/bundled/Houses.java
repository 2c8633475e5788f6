package org.venule.scenarios.bundled;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.venule.core.mobility.Outline;

/** Lines the blocks of a street grid with houses: a ring of lots around a yard, with a few gaps and parks. */
final class Houses {
    private static final int LOTS_A_SIDE = 5;
    private static final double EMPTY_SHARE = 0.04;
    private static final double L_SHAPED_SHARE = 0.4;

    /** Lengths within a block, as shares of its side. */
    private static final double SETBACK = 0.09;

    private static final double LOT = 0.164;

    private Houses() {}

    static List<Outline> build(StreetGrid grid, Variant variant, Random random) {
        List<Outline> houses = new ArrayList<>();
        for (int turn = 0; turn < grid.side * (grid.side - 1); turn++) {
            int block = variant.cell(turn, grid.side);
            if (turn % grid.side == grid.side - 1 || random.nextDouble() < EMPTY_SHARE) {
                continue;
            }
            for (int lotTurn = 0; lotTurn < LOTS_A_SIDE * LOTS_A_SIDE; lotTurn++) {
                int lot = variant.cell(lotTurn, LOTS_A_SIDE);
                int column = lot % LOTS_A_SIDE;
                int row = lot / LOTS_A_SIDE;
                if ((isOuter(column) || isOuter(row)) && random.nextDouble() >= EMPTY_SHARE) {
                    houses.add(grid.building(houses.size(), block, plan(column, row, random)));
                }
            }
        }
        return List.copyOf(houses);
    }

    private static boolean isOuter(int index) {
        return index == 0 || index == LOTS_A_SIDE - 1;
    }

    /** A closed outline in the block's own coordinates, which run from 0 to 1. */
    private static double[] plan(int column, int row, Random random) {
        double left = SETBACK + LOT * column + 0.025 * random.nextDouble();
        double low = SETBACK + LOT * row + 0.025 * random.nextDouble();
        double right = left + 0.09 + 0.045 * random.nextDouble();
        double high = low + 0.09 + 0.045 * random.nextDouble();
        if (random.nextDouble() >= L_SHAPED_SHARE) {
            return new double[] {left, low, right, low, right, high, left, high, left, low};
        }
        double u = (left + right) / 2;
        double v = (low + high) / 2;
        return new double[] {left, low, right, low, right, v, u, v, u, high, left, high, left, low};
    }
}
