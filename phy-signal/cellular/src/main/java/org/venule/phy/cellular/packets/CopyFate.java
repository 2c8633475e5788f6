package org.venule.phy.cellular.packets;

/** What becomes of a packet on its way to one of its recipients. */
public enum CopyFate {
    DELIVERED("CopiesDelivered", "delivered"),
    /** A queue of a terminal, a cell or a wire had no room. */
    QUEUE_FULL("LostInFullQueue", "in a full queue"),
    /** It has waited for longer than its delay budget. */
    TOO_LATE("LostToDelayBudget", "too late"),
    /** A block was not decoded at its last transmission. */
    ON_AIR("LostOnAir", "lost on air"),
    /** It was being sent when the terminal changed or lost its cell, or was not forwarded. */
    IN_HANDOVER("LostInHandover", "in handovers"),
    /** Its terminal has left the run. */
    ON_LEAVING("LostOnLeaving", "left"),
    /** No cell serves its destination, or no wire leads there. */
    UNREACHABLE("LostUnreachable", "unreachable"),
    ON_WIRE("LostOnWire", "lost on wires");

    /** Its name in the results. */
    public final String scalar;

    /** What follows a number of such copies in a sentence. */
    public final String words;

    CopyFate(String scalar, String words) {
        this.scalar = scalar;
        this.words = words;
    }
}
