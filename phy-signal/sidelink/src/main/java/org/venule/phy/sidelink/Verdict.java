package org.venule.phy.sidelink;

import org.jspecify.annotations.Nullable;
import org.venule.core.nic.Loss;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.DistanceTally;

/** What became of a copy, as a small number that can index an array and so spare a branch. */
final class Verdict {
    private static final int CONTROL_LOST = 1;
    private static final int DATA_LOST = 1 << 1;
    private static final int LOST_TO_NOISE = 1 << 2;

    /** The radio was sending, and so decoded nothing. */
    static final int SENDING = 1 << 3;

    /** All verdicts are less than this. */
    static final int COUNT = SENDING + 1;

    private Verdict() {}

    /**
     * Each argument is 1 or 0.
     *
     * @param losesAlone whether the same draws would have lost the copy without interference
     */
    static int of(int losesControl, int losesData, int losesAlone) {
        return losesControl * CONTROL_LOST
                | losesData * DATA_LOST
                | (losesControl | losesData) * losesAlone * LOST_TO_NOISE;
    }

    /** 1 if the radio has tried to decode the control information and failed, and else 0. */
    static int controlLosses(int verdict) {
        return verdict & CONTROL_LOST;
    }

    static boolean hasControl(int verdict) {
        return (verdict & (CONTROL_LOST | SENDING)) == 0;
    }

    /** 1 for a copy that was decoded, and else 0. */
    static int decoded(int verdict) {
        return verdict - 1 >>> 31;
    }

    /** Null for a copy that was decoded. */
    static @Nullable Loss lossOf(int verdict) {
        if (verdict == 0) {
            return null;
        }
        return verdict == SENDING ? Loss.SENDING : (verdict & LOST_TO_NOISE) != 0 ? Loss.NOISE : Loss.INTERFERENCE;
    }

    static DistanceTally tallyOf(int verdict, Deliveries deliveries) {
        Loss loss = lossOf(verdict);
        return loss == null ? deliveries.received() : loss.tallyIn(deliveries);
    }
}
