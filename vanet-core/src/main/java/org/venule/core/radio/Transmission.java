package org.venule.core.radio;

import org.venule.core.event.Message;

/**
 * A packet on air.
 *
 * @param sender the address of the node that sends
 * @param packetNumber counts the sender's packets; a retry keeps it, and an acknowledgement repeats it
 * @param queuedAt when the application handed the packet to the MAC
 * @param start when the frame goes on air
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
    /** The message of an acknowledgement, which reaches no application. */
    public record Acknowledgement() implements Message {}

    public long duration() {
        return bitrate.airTime(packet.bits());
    }

    public boolean isAcknowledgement() {
        return packet.message() instanceof Acknowledgement;
    }
}
