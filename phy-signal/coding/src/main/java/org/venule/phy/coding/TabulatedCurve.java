package org.venule.phy.coding;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.venule.core.units.Decibels;

/** An error curve through given points: linear over decibels between them, and constant beyond the outer ones. */
public final class TabulatedCurve implements ErrorCurve {
    private final double[] sinrs;
    private final double[] errorRates;
    /** The change of the error rate over the natural logarithm of the SINR, from each point to the next. */
    private final double[] slopes;

    /** @param sinrsDb at least one, strictly ascending */
    public TabulatedCurve(double[] sinrsDb, double[] errorRates) {
        sinrs = Arrays.stream(sinrsDb).map(Decibels::toFactor).toArray();
        this.errorRates = errorRates.clone();
        slopes = new double[sinrs.length - 1];
        for (int point = 0; point < slopes.length; point++) {
            slopes[point] = (errorRates[point + 1] - errorRates[point]) / FastMath.log(sinrs[point + 1] / sinrs[point]);
        }
    }

    @Override
    public double errorRate(double sinr) {
        if (sinr >= sinrs[slopes.length]) {
            return errorRates[slopes.length];
        } else if (!(sinr > sinrs[0])) {
            return errorRates[0];
        }
        int place = Arrays.binarySearch(sinrs, sinr);
        int point = place < 0 ? -place - 2 : place;
        return errorRates[point] + slopes[point] * FastMath.log(sinr / sinrs[point]);
    }
}
