package org.venule.models.vehicles;

import org.venule.core.units.Decibels;
import org.venule.phy.propagation.Links;

/**
 * The loss of one link over knife edges, at its three samples (ITU-R P.526). An edge costs 6.9 + 20·log10(√((v - 0.1)²
 * + 1) + v - 0.1) dB. Multiplying the arguments instead of adding their logarithms needs no logarithm at all. One
 * thread owns an instance.
 */
final class Diffraction {
    private static final double AMPLITUDE_OF_6_9_DB = Decibels.toFactor(6.9 / 2);
    private static final double CLEAR_BELOW = -0.7;

    // √(2/λ) of each sample, and the factor by which its amplitude has fallen.
    private double lowerScale;
    private double centreScale;
    private double upperScale;
    private double lowerLoss;
    private double centreLoss;
    private double upperLoss;
    private double correction;

    void tune(Links links) {
        lowerScale = Math.sqrt(2 / links.wavelengthMeters(0));
        centreScale = Math.sqrt(2 / links.wavelengthMeters(1));
        upperScale = Math.sqrt(2 / links.wavelengthMeters(2));
    }

    /**
     * Begins a link. The correction for spans s1…sn, Πs·Σs / (s1·sn·Π(si + si+1)), is gathered as Σs/s1 times si/(si +
     * si+1) for each main edge, which cannot overflow.
     */
    void start(double lengthOverFirstSpan) {
        correction = lengthOverFirstSpan;
        lowerLoss = 1;
        centreLoss = 1;
        upperLoss = 1;
    }

    /** @param rise its height above the line between its neighbours, times their distance {@code before + after} */
    void addMainEdge(double rise, double before, double after) {
        double perVolume = 1 / ((before + after) * before * after);
        correction *= before * before * after * perVolume;
        addEdge(rise * Math.sqrt(perVolume));
    }

    /** As {@link #addMainEdge}, for an edge below the line. */
    void addLesserEdge(double rise, double before, double after) {
        double volume = (before + after) * before * after;
        double scaled = rise * lowerScale;
        // Most lie too low to matter even at the longest wave, which shows without a root.
        if (scaled * scaled < CLEAR_BELOW * CLEAR_BELOW * volume) {
            addEdge(rise / Math.sqrt(volume));
        }
    }

    private void addEdge(double unscaledV) {
        lowerLoss *= amplitudeLoss(unscaledV * lowerScale);
        centreLoss *= amplitudeLoss(unscaledV * centreScale);
        upperLoss *= amplitudeLoss(unscaledV * upperScale);
    }

    private static double amplitudeLoss(double v) {
        double shifted = v - 0.1;
        return v <= CLEAR_BELOW ? 1 : AMPLITUDE_OF_6_9_DB * (Math.sqrt(shifted * shifted + 1) + shifted);
    }

    void applyTo(double[] powerMw, int link) {
        powerMw[Links.SAMPLES * link] *= correction / (lowerLoss * lowerLoss);
        powerMw[Links.SAMPLES * link + 1] *= correction / (centreLoss * centreLoss);
        powerMw[Links.SAMPLES * link + 2] *= correction / (upperLoss * upperLoss);
    }
}
