package org.venule.phy.medium;

/** Watches the books of a node's NICs too. No entry is made up for a stream that has only other listeners. */
public interface BookListener extends FateListener {
    /** A NIC has booked a step of a copy, which need be no step on air. */
    void booked(BookEntry entry);
}
