package org.venule.phy.propagation;

import org.venule.core.failure.RunException;

/** An analogue model in its simple form: the factor for one link. It must be a pure function of the link. */
public interface LinkModel extends AnalogueModel {
    /**
     * The factor by which the power at one wavelength is multiplied, from 0 to {@link #maxGain}; any other ends the
     * run. Asked for each of a copy's three samples.
     */
    double factor(Link link, double wavelengthMeters);

    @Override
    default Attenuator prepare(Links links) {
        // The margin lets a factor and its bound be rounded differently.
        double greatest = Math.min(Double.MAX_VALUE, maxGain() * (1 + 1e-9));
        return (from, to, powerMw) -> {
            for (int index = from; index < to; index++) {
                Link link = new Link(links, index, this);
                for (int sample = 0; sample < Links.SAMPLES; sample++) {
                    double factor = factor(link, links.wavelengthMeters(sample));
                    if (!(factor >= 0 && factor <= greatest)) {
                        throw new RunException(getClass().getName() + " gave the factor " + factor
                                + "\n  Return a finite ratio of powers, not decibels, from 0 to its maxGain() of "
                                + maxGain() + ".");
                    }
                    powerMw[Links.SAMPLES * index + sample] *= factor;
                }
            }
        };
    }
}
