package org.venule.core.access;

import org.venule.core.radio.Packet;

/** A queue of IEEE 802.11p as it backs off. Venule implements this interface, and later releases may add methods. */
public interface Contention {
    /** Why a queue backs off. */
    enum Cause {
        /** Its packet has been sent, and acknowledged if it had to be. */
        SENT,
        /** Its unicast has had the last retry in vain. */
        GIVEN_UP,
        /** Its unicast was not acknowledged, and will be sent again. */
        RETRY,
        /** A higher queue of the same radio has won in the same slot. */
        INTERNAL_COLLISION,
        /** A packet has found the queue empty and the channel busy. */
        BUSY,
        /** A packet waits in the guard after a change of channels. */
        GUARD
    }

    /** Why it backs off. */
    Cause cause();

    /** The packet that waits first, or that has just left the queue. Its user priority tells the queues apart. */
    Packet packet();

    /** How often the packet that waits has not been acknowledged. */
    int retries();

    /** The queue's window so far; at first {@link #minWindow}. */
    int window();

    /** The standard's CWmin for this queue. */
    int minWindow();

    /** The standard's CWmax for this queue. */
    int maxWindow();

    /** Uniform from 0 to {@code window}, both included, from the MAC's own random numbers. */
    int draw(int window);
}
