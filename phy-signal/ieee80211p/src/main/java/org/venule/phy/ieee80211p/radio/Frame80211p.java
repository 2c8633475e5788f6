package org.venule.phy.ieee80211p.radio;

import org.venule.core.radio.Transmission;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.Signal;

/** A frame that an IEEE 802.11p radio can decode. */
final class Frame80211p extends AirFrame {
    /** The ordinal of its channel. */
    final int channel;

    /** Whether its copies count in the delivery by distance. */
    final boolean isCounted;

    Frame80211p(Signal signal, Transmission transmission, boolean isCounted) {
        super(signal, transmission, transmission.duration());
        channel = transmission.channel().ordinal();
        this.isCounted = isCounted;
    }
}
