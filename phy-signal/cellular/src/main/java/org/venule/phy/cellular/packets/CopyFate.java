package org.venule.phy.cellular.packets;

/** What becomes of a packet on its way to one of its recipients, under the name that the results have for it. */
public enum CopyFate {
    DELIVERED("CopiesDelivered"),
    /** A queue of a terminal, a cell or a wire had no room. */
    QUEUE_FULL("LostInFullQueue"),
    /** It has waited for longer than its delay budget. */
    TOO_LATE("LostToDelayBudget"),
    /** A block was not decoded at its last transmission. */
    ON_AIR("LostOnAir"),
    /** It was being sent when the terminal changed or lost its cell, or was not forwarded. */
    IN_HANDOVER("LostInHandover"),
    /** Its terminal has left the run. */
    ON_LEAVING("LostOnLeaving"),
    /** No cell serves its destination, or no wire leads there. */
    UNREACHABLE("LostUnreachable"),
    ON_WIRE("LostOnWire");

    final String scalar;

    CopyFate(String scalar) {
        this.scalar = scalar;
    }
}
