package org.venule.phy.medium;

import org.venule.core.radio.Transmission;
import org.venule.phy.propagation.Emission;

/** Watches one node's {@link FateStream}. It is called by whichever thread runs that node, and must not call it. */
public interface FateListener {
    /** A NIC has won access, or answers with an acknowledgement. The frame goes on air at its start. */
    default void sent(String nic, Transmission transmission, Emission emission) {
        sent(nic, transmission);
    }

    /** The same for every NIC, also for the cellular one, whose blocks are no emissions on the medium. */
    default void sent(String nic, Transmission transmission) {}

    /** The same with the frame's time on air, which a transmission knows only for the built-in NICs. */
    default void sent(String nic, Transmission transmission, Emission emission, long duration) {
        sent(nic, transmission, emission);
    }

    /** A copy that a radio has detected ends now. */
    default void ended(Fate fate) {}
}
