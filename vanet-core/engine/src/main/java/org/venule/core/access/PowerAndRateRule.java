package org.venule.core.access;

import org.venule.core.radio.Packet;

/** Chooses the transmit power and the rate of each packet, in IEEE 802.11p and on the sidelink. */
@FunctionalInterface
public interface PowerAndRateRule extends AccessRule {
    /** Leaves both to the packet and the keys. */
    PowerAndRateRule STANDARD = (packet, standard) -> standard;

    /**
     * A packet has reached the NIC. The choice holds for all its transmissions.
     *
     * @param standard what the packet itself names, or else the NIC's keys
     */
    PowerAndRate choose(Packet packet, PowerAndRate standard);
}
