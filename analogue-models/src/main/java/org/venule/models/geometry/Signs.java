package org.venule.models.geometry;

/** Comparisons as arithmetic, for loops in which a branch would be mispredicted about as often as not. */
public final class Signs {
    private Signs() {}

    /** 1 for a negative value or -0.0, else 0. */
    public static int negative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
