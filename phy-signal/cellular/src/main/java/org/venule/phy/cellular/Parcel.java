package org.venule.phy.cellular;

import org.venule.core.event.Message;
import org.venule.phy.cellular.packets.Journey;

/**
 * A packet on the wires behind the masts.
 *
 * @param target the address of the base station or the server that it is for
 * @param recipients the terminals to which that base station is to send it, which nobody changes; empty for a server
 * @param broadcastCell the cell that is to broadcast it, or {@link #UNICAST}
 */
record Parcel(Journey journey, int target, int[] recipients, int broadcastCell) implements Message {
    static final int UNICAST = -1;

    static Parcel toServer(Journey journey, int server) {
        return new Parcel(journey, server, new int[0], UNICAST);
    }

    static Parcel toTerminal(Journey journey, int site, int terminal) {
        return new Parcel(journey, site, new int[] {terminal}, UNICAST);
    }

    int copies() {
        return Math.max(1, recipients.length);
    }
}
