package org.venule.models.pathloss;

import org.apache.commons.math3.util.FastMath;

/** Raises distances to a path loss exponent. */
final class PowerLaw {
    private PowerLaw() {}

    /** Free space, the usual case, takes one multiplication. */
    static double of(double base, double exponent) {
        return exponent == 2 ? base * base : FastMath.exp(exponent * FastMath.log(base));
    }
}
