package org.venule.core.access;

import org.venule.core.units.Dbm;

/**
 * How a packet is sent.
 *
 * @param mcs the scheme of modulation and coding. In IEEE 802.11p it is the place among the values of {@link
 *     org.venule.core.radio.Bitrate}, from 0 for 3 Mbit/s to 7 for 27 Mbit/s. On the sidelink it is as the key
 *     {@code mcs}
 */
public record PowerAndRate(double powerMw, int mcs) {
    /** The same rate with another power. */
    public PowerAndRate withPower(Dbm power) {
        return new PowerAndRate(power.milliwatts(), mcs);
    }

    /** The same power with another rate. */
    public PowerAndRate withMcs(int scheme) {
        return new PowerAndRate(powerMw, scheme);
    }
}
