package org.venule.phy.ieee80211p.radio;

import static org.venule.phy.ieee80211p.radio.CopyRing.END;
import static org.venule.phy.ieee80211p.radio.CopyRing.NONE;
import static org.venule.phy.ieee80211p.radio.CopyRing.POWERS;
import static org.venule.phy.ieee80211p.radio.CopyRing.START;

import java.util.List;
import org.venule.core.radio.Channel;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Band;

/**
 * The power of other copies at a radio. Nobody keeps a running sum: it is added up along the radio's chain in the
 * {@link CopyRing}, always in that order, and only where a bound does not settle the decision.
 */
final class Interference {
    /** Interference matters to a frame only after this. */
    private static final long PREAMBLE = 32 * Time.MICROSECOND;

    private static final List<Channel> CHANNELS = List.of(Channel.values());
    private static final int CENTRE = 1;

    private Interference() {}

    /**
     * The SINR at the worst sample and the worst moment of a locked frame. Once a single copy is found that alone takes
     * it below {@code hopeless}, it is 0.
     *
     * @param last the last copy of the radio's chain
     */
    static double leastSinr(CopyRing ring, long last, long locked, double noiseMw, double hopeless) {
        long[] words = ring.words();
        int own = ring.at(locked);
        long from = words[own + START] + PREAMBLE;
        int channel = ring.channelOf(locked);
        double fatalMw = power(words, own, CENTRE) / hopeless - noiseMw;
        double lowPeak = 0;
        double centrePeak = 0;
        double highPeak = 0;
        // The sum rises only when a copy starts, and so peaks at the last start before some end.
        for (long moment = words[own + END]; moment > from; ) {
            long lastStart = from;
            long lastEnd = from;
            double low = 0;
            double centre = 0;
            double high = 0;
            for (long copy = last; copy != NONE; copy = ring.before(copy, from)) {
                int at = ring.at(copy);
                long start = words[at + START];
                long end = words[at + END];
                if (start >= moment || end <= from || at == own) {
                    continue;
                }
                boolean isOnChannel = ring.channelOf(copy) == channel;
                if (isOnChannel && power(words, at, CENTRE) > fatalMw) {
                    return 0;
                }
                lastStart = Math.max(lastStart, start);
                if (end < moment) {
                    lastEnd = Math.max(lastEnd, end);
                } else if (isOnChannel) {
                    low += power(words, at, 0);
                    centre += power(words, at, 1);
                    high += power(words, at, 2);
                } else {
                    low += leakMw(ring, copy, channel, 0);
                    centre += leakMw(ring, copy, channel, 1);
                    high += leakMw(ring, copy, channel, 2);
                }
            }
            lowPeak = Math.max(lowPeak, low);
            centrePeak = Math.max(centrePeak, centre);
            highPeak = Math.max(highPeak, high);
            // Back to the last start, copies only join the sum.
            moment = lastEnd > lastStart ? lastStart + 1 : lastEnd;
        }
        return Math.min(
                power(words, own, 0) / (noiseMw + lowPeak),
                Math.min(power(words, own, 1) / (noiseMw + centrePeak), power(words, own, 2) / (noiseMw + highPeak)));
    }

    private static double power(long[] words, int at, int sample) {
        return Double.longBitsToDouble(words[at + POWERS + sample]);
    }

    /** What a copy adds to sample 0, 1 or 2 of the channel with that ordinal. */
    static double powerMwAt(CopyRing ring, long copy, int channel, int sample) {
        return ring.channelOf(copy) == channel ? ring.powerMw(copy, sample) : leakMw(ring, copy, channel, sample);
    }

    /**
     * Neighbouring channels share the sample at their common edge. Of another technology, a channel takes the share
     * that falls within it, and an edge the greater of its two channels' shares.
     */
    private static double leakMw(CopyRing ring, long copy, int channel, int sample) {
        int neighbour = channel + sample - CENTRE;
        if (ring.channelOf(copy) != CopyRing.OTHER_TECHNOLOGY) {
            return ring.channelOf(copy) == neighbour ? ring.powerMw(copy, 2 - sample) : 0;
        }
        Band band = ring.frameOf(copy).band();
        return Math.max(shareOf(band, channel), shareOf(band, neighbour)) * ring.powerMw(copy, CENTRE);
    }

    private static double shareOf(Band band, int channel) {
        return channel < 0 || channel == CHANNELS.size() ? 0 : band.shareWithin(Band.of(CHANNELS.get(channel)));
    }
}
