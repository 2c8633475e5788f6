package org.venule.core.units;

/** Converts ratios to and from decibels, with the same bits on every JVM and processor. */
public final class Decibels {
    private static final double NEPERS_PER_DECIBEL = StrictMath.log(10) / 10;

    private Decibels() {}

    /** The ratio of powers that the decibels stand for: 10 dB give 10, and -3 dB about a half. */
    public static double toFactor(double decibels) {
        return StrictMath.exp(decibels * NEPERS_PER_DECIBEL);
    }

    /** A ratio of powers in decibels; negative infinity for 0. */
    public static double ofFactor(double factor) {
        return 10 * StrictMath.log10(factor);
    }
}
