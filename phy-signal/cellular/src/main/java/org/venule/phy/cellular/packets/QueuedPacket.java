package org.venule.phy.cellular.packets;

/**
 * A packet in the queues of a terminal or a cell. Its parts know it by its identity.
 *
 * @param since when it entered them
 * @param recipients the addresses for which a cell broadcasts it, which nobody changes; empty for any other packet
 */
public record QueuedPacket(Journey journey, long since, int[] recipients) {
    private static final int[] NONE = {};

    public QueuedPacket(Journey journey, long since) {
        this(journey, since, NONE);
    }

    /** How often the books count it. */
    public int copies() {
        return Math.max(1, recipients.length);
    }
}
