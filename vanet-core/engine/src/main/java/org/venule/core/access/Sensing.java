package org.venule.core.access;

import java.util.List;

/**
 * What a sidelink radio knows of the slots in its sensing window. A rule may keep this object, which always tells the
 * present. Venule implements this interface, and later releases may add methods.
 */
public interface Sensing {
    /**
     * A resource that another radio has named in its control information.
     *
     * @param length the number of subchannels
     * @param periodSlots after which it will be used again, or 0
     * @param priority from 1, the highest, to 8
     * @param rsrpMw the power with which one resource element of that radio arrived
     */
    record Reservation(Resource resource, int length, int periodSlots, int priority, double rsrpMw) {}

    /** In picoseconds. */
    long slotDuration();

    /** How many the pool has. */
    int subchannels();

    /** The oldest slot of the window. It lies after the last one while the radio has sensed nothing. */
    long firstSlot();

    /** The newest slot of the window. */
    long lastSlot();

    /** Whether a slot lies in the window, and the radio has listened in it and not sent. */
    boolean wasMonitored(long slot);

    /** The power on a subchannel (S-RSSI), noise included, in a slot that {@link #wasMonitored was monitored}. */
    double powerMw(long slot, int subchannel);

    /** From the control information that was decoded in the window and still reserves something, oldest first. */
    List<Reservation> reservations();
}
