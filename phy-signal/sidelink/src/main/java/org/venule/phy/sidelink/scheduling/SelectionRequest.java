package org.venule.phy.sidelink.scheduling;

import java.util.function.LongPredicate;

/**
 * What the MAC asks of sensing.
 *
 * @param now the slot of the request
 * @param lastSlot the end of the selection window
 * @param length the number of subchannels
 * @param periodSlots the period with which the resource will be used, or 0
 * @param uses how many of those uses must be free, the first included
 * @param isTaken tells the slots in which the radio will send something else; they have no candidates
 */
record SelectionRequest(
        long now, long lastSlot, int length, int priority, int periodSlots, int uses, LongPredicate isTaken) {}
