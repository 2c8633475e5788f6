package org.venule.phy.medium;

import org.jspecify.annotations.Nullable;
import org.venule.core.nic.Loss;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.DistanceTally;

/**
 * Counts the copies that a radio has detected, by fate and distance. The counts are bytes in an array that the radio
 * holds itself, so a copy costs one cache line, and only their overflow goes on to the {@link Deliveries}.
 */
public final class FateTally {
    private static final int BINS = 64;
    private static final Loss[] LOSSES = Loss.values();
    private static final int FATES = 1 + LOSSES.length;
    private static final int OVERFLOW = 1 << Byte.SIZE;

    private FateTally() {}

    public static byte[] newCounts() {
        return new byte[FATES * BINS];
    }

    /** The number of a fate: 0 for a copy that was received. */
    public static int fateOf(@Nullable Loss loss) {
        return loss == null ? 0 : 1 + loss.ordinal();
    }

    /** @param bin of the {@link DistanceTally} */
    public static void count(byte[] counts, int fate, int bin, Deliveries rest) {
        if (bin >= BINS) {
            tallyOf(fate, rest).add(bin, 1);
        } else if (++counts[fate * BINS + bin] == 0) {
            tallyOf(fate, rest).add(bin, OVERFLOW);
        }
    }

    public static void moveTo(byte[] counts, Deliveries rest) {
        for (int at = counts.length - 1; at >= 0; at--) {
            if (counts[at] != 0) {
                tallyOf(at / BINS, rest).add(at % BINS, Byte.toUnsignedInt(counts[at]));
                counts[at] = 0;
            }
        }
    }

    private static DistanceTally tallyOf(int fate, Deliveries deliveries) {
        return fate == 0 ? deliveries.received() : LOSSES[fate - 1].tallyIn(deliveries);
    }
}
