package org.venule.phy.ieee80211p.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.venule.core.nic.Loss;
import org.venule.core.radio.Bitrate;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Decibels;

class DeciderTest {
    private final Decider decider = new Decider();

    @ParameterizedTest
    @CsvFileSource(resources = "/error-rate.csv", numLinesToSkip = 1)
    void theErrorModelGivesVeinsTable(double bitsPerSecond, int bits, double sinrDecibels, double probability) {
        Bitrate rate = Bitrate.of(bitsPerSecond).orElseThrow();
        assertThat(NistErrorRate.successProbability(rate, Decibels.toFactor(sinrDecibels), bits))
                .isCloseTo(probability, within(1e-6));
    }

    @Property(seed = "1", tries = 3000)
    void theTableNeverChangesADecision(
            @ForAll Bitrate rate,
            @ForAll @DoubleRange(min = -10, max = 45) @Scale(6) double sinrDecibels,
            @ForAll @IntRange(min = 1, max = 20_000) int bits,
            @ForAll long key) {
        double sinr = Decibels.toFactor(sinrDecibels);
        double probability = NistErrorRate.successProbability(rate, sinr, bits);
        double[] draws = {
            new RandomStream(key).nextDouble(),
            0,
            probability,
            Math.nextDown(probability),
            probability * 0.999,
            probability * 1.001
        };
        for (double draw : draws) {
            if (draw == 0 || (draw >= 0x1p-53 && draw < 1)) {
                assertThat(decider.passes(draw, rate, sinr, bits)).isEqualTo(draw < probability);
            }
        }
    }

    @Test
    void aLossIsPutDownToInterferenceOnlyIfNoiseAloneWouldHaveLetItPass() {
        assertThat(EventPerCopyRadio.decide(Bitrate.MBPS_6, 2800, 100, 100, 0.5, 0.5))
                .isNull();
        assertThat(EventPerCopyRadio.decide(Bitrate.MBPS_6, 2800, 2.5, 100, 0.5, 0.5))
                .isEqualTo(Loss.INTERFERENCE);
        assertThat(EventPerCopyRadio.decide(Bitrate.MBPS_6, 2800, 2.5, 2.6, 0.5, 0.5))
                .isEqualTo(Loss.NOISE);
        assertThat(EventPerCopyRadio.decide(
                        Bitrate.MBPS_6, 2800, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0.9, 0.9))
                .isNull();
    }
}
