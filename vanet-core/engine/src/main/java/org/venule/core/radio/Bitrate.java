package org.venule.core.radio;

import java.util.Arrays;
import java.util.Optional;
import org.venule.core.units.Time;

/** The rates of the OFDM PHY on a 10 MHz channel (IEEE 802.11-2012, clause 18). */
public enum Bitrate {
    MBPS_3(24),
    MBPS_4_5(36),
    MBPS_6(48),
    MBPS_9(72),
    MBPS_12(96),
    MBPS_18(144),
    MBPS_24(192),
    MBPS_27(216);

    /** What the PHY puts around a frame's bits: 16 for the service field and 6 for the tail. */
    public static final int SERVICE_AND_TAIL_BITS = 22;

    private static final long SYMBOL = 8 * Time.MICROSECOND;
    private static final long PREAMBLE_AND_HEADER = 40 * Time.MICROSECOND;

    private final int bitsPerSymbol;

    Bitrate(int bitsPerSymbol) {
        this.bitsPerSymbol = bitsPerSymbol;
    }

    /** The rate of exactly that many bits a second, such as {@code 6e6}. */
    public static Optional<Bitrate> of(double bitsPerSecond) {
        return Arrays.stream(values())
                .filter(rate -> rate.bitsPerSecond() == bitsPerSecond)
                .findFirst();
    }

    public long bitsPerSecond() {
        return bitsPerSymbol * (Time.SECOND / SYMBOL);
    }

    /** How long a frame of {@code bits} is on air, in picoseconds. */
    public long airTime(int bits) {
        return PREAMBLE_AND_HEADER
                + SYMBOL * (((long) bits + SERVICE_AND_TAIL_BITS + bitsPerSymbol - 1) / bitsPerSymbol);
    }
}
