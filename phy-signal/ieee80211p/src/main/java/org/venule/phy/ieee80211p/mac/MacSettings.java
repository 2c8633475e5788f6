package org.venule.phy.ieee80211p.mac;

import org.jspecify.annotations.Nullable;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;

/**
 * The settings of one node's MAC.
 *
 * @param queueSize the frames that a queue holds, the one on air included; 0 for no limit
 * @param switching null to stay on the control channel
 * @param acks null to send unicasts once, without acknowledgement
 * @param frameErrorRate the probability that the MAC discards a decoded data frame
 */
public record MacSettings(
        double txPowerMw,
        Bitrate bitrate,
        int queueSize,
        @Nullable Switching switching,
        @Nullable Acks acks,
        double frameErrorRate) {
    /** Alternation between the control channel and a service channel, up to {@code syncOffset} late. */
    public record Switching(Channel serviceChannel, long syncOffset) {}

    /**
     * Acknowledgements and retries.
     *
     * @param longFrameBits frames above this length have the long retry limit
     * @param errorRate the probability that the MAC discards a decoded acknowledgement
     */
    public record Acks(int bits, int shortRetryLimit, int longRetryLimit, int longFrameBits, double errorRate) {}

    public MacSettings {
        if (switching != null && acks != null) {
            throw new IllegalArgumentException("acknowledgements do not work with channel switching");
        }
    }
}
