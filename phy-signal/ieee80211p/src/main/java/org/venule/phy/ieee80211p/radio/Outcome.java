package org.venule.phy.ieee80211p.radio;

import org.jspecify.annotations.Nullable;
import org.venule.core.nic.Loss;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.DistanceTally;

/**
 * How a copy is counted at present. It is counted when its frame goes on air, as what it most likely becomes, and the
 * counts are corrected when that changes.
 */
enum Outcome {
    UNDETECTED(null, -1),
    /** Detected, and not locked on to or not yet decided. */
    NOT_LOCKED(Loss.NOT_LOCKED, -1),
    SENDING(Loss.SENDING, RadioTable.WHILE_SENDING),
    NOISE(Loss.NOISE, -1),
    INTERFERENCE(Loss.INTERFERENCE, RadioTable.COLLIDED),
    DECODED(null, RadioTable.DECODED),
    /** To the radio's own counts, as to Veins', it is decoded. */
    FRAME_ERROR(Loss.FRAME_ERROR, RadioTable.DECODED);

    private static final Outcome[] ALL = values();

    final @Nullable Loss loss;

    /** The field of the {@link RadioTable} that counts it, or -1. */
    final int counter;

    Outcome(@Nullable Loss loss, int counter) {
        this.counter = counter;
        this.loss = loss;
    }

    static Outcome of(int ordinal) {
        return ALL[ordinal];
    }

    /** The tally of a copy that is detected. */
    DistanceTally tallyIn(Deliveries deliveries) {
        return loss == null ? deliveries.received() : loss.tallyIn(deliveries);
    }
}
