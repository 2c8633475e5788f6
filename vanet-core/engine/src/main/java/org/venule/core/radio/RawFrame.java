package org.venule.core.radio;

import org.venule.core.event.Message;

/**
 * A message that is plain bytes, as real devices send and understand them. An application receives one from a device,
 * and sends one to give a device exactly these bytes.
 *
 * @param source a 48-bit MAC address, as is {@code destination}
 * @param payload what follows the LLC/SNAP header; nobody changes the array
 */
public record RawFrame(long source, long destination, int etherType, byte[] payload) implements Message {
    /** The MAC address of all stations. */
    public static final long BROADCAST = 0xffff_ffff_ffffL;

    /** The header of an 802.11 QoS data frame (26), LLC/SNAP (8) and the checksum (4). */
    public static final int OVERHEAD_BYTES = 38;

    /** The greatest MSDU of 802.11, 2,304 bytes, without LLC/SNAP. */
    public static final int MAX_PAYLOAD_BYTES = 2296;

    /** A locally administered prefix, which a node's address follows. */
    private static final long NODE_PREFIX = 0x0256;

    /** The MAC address that stands for a node's address or for {@link Packet#BROADCAST}. */
    public static long macOf(int address) {
        return address == Packet.BROADCAST ? BROADCAST : NODE_PREFIX << Integer.SIZE | address;
    }

    /** The inverse of {@link #macOf}, with {@link Packet#BROADCAST} for all other MAC addresses. */
    public static int addressOf(long mac) {
        return mac >>> Integer.SIZE == NODE_PREFIX && (int) mac >= 0 ? (int) mac : Packet.BROADCAST;
    }

    /** A broadcast that is as long on air as this frame would really be. */
    public Packet toPacket() {
        return Packet.of(this, Byte.SIZE * (OVERHEAD_BYTES + payload.length));
    }
}
