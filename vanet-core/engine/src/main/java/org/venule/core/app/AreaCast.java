package org.venule.core.app;

import org.venule.core.event.Message;
import org.venule.core.radio.Packet;

/**
 * What a server sends over the cellular network to reach all terminals in an area:
 * {@code node.send(AreaCast.byUnicast(packet, area))}. They receive the packet itself.
 *
 * @param isBroadcast whether each cell sends it once, without retransmissions, and not once for each terminal
 */
public record AreaCast(Packet packet, Area area, boolean isBroadcast) implements Message {
    /** The name of the NIC by which vehicles, base stations and servers are part of the cellular network. */
    public static final String NIC = "NicNrUu";

    /** A packet of which each terminal gets a copy of its own. */
    public static Packet byUnicast(Packet packet, Area area) {
        return new AreaCast(packet, area, false).toPacket();
    }

    /** A packet that each cell with a terminal in the area broadcasts. */
    public static Packet byBroadcast(Packet packet, Area area) {
        return new AreaCast(packet, area, true).toPacket();
    }

    private Packet toPacket() {
        return Packet.of(this, packet.bits()).via(NIC);
    }
}
