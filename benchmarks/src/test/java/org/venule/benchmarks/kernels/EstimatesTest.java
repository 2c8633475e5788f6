package org.venule.benchmarks.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** Holds the estimates against schedules that can be worked out on paper. */
class EstimatesTest {
    private static final Overheads FREE = new Overheads(0, 0);

    /** Horizon's speed-up for 120 events of 100 ns that last 10 ps. */
    private static double horizon(int cores, Overheads overheads, int units, long spacing) {
        HorizonEstimate estimate = new HorizonEstimate(cores, overheads);
        for (int event = 0; event < 120; event++) {
            estimate.add(event % units, event * spacing, 10, 100);
        }
        return estimate.speedUp();
    }

    @Test
    void horizonScalesWithTheEventsThatOverlap() {
        assertThat(horizon(4, FREE, 120, 0)).isCloseTo(4, within(0.15));
        assertThat(horizon(64, FREE, 120, 5)).isCloseTo(2, within(0.05));
        assertThat(horizon(64, FREE, 120, 10)).isEqualTo(1);
    }

    @Test
    void horizonIsBoundByUnitsAndByItsScheduler() {
        assertThat(horizon(64, FREE, 3, 0)).isCloseTo(3, within(0.1));
        assertThat(horizon(64, new Overheads(20, 0), 120, 0)).isCloseTo(120 * 100.0 / (120 * 20 + 100), within(0.01));
    }

    @Test
    void unisonTakesTheLongestCoreOfEachRoundAndSharesNoTinyOne() {
        UnisonEstimate estimate = new UnisonEstimate(4, new Overheads(0, 10));
        estimate.roundEnded(new long[] {500, 400, 300, 300, 250}, 7);
        assertThat(estimate.nanos()).isEqualTo(7 + 550 + 2 * 10);
        estimate.roundEnded(new long[] {3, 2}, 0);
        assertThat(estimate.nanos()).isEqualTo(577 + 5);
    }
}
