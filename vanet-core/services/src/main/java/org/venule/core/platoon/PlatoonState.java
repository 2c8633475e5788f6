package org.venule.core.platoon;

/** A vehicle's part in a platoon. The series {@code platoonState} has these in their order, from 0. */
public enum PlatoonState {
    /** It is the first of its platoon, which may have no other member. */
    LEADING,
    /** It has been admitted, or hears beacons again, and closes its gap. */
    CLOSING,
    /** It keeps the platoon's gap. */
    FOLLOWING,
    /** It lacks the beacons that CACC needs, and keeps a safe gap by radar. */
    FALLBACK,
    /** It opens its gap and makes for another lane. */
    LEAVING,
    /** SUMO's driver has it. */
    LEFT;

    boolean isInPlatoon() {
        return this != LEAVING && this != LEFT;
    }

    boolean isFollower() {
        return isInPlatoon() && this != LEADING;
    }
}
