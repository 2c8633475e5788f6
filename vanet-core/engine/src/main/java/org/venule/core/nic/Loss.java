package org.venule.core.nic;

import org.venule.core.stats.Deliveries;
import org.venule.core.stats.DistanceTally;

/** Why a copy that a radio detected was not received. */
public enum Loss {
    /** The radio was sending at the copy's start or end. */
    SENDING,
    /** The radio was locked on to another frame, or tuned to another channel. */
    NOT_LOCKED,
    /** The radio tried to decode it, and noise would have spoilt it even without interference. */
    NOISE,
    /** The radio tried to decode it, and would have succeeded without interference. */
    INTERFERENCE,
    /** The radio decoded it, and the MAC's error rate discarded it. */
    FRAME_ERROR;

    /** The tally that counts a loss of this kind. */
    public DistanceTally tallyIn(Deliveries deliveries) {
        return switch (this) {
            case SENDING -> deliveries.halfDuplex();
            case NOISE -> deliveries.noise();
            case NOT_LOCKED -> deliveries.notLocked();
            case INTERFERENCE -> deliveries.interference();
            case FRAME_ERROR -> deliveries.frameError();
        };
    }
}
