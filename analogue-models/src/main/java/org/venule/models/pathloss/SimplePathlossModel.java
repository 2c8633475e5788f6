package org.venule.models.pathloss;

import org.venule.phy.propagation.Attenuator;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.PathLossModel;

/** Friis' free-space loss with a free exponent: the factor (λ/4π)² / d^alpha, and none up to one metre. */
public final class SimplePathlossModel implements PathLossModel {
    private final double alpha;

    /** @param alpha the path loss exponent, 2 in free space */
    public SimplePathlossModel(double alpha) {
        if (!(alpha >= 0 && Double.isFinite(alpha))) {
            throw new IllegalArgumentException("alpha must be 0 or more, not " + alpha);
        }
        this.alpha = alpha;
    }

    public double alpha() {
        return alpha;
    }

    @Override
    public double maxGain() {
        return 1;
    }

    @Override
    public void limit(Links links) {
        double longestWave = atOneMeter(links, 0);
        double[] distance = links.distanceMeters();
        double[] headroom = links.headroom();
        for (int link = 0; link < links.size(); link++) {
            if (distance[link] > 1) {
                headroom[link] *= longestWave / PowerLaw.of(distance[link], alpha);
            }
        }
    }

    @Override
    public double maxGainBeyond(double groundMeters, double wavelengthMeters) {
        double amplitude = wavelengthMeters / (4 * Math.PI);
        return groundMeters > 1
                ? amplitude * amplitude / PowerLaw.of(groundMeters, alpha)
                : Math.max(1, amplitude * amplitude);
    }

    @Override
    public boolean needsPlaces() {
        return false;
    }

    @Override
    public Attenuator prepare(Links links) {
        double lower = atOneMeter(links, 0);
        double centre = atOneMeter(links, 1);
        double upper = atOneMeter(links, 2);
        double[] distance = links.distanceMeters();
        return (from, to, powerMw) -> {
            for (int link = from; link < to; link++) {
                if (distance[link] > 1) {
                    double spread = 1 / PowerLaw.of(distance[link], alpha);
                    powerMw[Links.SAMPLES * link] *= lower * spread;
                    powerMw[Links.SAMPLES * link + 1] *= centre * spread;
                    powerMw[Links.SAMPLES * link + 2] *= upper * spread;
                }
            }
        };
    }

    private static double atOneMeter(Links links, int sample) {
        double amplitude = links.wavelengthMeters(sample) / (4 * Math.PI);
        return amplitude * amplitude;
    }
}
