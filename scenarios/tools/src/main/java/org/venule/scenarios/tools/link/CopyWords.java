package org.venule.scenarios.tools.link;

import org.venule.phy.cellular.packets.CopyStep;

/** What {@code explain} says of each step of a copy in a cellular network. */
final class CopyWords {
    private CopyWords() {}

    /**
     * A clause without a full stop.
     *
     * @param node the one that has booked the step
     * @param other the node at the other end of the wire, or else the copy's recipient
     */
    static String of(CopyStep step, String node, String other) {
        String words =
                switch (step) {
                    case OFFERED -> "%1$s sends it on to %2$s";
                    case PUT_ON_WIRE ->
                        node.equals(other)
                                ? "%1$s sends it to the core, which sends it back"
                                : "%1$s puts it on the wire to %2$s";
                    case QUEUED_FOR_UNICAST -> "%1$s queues it for %2$s";
                    case QUEUED_FOR_BROADCAST -> "%1$s queues it for a broadcast";
                    case FOLLOWS_HANDOVER -> "%2$s changes its cell, and %1$s lets it follow";
                    case DELIVERED -> "%1$s receives it";
                    case UPLINK_QUEUE_FULL -> "the uplink's queue is full";
                    case DOWNLINK_QUEUE_FULL -> "the downlink's queue is full";
                    case WIRE_QUEUE_FULL -> "the queue of the wire to %2$s is full";
                    case LATE_FOR_UPLINK -> "it has outlasted its delay budget in the uplink's queue";
                    case LATE_FOR_DOWNLINK -> "it has outlasted its delay budget in the downlink's queue";
                    case UPLINK_FAILED -> "a block of it has failed in the uplink";
                    case DOWNLINK_FAILED -> "a block of it has failed in the downlink";
                    case UPLINK_CUT_OFF -> "its sender has changed or lost its cell while sending it";
                    case DOWNLINK_CUT_OFF -> "%2$s has changed or lost its cell while it was being sent";
                    case NOT_FORWARDED ->
                        "%2$s has left the cell in which it waited, with handoverForwarding off or for no other cell";
                    case BROADCAST_MISSED -> "%2$s has changed or lost its cell, and missed the broadcast";
                    case SENDER_LEFT -> "its sender has left the run";
                    case RECIPIENT_LEFT -> "%2$s has left the run";
                    case NO_CELL -> "no cell serves %2$s";
                    case NO_SERVER -> "it is a broadcast, and the network has no server";
                    case UNKNOWN_ADDRESS -> "%2$s is no terminal or server that it can reach, or has left the run";
                    case NO_WIRE -> "no wire leads from there to a base station";
                    case LOST_ON_WIRE -> "the wire to %2$s has lost it";
                };
        return words.formatted(node, other);
    }
}
