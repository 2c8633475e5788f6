package org.venule.phy.ieee80211p.radio;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.venule.core.radio.Bitrate;

/**
 * The NIST error model for OFDM (Pei and Henderson, "Validation of OFDM error rate model in ns-3", 2010): the bit error
 * rate of the modulation, then a union bound on the errors that the convolutional code lets through.
 */
public final class NistErrorRate {
    /** Its bit error rate is {@code share * erfc(sqrt(sinr / divisor))}. */
    private record Modulation(double share, double divisor) {}

    /** Its error bound is the sum of {@code weights[i] * D^(freeDistance + i * step)}, over twice {@code inputBits}. */
    private record Code(int inputBits, int freeDistance, int step, double... weights) {}

    private static final Modulation BPSK = new Modulation(0.5, 1);
    private static final Modulation QPSK = new Modulation(0.5, 2);
    private static final Modulation QAM_16 = new Modulation(3.0 / 8, 10);
    private static final Modulation QAM_64 = new Modulation(7.0 / 24, 42);

    private static final Code ONE_HALF =
            new Code(1, 10, 2, 36, 211, 1404, 11633, 77433, 502690, 3322763, 21292910, 134365911);
    private static final Code TWO_THIRDS =
            new Code(2, 6, 1, 3, 70, 285, 1276, 6160, 27128, 117019, 498860, 2103891, 8784123);
    private static final Code THREE_QUARTERS =
            new Code(3, 5, 1, 42, 201, 1492, 10469, 62935, 379644, 2253373, 13073811, 75152755, 428005675);

    private NistErrorRate() {}

    /** The probability that all of {@code bits} arrive, at a ratio of signal to interference and noise. */
    public static double successProbability(Bitrate rate, double sinr, long bits) {
        return FastMath.exp(bits * logSuccessPerBit(rate, sinr));
    }

    /** The natural logarithm of the probability that one bit arrives. It never falls as the SINR rises. */
    static double logSuccessPerBit(Bitrate rate, double sinr) {
        Modulation modulation = modulationOf(rate);
        double rawErrorRate = modulation.share() * Erf.erfc(Math.sqrt(sinr / modulation.divisor()));
        return FastMath.log1p(-Math.min(1, decodedErrorRate(codeOf(rate), rawErrorRate)));
    }

    private static double decodedErrorRate(Code code, double rawErrorRate) {
        double d = Math.sqrt(4 * rawErrorRate * (1 - rawErrorRate));
        double stride = FastMath.pow(d, code.step());
        double sum = 0;
        for (int i = code.weights().length - 1; i >= 0; i--) {
            sum = sum * stride + code.weights()[i];
        }
        return sum * FastMath.pow(d, code.freeDistance()) / (2 * code.inputBits());
    }

    private static Modulation modulationOf(Bitrate rate) {
        return switch (rate) {
            case MBPS_3, MBPS_4_5 -> BPSK;
            case MBPS_6, MBPS_9 -> QPSK;
            case MBPS_12, MBPS_18 -> QAM_16;
            case MBPS_24, MBPS_27 -> QAM_64;
        };
    }

    private static Code codeOf(Bitrate rate) {
        return switch (rate) {
            case MBPS_3, MBPS_6, MBPS_12 -> ONE_HALF;
            case MBPS_24 -> TWO_THIRDS;
            case MBPS_4_5, MBPS_9, MBPS_18, MBPS_27 -> THREE_QUARTERS;
        };
    }
}
