package org.venule.core.wire;

import java.math.BigDecimal;
import org.venule.core.units.Time;

/**
 * One direction of a wire, as OMNeT++'s {@code DatarateChannel} describes it.
 *
 * @param delay from the start of a bit to its arrival, in picoseconds
 * @param jitter the mean of a further, exponentially distributed delay
 * @param bitsPerSecond 0 for a wire on which a packet takes no time
 */
public record WireSettings(long delay, long jitter, double bitsPerSecond, double bitErrorRate, double packetErrorRate) {
    /** Keeps the sum of a wire's delays far from the end of time. */
    public static final double MAX_DELAY_SECONDS = 3600;

    /** How long the wire is busy with a packet, in picoseconds. */
    double duration(int bits) {
        return bitsPerSecond == 0 ? 0 : Math.rint(bits / bitsPerSecond * Time.SECOND);
    }

    double lossProbability(int bits) {
        return 1 - (1 - packetErrorRate) * (bitErrorRate == 0 ? 1 : StrictMath.pow(1 - bitErrorRate, bits));
    }

    @Override
    public String toString() {
        String rate =
                BigDecimal.valueOf(bitsPerSecond / 1e6).stripTrailingZeros().toPlainString();
        return Time.format(delay) + " s" + (jitter == 0 ? "" : ", jitter " + Time.format(jitter) + " s")
                + (bitsPerSecond == 0 ? "" : ", " + rate + " Mbps") + (lossProbability(1) == 0 ? "" : ", with losses");
    }
}
