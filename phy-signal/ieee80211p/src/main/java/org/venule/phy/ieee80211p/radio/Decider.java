package org.venule.phy.ieee80211p.radio;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import org.venule.core.radio.Bitrate;

/**
 * Decides whether a frame is received: one draw must pass its header and another its payload.
 *
 * <p>The error model takes about a microsecond, so a draw is first held against the probabilities at the two nearest
 * SINRs of a table. Only one that falls between them needs the model, and the decision is always the model's. Any
 * thread may ask it.
 */
final class Decider {
    static final Bitrate HEADER_RATE = Bitrate.MBPS_3;

    private static final int HEADER_BITS = 24;

    /** A table index is the exponent and the first eight bits of the mantissa of the SINR: steps of about 0.01 dB. */
    private static final int DROPPED_BITS = 52 - 8;

    private static final double LOWEST_SINR = 0.5;

    private static final double HIGHEST_SINR = 4096;
    private static final long FIRST_STEP = Double.doubleToRawLongBits(LOWEST_SINR) >> DROPPED_BITS;
    private static final int STEPS = stepOf(HIGHEST_SINR) + 1;
    /** Far wider than the rounding of the model, and than the difference between two JVMs' logarithms. */
    private static final double MARGIN = 1e-9;

    /** Its table is a cache of a pure function, so runs may share it too. */
    static final Decider SHARED = new Decider();

    /** The bits of {@link NistErrorRate#logSuccessPerBit} with the sign set, or zero where nobody has asked yet. */
    private final AtomicLongArray table = new AtomicLongArray(Bitrate.values().length * STEPS);

    /** By rate. */
    private static final double[] HOPELESS_SINRS = Arrays.stream(Bitrate.values())
            .mapToDouble(SHARED::findHopelessSinr)
            .toArray();

    /** An SINR below which the error model lets no bit pass at this rate, with a margin for rounding. */
    static double hopelessBelow(Bitrate rate) {
        return HOPELESS_SINRS[rate.ordinal()];
    }

    private double findHopelessSinr(Bitrate rate) {
        int hopeless = 0;
        for (int hopeful = STEPS; hopeful - hopeless > 1; ) {
            int step = (hopeless + hopeful) / 2;
            if (entry(rate, step) == Double.NEGATIVE_INFINITY) {
                hopeless = step;
            } else {
                hopeful = step;
            }
        }
        return sinrOf(hopeless) * (1 - MARGIN);
    }

    boolean passesHeader(double draw, double sinr) {
        return passes(draw, HEADER_RATE, sinr, HEADER_BITS);
    }

    boolean passesPayload(double draw, Bitrate rate, double sinr, int bits) {
        return passes(draw, rate, sinr, (long) bits + Bitrate.SERVICE_AND_TAIL_BITS);
    }

    /** Whether {@code draw}, from [0, 1), is below {@link NistErrorRate#successProbability}. */
    boolean passes(double draw, Bitrate rate, double sinr, long bits) {
        if (!(sinr >= hopelessBelow(rate))) {
            return false;
        }
        int step = sinr < HIGHEST_SINR ? Math.max(0, stepOf(sinr)) : STEPS - 1;
        double logAtLeast = bits * entry(rate, step) * (1 + MARGIN) - MARGIN;
        if (draw < 1 + logAtLeast) {
            return true; // 1 + x is never above exp(x), and settles a strong frame without a logarithm
        }
        double logDraw = Math.log(draw);
        if (logDraw < logAtLeast && draw > 0) {
            return true;
        }
        if (step + 1 < STEPS && logDraw > bits * entry(rate, step + 1) * (1 - MARGIN) + MARGIN) {
            return false;
        }
        return draw < NistErrorRate.successProbability(rate, sinr, bits);
    }

    private static int stepOf(double sinr) {
        return (int) ((Double.doubleToRawLongBits(sinr) >> DROPPED_BITS) - FIRST_STEP);
    }

    private static double sinrOf(int step) {
        return Double.longBitsToDouble((FIRST_STEP + step) << DROPPED_BITS);
    }

    private double entry(Bitrate rate, int step) {
        long bits = table.get(rate.ordinal() * STEPS + step);
        return Double.longBitsToDouble(bits == 0 ? fill(rate, step) : bits);
    }

    private long fill(Bitrate rate, int step) {
        long bits = Double.doubleToRawLongBits(NistErrorRate.logSuccessPerBit(rate, sinrOf(step))) | Long.MIN_VALUE;
        table.set(rate.ordinal() * STEPS + step, bits);
        return bits;
    }
}
