package org.venule.phy.radio;

import java.util.Arrays;
import org.venule.core.radio.Channel;
import org.venule.phy.propagation.Links;

/**
 * The power of all copies in the air at one radio, and its peak under the frame that the radio is locked on to. It
 * keeps running sums, so a copy costs a few additions however many others there are. Neighbouring channels share the
 * sample at their common edge.
 */
final class Interference {
    private static final int ALL_SAMPLES = 2 * Channel.values().length + 1;
    /** The peaks lie behind the sums in the same array, which saves a cache miss for each copy. */
    private static final int PEAKS = ALL_SAMPLES;

    private final double[] powersMw = new double[ALL_SAMPLES + Links.SAMPLES];
    private int copies;

    static int firstSampleOf(Channel channel) {
        return 2 * channel.ordinal();
    }

    void add(int firstSample, double low, double centre, double high) {
        copies++;
        powersMw[firstSample] += low;
        powersMw[firstSample + 1] += centre;
        powersMw[firstSample + 2] += high;
    }

    /** When the last copy leaves, all sums return to exactly zero, so rounding errors do not pile up. */
    void remove(int firstSample, double low, double centre, double high) {
        if (--copies == 0) {
            Arrays.fill(powersMw, 0, ALL_SAMPLES, 0);
        } else {
            powersMw[firstSample] -= low;
            powersMw[firstSample + 1] -= centre;
            powersMw[firstSample + 2] -= high;
        }
    }

    double sumAt(int sample) {
        return powersMw[sample];
    }

    void forgetPeaks() {
        powersMw[PEAKS] = 0;
        powersMw[PEAKS + 1] = 0;
        powersMw[PEAKS + 2] = 0;
    }

    /** A sum falls only when a copy ends, so a call before each end finds the peak. */
    void notePeaks(int firstSample) {
        for (int i = 0; i < Links.SAMPLES; i++) {
            if (powersMw[firstSample + i] > powersMw[PEAKS + i]) {
                powersMw[PEAKS + i] = powersMw[firstSample + i];
            }
        }
    }

    /** The SINR at one of the three samples of the locked frame, whose own power is part of the peak. */
    double sinr(int sample, double signalMw, double noiseMw) {
        return signalMw / (noiseMw + Math.max(0, powersMw[PEAKS + sample] - signalMw));
    }
}
