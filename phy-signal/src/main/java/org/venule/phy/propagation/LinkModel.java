package org.venule.phy.propagation;

/** An analogue model in its simple form: the factor for one link. It must be a pure function of the link. */
public interface LinkModel extends AnalogueModel {
    /** The factor by which the power at one wavelength is multiplied. Asked for each of a copy's three samples. */
    double factor(Link link, double wavelengthMeters);

    @Override
    default Attenuator prepare(Links links) {
        return (from, to, powerMw) -> {
            for (int index = from; index < to; index++) {
                Link link = new Link(links, index, this);
                for (int sample = 0; sample < Links.SAMPLES; sample++) {
                    powerMw[Links.SAMPLES * index + sample] *= factor(link, links.wavelengthMeters(sample));
                }
            }
        };
    }
}
