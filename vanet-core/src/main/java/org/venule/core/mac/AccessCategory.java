package org.venule.core.mac;

import org.venule.core.units.Time;

/** The EDCA parameters of IEEE 802.11p, from the highest priority to the lowest. */
public enum AccessCategory {
    VOICE(2, 3, 7),
    VIDEO(3, 7, 15),
    BEST_EFFORT(6, 15, 1023),
    BACKGROUND(9, 15, 1023);

    static final long SLOT = 13 * Time.MICROSECOND;

    final long aifs;
    final int minWindow;
    final int maxWindow;

    AccessCategory(int aifsSlots, int minWindow, int maxWindow) {
        this.aifs = Radio.SIFS + aifsSlots * SLOT;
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
    long accessTime(long idleSince, int backoffSlots, long readyAt) {
        long aifsEnd = idleSince + aifs;
        long backoffEnd = aifsEnd + backoffSlots * SLOT;
        return readyAt <= backoffEnd ? backoffEnd : readyAt - (readyAt - aifsEnd) % SLOT + SLOT;
    }
}
