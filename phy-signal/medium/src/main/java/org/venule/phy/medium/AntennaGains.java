package org.venule.phy.medium;

import org.venule.phy.propagation.Attenuator;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.Station;

/** Applies the patterns of the sender's and the receiver's antenna. */
record AntennaGains(Links links) implements Attenuator {
    @Override
    public void attenuate(int from, int to, double[] powerMw) {
        Station sender = links.sender();
        double senderX = links.senderX();
        double senderY = links.senderY();
        for (int link = from; link < to; link++) {
            Station receiver = links.receiver(link);
            double east = links.x()[link] - senderX;
            double north = links.y()[link] - senderY;
            double gain = sender.antenna().gain(sender.headingRadians(), east, north)
                    * receiver.antenna().gain(receiver.headingRadians(), -east, -north);
            Links.scale(powerMw, link, gain);
        }
    }
}
