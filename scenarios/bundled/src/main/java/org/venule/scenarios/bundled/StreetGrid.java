package org.venule.scenarios.bundled;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.venule.core.mobility.Outline;

/** A square grid of bent streets. Crossings are numbered row by row. */
final class StreetGrid {
    private static final int SIDE = 60;
    private static final double BLOCK_METERS = 120;
    private static final double BEND_METERS = 45;
    private static final double JITTER_METERS = 28;

    /** Ids of one length sort as their numbers do. */
    private static final int FIRST_NUMBER = 100_000;

    final int side;
    private final double[] xs;
    private final double[] ys;

    StreetGrid(Variant variant, Random random) {
        side = (int) Math.round(SIDE * Math.sqrt(variant.scale()));
        xs = new double[side * side];
        ys = new double[side * side];
        for (int turn = 0; turn < xs.length; turn++) {
            int crossing = variant.cell(turn, side);
            xs[crossing] = place(crossing % side, crossing / side / 3.1, random);
            ys[crossing] = place(crossing / side, crossing % side / 2.7, random);
        }
    }

    StreetGrid(int side, double[] xs, double[] ys) {
        this.side = side;
        this.xs = xs;
        this.ys = ys;
    }

    double distance(int from, int to) {
        return StrictMath.hypot(xs[to] - xs[from], ys[to] - ys[from]);
    }

    double x(int crossing) {
        return xs[crossing];
    }

    double y(int crossing) {
        return ys[crossing];
    }

    List<Integer> neighbours(int crossing) {
        return IntStream.of(crossing + 1, crossing - 1, crossing + side, crossing - side)
                .filter(other -> other >= 0 && other < xs.length && Math.abs(other % side - crossing % side) <= 1)
                .boxed()
                .toList();
    }

    private String crossingId(int crossing) {
        return crossing % side + "_" + crossing / side;
    }

    String streetId(int from, int to) {
        return crossingId(from) + "-" + crossingId(to);
    }

    /** All crossings, as the lines of SUMO's file of nodes. */
    List<String> nodes(IntFunction<String> attributes) {
        return IntStream.range(0, xs.length)
                .mapToObj(at -> "<node id='" + crossingId(at) + "' x='" + Centimetres.format(xs[at]) + "' y='"
                        + Centimetres.format(ys[at]) + "'" + attributes.apply(at) + "/>")
                .toList();
    }

    /** All streets in both directions, as the lines of SUMO's file of edges. */
    List<String> edges(BiFunction<Integer, Integer, String> attributes) {
        List<String> lines = new ArrayList<>();
        for (int from = 0; from < xs.length; from++) {
            for (int to : neighbours(from)) {
                lines.add("<edge id='" + streetId(from, to) + "' from='" + crossingId(from) + "' to='" + crossingId(to)
                        + "' " + attributes.apply(from, to) + "/>");
            }
        }
        return lines;
    }

    /**
     * Stretches a plan between the four crossings of a block, which is named by its south-western one.
     *
     * @param plan corners in the block's own coordinates, which run from 0 to 1
     */
    Outline building(int number, int block, double[] plan) {
        double[] corners = new double[plan.length];
        for (int i = 0; i < plan.length; i++) {
            double[] axis = i % 2 == 0 ? xs : ys;
            double u = plan[i - i % 2];
            double south = mix(axis[block], axis[block + 1], u);
            double north = mix(axis[block + side], axis[block + side + 1], u);
            corners[i] = Centimetres.round(mix(south, north, plan[i - i % 2 + 1]));
        }
        return new Outline("b" + (FIRST_NUMBER + number), "building", corners);
    }

    private static double mix(double from, double to, double share) {
        return (1 - share) * from + share * to;
    }

    private static double place(int index, double bendRadians, Random random) {
        return BLOCK_METERS * (index + 0.5)
                + BEND_METERS * StrictMath.sin(bendRadians)
                + JITTER_METERS * (random.nextDouble() - 0.5);
    }
}
