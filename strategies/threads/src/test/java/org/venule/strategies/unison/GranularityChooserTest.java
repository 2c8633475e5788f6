package org.venule.strategies.unison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.random.RandomStream;

/** The chooser on made-up costs, with noise and with pauses for collections. */
class GranularityChooserTest {
    private static final int SAMPLES = 20_000;
    private static final long SAMPLE_NANOS = 1_000_000;
    private static final long SWITCH_NANOS = 500_000;

    /** The mean nanoseconds of an event, without the pauses, where the cost depends on granularity and sample. */
    private static double meanCost(ToDoubleBiFunction<Granularity, Integer> cost) {
        GranularityChooser chooser = new GranularityChooser(Granularity.values());
        RandomStream random = new RandomStream(1);
        double events = 0;
        double nanos = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            Granularity before = chooser.current();
            double ran = SAMPLE_NANOS / cost.applyAsDouble(before, sample);
            long pause = random.nextInt(100) == 0 ? 10 * SAMPLE_NANOS : 0;
            chooser.add(SAMPLE_NANOS + pause, (long) (ran * random.uniform(0.7, 1.3)), SWITCH_NANOS);
            events += ran;
            nanos += SAMPLE_NANOS + (chooser.current() == before ? 0 : SWITCH_NANOS);
        }
        return nanos / events;
    }

    @ParameterizedTest
    @CsvSource({"100, 150, 300", "160, 100, 130", "160, 115, 100", "104, 108, 100"})
    void aRunCostsLittleMoreThanAtItsBestGranularity(double fine, double perThread, double whole) {
        double[] costs = {fine, perThread, whole};
        assertThat(meanCost((granularity, sample) -> costs[granularity.ordinal()]))
                .isBetween(100.0, 104.0);
    }

    @Test
    void aTrialThatClearlyLosesIsBrokenOff() {
        GranularityChooser chooser = new GranularityChooser(Granularity.WHOLE, Granularity.FINE);
        int samplesOfTrials = 0;
        for (int sample = 0; sample < 100; sample++) {
            boolean isTrial = chooser.current() == Granularity.FINE;
            samplesOfTrials += isTrial ? 1 : 0;
            chooser.add(SAMPLE_NANOS, isTrial ? 5_000 : 10_000, SWITCH_NANOS);
        }
        assertThat(samplesOfTrials).isEqualTo(4);
    }

    @Test
    void oneSlowEpochDoesNotLetASlowerGranularityWin() {
        GranularityChooser chooser = new GranularityChooser(Granularity.WHOLE, Granularity.FINE);
        for (long eventsOfEpoch : new long[] {10_000, 10_000, 10_000, 10_000, 6_000, 8_000}) {
            for (int sample = 0; sample < 10; sample++) {
                chooser.add(SAMPLE_NANOS, eventsOfEpoch, SWITCH_NANOS);
            }
        }
        assertThat(chooser.current()).isEqualTo(Granularity.WHOLE);
    }

    @Test
    void itFollowsAModelThatChanges() {
        assertThat(meanCost((granularity, sample) ->
                        granularity == (sample < SAMPLES / 2 ? Granularity.WHOLE : Granularity.FINE) ? 100 : 150))
                .isBetween(100.0, 106.0);
    }
}
