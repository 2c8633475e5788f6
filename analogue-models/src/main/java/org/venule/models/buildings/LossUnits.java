package org.venule.models.buildings;

import static org.venule.phy.propagation.Branchless.ROUNDER;

import java.util.stream.IntStream;
import org.venule.phy.propagation.Branchless;

/** Losses as whole numbers of 2⁻³² dB, so that their sum does not depend on its order. */
final class LossUnits {
    static final double PER_DB = 0x1p32;

    /** A loss whose factor is zero. */
    static final double TOTAL_DB = 3000;

    static final long TOTAL = of(TOTAL_DB);

    // A factor is a power of two, times a step of the table, times a short series for the rest.
    private static final int STEP_BITS = 9;
    private static final int STEPS = 1 << STEP_BITS;
    private static final double STEPS_PER_UNIT = STEPS * StrictMath.log(10) / StrictMath.log(2) / 10 / PER_DB;
    private static final double NEPERS_PER_STEP = StrictMath.log(2) / STEPS;
    private static final int MANTISSA_BITS = 52;
    private static final long[] TABLE = IntStream.range(0, STEPS)
            .mapToLong(step -> Double.doubleToRawLongBits(StrictMath.pow(2, -step / (double) STEPS)))
            .toArray();

    private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

    private LossUnits() {}

    static long of(double decibels) {
        return (long) ((decibels < TOTAL_DB ? decibels : TOTAL_DB) * PER_DB);
    }

    /** The ratio of powers, without a branch and with the same bits everywhere. A loss below zero counts as none. */
    static double toFactor(long loss) {
        long isPartial = loss - TOTAL >> 63;
        // A cast would make each call wait for the one before, on JDK 17.
        double units = Double.longBitsToDouble(ROUNDER_BITS + (loss & ~(loss >> 63) & isPartial)) - ROUNDER;
        double steps = units * STEPS_PER_UNIT;
        int whole = Branchless.round(steps);
        double rest = (steps + ROUNDER - ROUNDER - steps) * NEPERS_PER_STEP;
        double series = 1 + rest + rest * rest * (0.5 + rest * (1.0 / 6));
        long scale = TABLE[whole & STEPS - 1] - ((long) (whole >> STEP_BITS) << MANTISSA_BITS);
        return series * Double.longBitsToDouble(scale & isPartial);
    }
}
