package org.venule.core.units;

/** Converts ratios to and from decibels, with the same bits on every JVM and processor. */
public final class Decibels {
    private static final double NEPERS_PER_DECIBEL = StrictMath.log(10) / 10;

    private Decibels() {}

    public static double toFactor(double decibels) {
        return StrictMath.exp(decibels * NEPERS_PER_DECIBEL);
    }

    public static double ofFactor(double factor) {
        return 10 * StrictMath.log10(factor);
    }
}
