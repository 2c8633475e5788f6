package org.venule.core.units;

import java.math.BigDecimal;

/** Simulated time. Every {@code long} that stands for a time or a duration counts picoseconds. */
public final class Time {
    public static final long NANOSECOND = 1_000L;
    public static final long MICROSECOND = 1_000_000L;
    public static final long MILLISECOND = 1_000_000_000L;
    public static final long SECOND = 1_000_000_000_000L;

    /** Later than any event, after some 53 days. The sum of two times up to this one does not overflow. */
    public static final long NEVER = Long.MAX_VALUE / 2;

    private Time() {}

    /** The picosecond nearest to {@code seconds}. */
    public static long ofSeconds(double seconds) {
        return Math.round(seconds * SECOND);
    }

    /** A time or a duration in seconds. */
    public static double toSeconds(long time) {
        return (double) time / SECOND;
    }

    /** The exact number of seconds, without a unit or trailing zeros, such as {@code 1.000013}. */
    public static String format(long time) {
        return BigDecimal.valueOf(time, 12).stripTrailingZeros().toPlainString();
    }
}
