package org.venule.phy.ieee80211p.mac;

import java.util.ArrayDeque;
import org.venule.core.nic.AccessCategory;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Packet;

/** The frames of one access category, with its contention window and backoff count. */
final class EdcaQueue {
    /** A packet that waits. It stays in its queue until it has been sent or given up. */
    record Entry(Packet packet, long number, long queuedAt, Bitrate bitrate, double powerMw) {}

    final AccessCategory category;
    final ArrayDeque<Entry> entries = new ArrayDeque<>(2);
    int backoffSlots;
    int retries;
    boolean firstWasOnAir;

    int window;

    EdcaQueue(AccessCategory category) {
        this.category = category;
        window = category.minWindow;
    }

    long accessTime(long idleSince, long now) {
        return category.accessTime(idleSince, backoffSlots, now);
    }

    /** Counts down for a spell in which the channel was idle, and tells whether the count ran out within it. */
    boolean countDown(long idleTime) {
        if (idleTime < category.aifs) {
            return false;
        }
        long left = backoffSlots - 1 - (idleTime - category.aifs) / AccessCategory.SLOT;
        backoffSlots = (int) Math.max(0, left);
        return left < 0;
    }

    /** Removes the first frame, which has been sent or given up. */
    Packet finishFirst() {
        retries = 0;
        firstWasOnAir = false;
        return entries.remove().packet();
    }
}
