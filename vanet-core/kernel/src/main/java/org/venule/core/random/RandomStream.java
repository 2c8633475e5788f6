package org.venule.core.random;

import org.apache.commons.math3.util.FastMath;

/**
 * A stream of random numbers for one purpose of one unit. It is counter-based: the n-th number is the SplitMix64
 * finaliser (Steele, Lea and Flood, 2014) of the key and n. So a key fixes all draws without making any, and a new
 * stream costs one small object. Not thread-safe.
 */
public final class RandomStream {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long counter;

    /** The stream of a key. Equal keys give equal numbers. An application takes its node's stream instead. */
    public RandomStream(long key) {
        counter = key;
    }

    /** The stream of {@link #key}. */
    public static RandomStream of(long seed, int unit, String purpose) {
        return new RandomStream(key(seed, unit, purpose));
    }

    /** The key for one purpose of one unit, such as a node, under a run's seed. */
    public static long key(long seed, int unit, String purpose) {
        long key = subKey(mix(seed + GOLDEN_GAMMA), unit);
        for (int i = 0; i < purpose.length(); i++) {
            key = subKey(key, purpose.charAt(i));
        }
        return key;
    }

    /** The key of an independent stream, such as that of one frame of a sender or of one copy of a frame. */
    public static long subKey(long key, long index) {
        return mix(key ^ mix(index + GOLDEN_GAMMA));
    }

    private static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** A stream that will give the same numbers as this one from here on. */
    public RandomStream copy() {
        return new RandomStream(counter);
    }

    /** Uniform among all values of a {@code long}. */
    public long nextLong() {
        counter += GOLDEN_GAMMA;
        return mix(counter);
    }

    /** Uniform in [0, 1). */
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1.0p-53;
    }

    /** Uniform in [0, bound), for a positive bound. */
    public long nextLong(long bound) {
        long share = nextLong() >>> 1;
        // Twice the bound is unsigned, and the second term makes up for its sign bit.
        return Math.multiplyHigh(share, bound << 1) + (bound << 1 >> 63 & share);
    }

    /** Uniform in [0, bound), for a positive bound. */
    public int nextInt(int bound) {
        return (int) Math.multiplyHigh(nextLong() >>> 1, (long) bound << 1);
    }

    /** Uniform between two bounds. */
    public double uniform(double from, double to) {
        return from + (to - from) * nextDouble();
    }

    /** Exponentially distributed with that mean. */
    public double exponential(double mean) {
        return -mean * FastMath.log(1 - nextDouble());
    }

    /** Normally distributed, by Marsaglia's polar method. */
    public double normal(double mean, double standardDeviation) {
        while (true) {
            double u = uniform(-1, 1);
            double v = uniform(-1, 1);
            double square = u * u + v * v;
            if (square < 1 && square > 0) {
                return mean + standardDeviation * u * Math.sqrt(-2 * FastMath.log(square) / square);
            }
        }
    }

    /** Gamma distributed (Marsaglia and Tsang, 2000), for a positive shape. The mean is {@code shape * scale}. */
    public double gamma(double shape, double scale) {
        if (!(shape > 0)) {
            throw new IllegalArgumentException("a gamma distribution needs a positive shape, not " + shape);
        } else if (shape < 1) {
            return gamma(shape + 1, scale) * FastMath.pow(1 - nextDouble(), 1 / shape);
        }
        double d = shape - 1.0 / 3;
        double c = 1 / Math.sqrt(9 * d);
        while (true) {
            double x = normal(0, 1);
            double root = 1 + c * x;
            double v = root * root * root;
            double u = nextDouble();
            if (v > 0
                    && (u < 1 - 0.0331 * x * x * x * x
                            || FastMath.log(u) < x * x / 2 + d * (1 - v + FastMath.log(v)))) {
                return scale * d * v;
            }
        }
    }
}
