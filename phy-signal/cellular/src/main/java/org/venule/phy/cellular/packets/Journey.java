package org.venule.phy.cellular.packets;

import org.venule.core.radio.Packet;

/**
 * A packet on its way, with the time that it has spent so far. What is neither waiting nor air is the core's.
 *
 * @param origin the address of the node that has sent it first
 * @param number counts the packets of that node
 * @param sentAt when that node's NIC got it
 * @param waiting in the queues of terminals and cells, up to the start of the first slot that carries a part of it
 * @param air from there until all of it is decoded, with retransmissions
 */
public record Journey(Packet packet, int origin, long number, long sentAt, long waiting, long air) {
    public static Journey beginning(Packet packet, int origin, long number, long now) {
        return new Journey(packet, origin, number, now, 0, 0);
    }

    public Journey after(long moreWaiting, long moreAir) {
        return new Journey(packet, origin, number, sentAt, waiting + moreWaiting, air + moreAir);
    }

    public Journey with(Packet next) {
        return new Journey(next, origin, number, sentAt, waiting, air);
    }

    /** On air, whole bytes and at least one. */
    public int bits() {
        return (int) Math.min(Integer.MAX_VALUE, Byte.SIZE * Math.max(1, (packet.bits() + 7L) / Byte.SIZE));
    }
}
