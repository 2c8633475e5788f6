package org.venule.phy.cellular.channel;

import org.apache.commons.math3.special.Erf;
import org.venule.core.random.RandomStream;

/**
 * A standard normal value for each key and place. Independent draws stand on a square grid, and between them they are
 * mixed so that the variance stays 1. The correlation falls to about 1/e at the correlation distance.
 */
final class ShadowField {
    private static final int QUANTILE_BITS = 12;

    /** The correlation along an axis is 1/e at about this share of the grid's spacing. */
    private static final double CORRELATED_SHARE = 0.87;

    private final float[] quantiles = new float[1 << QUANTILE_BITS];

    ShadowField() {
        for (int rank = 0; rank < quantiles.length; rank++) {
            quantiles[rank] = (float) (Math.sqrt(2) * Erf.erfInv((2 * rank + 1.0) / quantiles.length - 1));
        }
    }

    double at(long key, double x, double y, double correlationMeters) {
        double columns = x * CORRELATED_SHARE / correlationMeters;
        double rows = y * CORRELATED_SHARE / correlationMeters;
        long column = (long) Math.floor(columns);
        long row = (long) Math.floor(rows);
        long west = RandomStream.subKey(key, column);
        long east = RandomStream.subKey(key, column + 1);
        return mix(
                mix(draw(west, row), draw(west, row + 1), rows - row),
                mix(draw(east, row), draw(east, row + 1), rows - row),
                columns - column);
    }

    private static double mix(double one, double other, double share) {
        return ((1 - share) * one + share * other) / Math.sqrt((1 - share) * (1 - share) + share * share);
    }

    private double draw(long column, long row) {
        return quantiles[(int) (RandomStream.subKey(column, row) >>> (Long.SIZE - QUANTILE_BITS))];
    }
}
