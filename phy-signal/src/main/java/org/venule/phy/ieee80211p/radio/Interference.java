package org.venule.phy.ieee80211p.radio;

import static org.venule.phy.ieee80211p.radio.CopyRing.NONE;

import java.util.List;
import org.venule.core.radio.Channel;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Band;

/**
 * The power of other copies at a radio. Nobody keeps a running sum: it is added up along the radio's chain in the {@link
 * CopyRing}, always in that order, and only where a bound does not settle the decision.
 */
final class Interference {
    /** Interference matters to a frame only after this. */
    private static final long PREAMBLE = 32 * Time.MICROSECOND;

    private static final List<Channel> CHANNELS = List.of(Channel.values());
    private static final int CENTRE = 1;

    private Interference() {}

    /**
     * A bound on {@link #leastSinr}: what the strongest single copy on the frame's channel leaves of its centre. The
     * walk ends once that is below {@code enough}.
     *
     * @param last the last copy of the radio's chain
     */
    static double greatestSinr(CopyRing ring, long last, long locked, double noiseMw, double enough) {
        long from = ring.startOf(locked) + PREAMBLE;
        long to = ring.endOf(locked);
        int channel = ring.channelOf(locked);
        double signalMw = ring.powerMw(locked, CENTRE);
        double fatalMw = signalMw / enough - noiseMw;
        double strongestMw = 0;
        for (long copy = last; copy != NONE && strongestMw <= fatalMw; copy = ring.before(copy, from)) {
            if (copy != locked && ring.endOf(copy) > from && ring.startOf(copy) < to && ring.channelOf(copy) == channel) {
                strongestMw = Math.max(strongestMw, ring.powerMw(copy, CENTRE));
            }
        }
        return signalMw / (noiseMw + strongestMw);
    }

    /** The SINR at the worst sample and the worst moment of a frame that ends now. */
    static double leastSinr(CopyRing ring, long last, long locked, double noiseMw) {
        long from = ring.startOf(locked) + PREAMBLE;
        long to = ring.endOf(locked);
        int channel = ring.channelOf(locked);
        double least = Double.POSITIVE_INFINITY;
        // The sum falls only when a copy ends, so it peaks just before an end that follows a start.
        for (long moment = to; moment > from; ) {
            long lastStart = from;
            long lastEnd = from;
            double low = 0;
            double centre = 0;
            double high = 0;
            for (long copy = last; copy != NONE; copy = ring.before(copy, from)) {
                if (ring.startOf(copy) >= moment || copy == locked) {
                    continue;
                }
                lastStart = Math.max(lastStart, ring.startOf(copy));
                if (ring.endOf(copy) < moment) {
                    lastEnd = Math.max(lastEnd, ring.endOf(copy));
                } else {
                    low += powerMwAt(ring, copy, channel, 0);
                    centre += powerMwAt(ring, copy, channel, 1);
                    high += powerMwAt(ring, copy, channel, 2);
                }
            }
            least = Math.min(least, ring.powerMw(locked, 0) / (noiseMw + low));
            least = Math.min(least, ring.powerMw(locked, 1) / (noiseMw + centre));
            least = Math.min(least, ring.powerMw(locked, 2) / (noiseMw + high));
            moment = lastEnd > lastStart ? firstEndAfter(ring, last, lastStart) : lastEnd;
        }
        return least;
    }

    /** Back to there the sum only grows, because copies join it and none leaves. */
    private static long firstEndAfter(CopyRing ring, long last, long time) {
        long first = Time.NEVER;
        for (long copy = last; copy != NONE; copy = ring.before(copy, time)) {
            first = ring.endOf(copy) > time ? Math.min(first, ring.endOf(copy)) : first;
        }
        return first;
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
