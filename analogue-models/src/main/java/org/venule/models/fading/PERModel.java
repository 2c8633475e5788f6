package org.venule.models.fading;

import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Attenuator;
import org.venule.phy.propagation.Links;

/** Takes all the power of a random share of the copies. */
public final class PERModel implements AnalogueModel {
    private final double packetErrorRate;

    public PERModel(double packetErrorRate) {
        if (!(packetErrorRate >= 0 && packetErrorRate <= 1)) {
            throw new IllegalArgumentException("packetErrorRate must be from 0 to 1, not " + packetErrorRate);
        }
        this.packetErrorRate = packetErrorRate;
    }

    @Override
    public double maxGain() {
        return 1;
    }

    @Override
    public Attenuator prepare(Links links) {
        return (from, to, powerMw) -> {
            for (int link = from; link < to; link++) {
                if (links.random(link, this).nextDouble() < packetErrorRate) {
                    Links.scale(powerMw, link, 0);
                }
            }
        };
    }
}
