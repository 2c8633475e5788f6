package org.venule.phy.cellular.packets;

import java.util.List;

/**
 * What one grant carries, and each retransmission again.
 *
 * @param start that of the slot of its first transmission
 * @param bitsLeft what stays in the sender's queues, which is a terminal's buffer status report
 * @param priorityLeft that of the most urgent of those queues
 */
public record TransportBlock(long start, List<Part> parts, long bitsLeft, int priorityLeft) {
    /** A whole packet, or a segment of one. */
    public record Part(QueuedPacket packet, int bits, boolean isFirst, boolean isLast) {}

    /** The copies whose last part it has. With this block they have left the sender's queues. */
    public int copiesEnding() {
        int copies = 0;
        for (Part part : parts) {
            copies += part.isLast ? part.packet.copies() : 0;
        }
        return copies;
    }
}
