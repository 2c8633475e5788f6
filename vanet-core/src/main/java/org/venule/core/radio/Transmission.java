package org.venule.core.radio;

/**
 * A packet on air.
 *
 * @param sender the address of the node that sends
 * @param packetNumber counts the sender's packets; a retry keeps it, and an acknowledgement repeats it
 * @param queuedAt when the application handed the packet to the MAC
 * @param start when the frame goes on air
 * @param powerMw the transmit power
 */
public record Transmission(
        int sender,
        Packet packet,
        long packetNumber,
        long queuedAt,
        long start,
        Channel channel,
        Bitrate bitrate,
        double powerMw) {

    /** How long the frame is on air, in picoseconds. */
    public long duration() {
        return bitrate.airTime(packet.bits());
    }
}
