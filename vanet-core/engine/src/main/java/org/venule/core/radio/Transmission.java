package org.venule.core.radio;

import org.jspecify.annotations.Nullable;

/**
 * A packet on air.
 *
 * @param sender the address of the node that sends
 * @param packetNumber counts the sender's packets; a retry keeps it, and an acknowledgement repeats it
 * @param queuedAt when the packet reached the NIC, below any gate and layer
 * @param start when the frame goes on air
 * @param channel on the sidelink, the one that is nearest to the carrier
 * @param bitrate on the sidelink, the one that is nearest to the rate of the whole pool
 * @param powerMw the transmit power
 * @param sidelink null for a frame of IEEE 802.11p
 */
public record Transmission(
        int sender,
        Packet packet,
        long packetNumber,
        long queuedAt,
        long start,
        Channel channel,
        Bitrate bitrate,
        double powerMw,
        @Nullable SidelinkSlot sidelink) {

    /** A frame of IEEE 802.11p. */
    public Transmission(
            int sender,
            Packet packet,
            long packetNumber,
            long queuedAt,
            long start,
            Channel channel,
            Bitrate bitrate,
            double powerMw) {
        this(sender, packet, packetNumber, queuedAt, start, channel, bitrate, powerMw, null);
    }

    /** This transmission with another packet. */
    public Transmission withPacket(Packet other) {
        return new Transmission(sender, other, packetNumber, queuedAt, start, channel, bitrate, powerMw, sidelink);
    }

    /** How long the frame is on air, in picoseconds. */
    public long duration() {
        return sidelink == null ? bitrate.airTime(packet.bits()) : sidelink.airTime();
    }
}
