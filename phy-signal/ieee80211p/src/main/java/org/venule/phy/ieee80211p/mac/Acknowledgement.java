package org.venule.phy.ieee80211p.mac;

import org.venule.core.event.Message;
import org.venule.core.radio.Transmission;
import org.venule.core.units.Time;

/** The message of an acknowledgement, which reaches no application. */
public record Acknowledgement() implements Message {
    /** How long a sender waits: SIFS, a slot, and the 49 µs that a PHY needs to announce a frame. */
    public static final long TIMEOUT = 94 * Time.MICROSECOND;

    public static boolean isIn(Transmission frame) {
        return frame.packet().message() instanceof Acknowledgement;
    }
}
