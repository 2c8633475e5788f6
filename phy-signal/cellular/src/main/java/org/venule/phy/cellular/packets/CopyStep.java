package org.venule.phy.cellular.packets;

import org.jspecify.annotations.Nullable;

/** What a node does with a copy. Its way begins with {@link #OFFERED}, and ends with the one step that has a fate. */
public enum CopyStep {
    /** By the NIC of its origin, or by that of a server which sends the packet on. */
    OFFERED(null),
    PUT_ON_WIRE(null),
    QUEUED_FOR_UNICAST(null),
    QUEUED_FOR_BROADCAST(null),
    /** It leaves the queue of the cell that its terminal has left. */
    FOLLOWS_HANDOVER(null),
    DELIVERED(CopyFate.DELIVERED),
    UPLINK_QUEUE_FULL(CopyFate.QUEUE_FULL),
    DOWNLINK_QUEUE_FULL(CopyFate.QUEUE_FULL),
    WIRE_QUEUE_FULL(CopyFate.QUEUE_FULL),
    LATE_FOR_UPLINK(CopyFate.TOO_LATE),
    LATE_FOR_DOWNLINK(CopyFate.TOO_LATE),
    UPLINK_FAILED(CopyFate.ON_AIR),
    DOWNLINK_FAILED(CopyFate.ON_AIR),
    /** It was on air or in HARQ when its terminal changed or lost its cell. */
    UPLINK_CUT_OFF(CopyFate.IN_HANDOVER),
    DOWNLINK_CUT_OFF(CopyFate.IN_HANDOVER),
    /** It waited in a cell that its terminal has left, and forwarding is off or no other cell has taken over. */
    NOT_FORWARDED(CopyFate.IN_HANDOVER),
    /** Its recipient was no longer in the cell that broadcast it, or not yet connected. */
    BROADCAST_MISSED(CopyFate.IN_HANDOVER),
    SENDER_LEFT(CopyFate.ON_LEAVING),
    RECIPIENT_LEFT(CopyFate.ON_LEAVING),
    NO_CELL(CopyFate.UNREACHABLE),
    /** A terminal's broadcast in a network without servers. */
    NO_SERVER(CopyFate.UNREACHABLE),
    UNKNOWN_ADDRESS(CopyFate.UNREACHABLE),
    NO_WIRE(CopyFate.UNREACHABLE),
    LOST_ON_WIRE(CopyFate.ON_WIRE);

    /** Null if the copy's way goes on. */
    public final @Nullable CopyFate fate;

    CopyStep(@Nullable CopyFate fate) {
        this.fate = fate;
    }
}
