package org.venule.models.fading;

import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Attenuator;
import org.venule.phy.propagation.Links;

/**
 * Nakagami-m fading (Nakagami, 1960): one draw a copy from the gamma distribution of shape m and mean 1. As in Veins,
 * the factor is capped at 1.
 */
public final class NakagamiFading implements AnalogueModel {
    private static final double NEAR_METERS = 80;

    private final double nearM;
    private final double farM;

    /** With m = 1.5 below 80 m of ground distance, and 0.75 from there on. */
    public NakagamiFading() {
        nearM = 1.5;
        farM = 0.75;
    }

    /** With the same m at all distances. */
    public NakagamiFading(double m) {
        if (!(m > 0 && Double.isFinite(m))) {
            throw new IllegalArgumentException("m must be above 0, not " + m);
        }
        nearM = m;
        farM = m;
    }

    @Override
    public double maxGain() {
        return 1;
    }

    @Override
    public Attenuator prepare(Links links) {
        double senderX = links.senderX();
        double senderY = links.senderY();
        return (from, to, powerMw) -> {
            for (int link = from; link < to; link++) {
                double east = links.x()[link] - senderX;
                double north = links.y()[link] - senderY;
                double m = east * east + north * north < NEAR_METERS * NEAR_METERS ? nearM : farM;
                Links.scale(powerMw, link, Math.min(1, links.random(link, this).gamma(m, 1 / m)));
            }
        };
    }
}
