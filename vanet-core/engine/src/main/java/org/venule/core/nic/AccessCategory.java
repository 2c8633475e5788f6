package org.venule.core.nic;

import org.venule.core.units.Time;

/** The EDCA parameters of IEEE 802.11p, from the highest priority to the lowest. */
public enum AccessCategory {
    VOICE(2, 3, 7),
    VIDEO(3, 7, 15),
    BEST_EFFORT(6, 15, 1023),
    BACKGROUND(9, 15, 1023);

    public static final long SIFS = 32 * Time.MICROSECOND;
    public static final long SLOT = 13 * Time.MICROSECOND;

    public final long aifs;
    public final int minWindow;
    public final int maxWindow;

    AccessCategory(int aifsSlots, int minWindow, int maxWindow) {
        this.aifs = SIFS + aifsSlots * SLOT;
        this.minWindow = minWindow;
        this.maxWindow = maxWindow;
    }

    public static AccessCategory of(int userPriority) {
        return switch (userPriority) {
            case 6, 7 -> VOICE;
            case 4, 5 -> VIDEO;
            case 1, 2 -> BACKGROUND;
            default -> BEST_EFFORT;
        };
    }

    /**
     * When a frame that is ready at {@code readyAt} may be sent: after AIFS and the backoff, or, if that moment has
     * passed, at the next slot boundary.
     */
    public long accessTime(long idleSince, int backoffSlots, long readyAt) {
        long aifsEnd = idleSince + aifs;
        long backoffEnd = aifsEnd + backoffSlots * SLOT;
        return readyAt <= backoffEnd ? backoffEnd : readyAt - (readyAt - aifsEnd) % SLOT + SLOT;
    }
}
