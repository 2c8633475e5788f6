package org.venule.models.vehicles;

import org.venule.core.units.Decibels;
import org.venule.phy.propagation.Branchless;
import org.venule.phy.propagation.Links;

/**
 * The losses of knife edges (ITU-R P.526). An edge costs 6.9 + 20·log10(√((v - 0.1)² + 1) + v - 0.1) dB, and nothing
 * for v ≤ -0.7. As a factor, that needs no logarithm. The edges of many links are collected and then evaluated in loops
 * that are simple enough for the JIT to vectorise. One thread owns an instance.
 */
final class KnifeEdges {
    private static final double FACTOR_OF_6_9_DB = Decibels.toFactor(-6.9);
    private static final double CLEAR_BELOW = -0.7;
    /** Keeps rounding from clearing an edge that would cost. */
    private static final double MARGIN = 1 + 1e-6;

    private static final int BATCH = 256;

    /** √(2/λ) of each sample. */
    private final double[] scales = new double[Links.SAMPLES];

    /** An edge below the line is clear for all samples if h²·(d1 + d2)/(d1·d2) exceeds this. */
    private double clearance;

    private int[] links = new int[0];
    /** The edges' rises, which become their v without the scale of the wavelength. */
    private double[] rises = new double[0];

    private double[] volumes = new double[0];
    private double[][] factors = new double[Links.SAMPLES][0];
    private int count;

    /** Takes the wavelengths of a frame, none of whose links has more than the given number of edges. */
    void startFrame(Links frame, int mostEdges) {
        for (int sample = 0; sample < Links.SAMPLES; sample++) {
            scales[sample] = Math.sqrt(2 / frame.wavelengthMeters(sample));
        }
        clearance = MARGIN * CLEAR_BELOW * CLEAR_BELOW * frame.wavelengthMeters(0) / 2;
        if (links.length < BATCH + mostEdges) {
            links = new int[BATCH + 2 * mostEdges];
            rises = new double[links.length];
            volumes = new double[links.length];
            factors = new double[Links.SAMPLES][links.length];
        }
    }

    /**
     * Whether an edge costs nothing wherever it stands in a span whose ends are a and b above its top. There,
     * h²·(d1 + d2)/(d1·d2) is at least 4ab/(d1 + d2).
     */
    boolean isClearAnywhere(double a, double b, double spanMeters) {
        return 4 * a * b > clearance * spanMeters;
    }

    /**
     * Collects an edge that stands h above the line between two points, d1 and d2 away.
     *
     * @param rise h·(d1 + d2)
     * @param volume d1·d2·(d1 + d2)
     */
    void add(int link, double rise, double volume) {
        put(count, link, rise, volume);
        count += mayCost(rise, volume);
    }

    private void put(int edge, int link, double rise, double volume) {
        links[edge] = link;
        rises[edge] = rise;
        volumes[edge] = volume;
    }

    /** 0 for an edge that lies too low even for the longest wave, and else 1. That shows without a root. */
    private int mayCost(double rise, double volume) {
        return Branchless.negative(-clearance * volume - rise * Math.abs(rise));
    }

    /** Whether the edges should be applied before another link adds any. */
    boolean isFull() {
        return count >= BATCH;
    }

    /** Multiplies the samples by the factors of the collected edges, and forgets those. */
    void applyTo(double[] powerMw) {
        divideByRoots(rises, volumes, count);
        for (int sample = 0; sample < Links.SAMPLES; sample++) {
            evaluate(rises, scales[sample], factors[sample], count);
        }
        for (int edge = 0; edge < count; edge++) {
            int at = Links.SAMPLES * links[edge];
            powerMw[at] *= factor(edge, 0);
            powerMw[at + 1] *= factor(edge, 1);
            powerMw[at + 2] *= factor(edge, 2);
        }
        count = 0;
    }

    private double factor(int edge, int sample) {
        return rises[edge] * scales[sample] <= CLEAR_BELOW ? 1 : factors[sample][edge];
    }

    private static void divideByRoots(double[] values, double[] squares, int count) {
        for (int edge = 0; edge < count; edge++) {
            values[edge] /= Math.sqrt(squares[edge]);
        }
    }

    private static void evaluate(double[] unscaledV, double scale, double[] factors, int count) {
        for (int edge = 0; edge < count; edge++) {
            double shifted = unscaledV[edge] * scale - 0.1;
            double loss = Math.sqrt(shifted * shifted + 1) + shifted;
            factors[edge] = FACTOR_OF_6_9_DB / (loss * loss);
        }
    }
}
