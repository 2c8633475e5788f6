package org.venule.scenarios.bundled;

import java.util.Random;
import org.apache.commons.math3.random.MersenneTwister;

/** The numbers that Python's {@code random.Random(seed)} gives from random(), randrange() and gauss(). */
@SuppressWarnings("serial") // it is never stored
final class PythonRandom extends Random {
    private final MersenneTwister twister;
    private double spareGaussian = Double.NaN;

    PythonRandom(int seed) {
        twister = new MersenneTwister(new int[] {seed});
    }

    @Override
    protected int next(int bits) {
        return twister.nextInt() >>> Integer.SIZE - bits;
    }

    @Override
    public double nextDouble() {
        return (((long) next(27) << 26) + next(26)) * 0x1p-53;
    }

    @Override
    public int nextInt(int bound) {
        int draw = next(Integer.SIZE - Integer.numberOfLeadingZeros(bound));
        return draw < bound ? draw : nextInt(bound);
    }

    @Override
    public double nextGaussian() {
        double draw = spareGaussian;
        spareGaussian = Double.NaN;
        if (Double.isNaN(draw)) {
            double angle = 2 * Math.PI * nextDouble();
            double radius = StrictMath.sqrt(-2 * StrictMath.log(1 - nextDouble()));
            draw = StrictMath.cos(angle) * radius;
            spareGaussian = StrictMath.sin(angle) * radius;
        }
        return draw;
    }
}
