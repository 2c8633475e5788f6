package org.venule.phy.propagation;

/** Comparisons as arithmetic, for loops in which a branch would be mispredicted about as often as not. Internal. */
public final class Branchless {
    /** Doubles of this size have no fraction, so an addition rounds, and leaves the result in the low bits. */
    public static final double ROUNDER = 0x1.8p52;

    private Branchless() {}

    /** 1 for a negative value or -0.0, else 0. */
    public static int negative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    /** The nearest int, without the branches that a cast needs for NaN and overflow. */
    public static int round(double value) {
        return (int) Double.doubleToRawLongBits(value + ROUNDER);
    }
}
