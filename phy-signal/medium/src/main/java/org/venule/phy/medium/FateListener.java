package org.venule.phy.medium;

import org.jspecify.annotations.Nullable;
import org.venule.core.radio.Transmission;

/** Watches one node's {@link FateStream}. It is called by whichever thread runs that node, and must not call it. */
public interface FateListener {
    /**
     * A NIC has won access, or answers with an acknowledgement. The transmission goes on air at its start.
     *
     * @param onAir its frame on the medium; null for the cellular NIC, which tells of packets and not of its blocks
     */
    default void sent(String nic, Transmission transmission, @Nullable AirFrame onAir) {}

    /** A copy that a radio has detected ends now. */
    default void ended(Fate fate) {}
}
