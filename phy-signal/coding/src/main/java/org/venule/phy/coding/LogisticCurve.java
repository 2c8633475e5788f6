package org.venule.phy.coding;

import org.apache.commons.math3.util.FastMath;
import org.venule.core.units.Decibels;
import org.venule.core.units.Time;

/**
 * The built-in error curves: a logistic function of the SINR in decibels, which is 1 / (1 + (SINR / median)^order).
 * The manual gives their distance from published curves.
 *
 * @param medianSinr where half of the blocks are lost, as a factor
 * @param order the errors fall from 90% to 10% within 19.1 dB over this number
 */
public record LogisticCurve(double medianSinr, int order) implements ErrorCurve {
    /** Follows NIST's curve for LTE's control information in white noise, as ns-3 has it. */
    public static final LogisticCurve CONTROL = new LogisticCurve(Decibels.toFactor(-3.2), 7);

    private static final double SHARE_OF_CAPACITY = 0.37;
    private static final int ORDER_OF_DATA = 5;

    /**
     * The curve of a transport block. Half are lost where their bit rate is 0.37 of Shannon's capacity (Wu,
     * Bartoletti, Martinez and Bazzi, Sensors 22(23), 2022).
     *
     * @param hertz the width of its resource blocks
     */
    public static LogisticCurve ofData(int bits, double hertz, long duration) {
        return ofEfficiency(bits / (hertz * Time.toSeconds(duration)), SHARE_OF_CAPACITY);
    }

    /** The curve of blocks of which half are lost where their bits a second and hertz are that share of capacity. */
    public static LogisticCurve ofEfficiency(double efficiency, double shareOfCapacity) {
        return new LogisticCurve(FastMath.pow(2, efficiency / shareOfCapacity) - 1, ORDER_OF_DATA);
    }

    /** The inverse of {@link #errorRate}. */
    public double sinrAt(double errorRate) {
        return medianSinr * FastMath.pow(1 / errorRate - 1, 1.0 / order);
    }

    @Override
    public double errorRate(double sinr) {
        double ratio = sinr / medianSinr;
        double odds = ratio;
        for (int power = 1; power < order; power++) {
            odds *= ratio;
        }
        return 1 / (1 + odds);
    }
}
