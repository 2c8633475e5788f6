package org.venule.phy.cellular.channel;

import org.apache.commons.math3.util.FastMath;
import org.venule.phy.cellular.frame.Carrier;

/**
 * The uplink's open-loop power control (3GPP TS 38.213, 7.1.1). A terminal sends P0 plus a share of its loss on each
 * resource block, as long as all its blocks together stay within its greatest power.
 *
 * @param nominalMw P0, for a block of 15 kHz subcarriers
 * @param alpha the share of the loss in decibels that it makes up for
 */
public record PowerControl(double nominalMw, double alpha) {
    /** On each block of a terminal with that gain to its cell, if it has the power. */
    public double blockPowerMw(Carrier carrier, double gain) {
        return nominalMw * (1 << carrier.numerology()) * FastMath.pow(gain, -alpha);
    }
}
