package org.venule.phy.medium;

import org.jspecify.annotations.Nullable;
import org.venule.core.nic.Loss;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;

/**
 * What became of a copy that a radio detected.
 *
 * @param time when it ended at the receiver
 * @param distanceMeters between the antennas
 * @param powerMw the received power at the centre of its band
 * @param loss null if it was decoded, whoever it was for
 * @param sinr of a copy that was decoded; not a number for the others
 */
public record Fate(
        Transmission transmission,
        long time,
        double distanceMeters,
        double powerMw,
        @Nullable Loss loss,
        double sinr) {
    /** Null for a copy that was lost. */
    public @Nullable Reception reception() {
        return loss == null ? new Reception(transmission, time, powerMw, sinr) : null;
    }
}
