package org.venule.core.geonet;

import org.venule.core.geonet.bytes.Lifetime;
import org.venule.core.radio.Packet;
import org.venule.core.radio.RawFrame;

/**
 * A packet that a router has yet to send.
 *
 * @param header as the packet came, with the hops that it had left then
 * @param sender the last hop, or {@link LocationTable#NOBODY} if it came from above
 * @param since when it came
 */
record PendingPacket(Packet packet, GeoHeader header, int sender, long since) {
    boolean isFromAbove() {
        return sender == LocationTable.NOBODY;
    }

    /** The same for all copies of a packet. */
    long id() {
        return (long) header.source().address() << Integer.SIZE | header.sequenceNumber();
    }

    /** The length without the link layer's. */
    int bytes() {
        return Math.max(header.transport().headerBytes(), packet.bits() / Byte.SIZE - RawFrame.OVERHEAD_BYTES);
    }

    /** As a header would hold it, so 0 once the packet has expired. */
    long lifetimeAt(long now) {
        return Lifetime.nearest(Math.max(0, header.lifetime() - (now - since)));
    }
}
