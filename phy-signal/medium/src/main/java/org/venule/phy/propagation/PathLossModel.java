package org.venule.phy.propagation;

/** A model whose {@link ShortCut} needs the distance alone. Internal. */
public interface PathLossModel extends AnalogueModel, ShortCut {
    /** The greatest factor for a link that is at least this long on the ground, and a wave at most this long. */
    double maxGainBeyond(double groundMeters, double wavelengthMeters);

    @Override
    default void bound(MovingLinks links) {
        Links middle = links.middle();
        if (links.isFrame()) {
            limit(middle);
            return;
        }
        double wavelength = middle.wavelengthMeters(0);
        double[] headroom = middle.headroom();
        for (int link = 0; link < middle.size(); link++) {
            headroom[link] *= maxGainBeyond(links.shortestMeters()[link], wavelength);
        }
    }
}
