package org.venule.models.geometry;

/** Comparisons as arithmetic, for loops in which a branch would be mispredicted about as often as not. */
public final class Signs {
    private Signs() {}

    /** A whole number that is ordered as the values are, but for their last bit. Differences do not overflow. */
    public static long rank(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return (bits ^ (bits >> 63) >>> 1) >> 1;
    }

    /** 1 for a negative value or -0.0, else 0. */
    public static int negative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
