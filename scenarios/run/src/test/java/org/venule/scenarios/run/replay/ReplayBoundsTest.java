package org.venule.scenarios.run.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.units.Time;

class ReplayBoundsTest {

    @ParameterizedTest
    @CsvSource({"0,0,1", "31,31,32", "32,32,34", "1000,992,1024", "9000000000,4160749568,4294967296"})
    void aLatencyFallsIntoItsBin(long micros, long start, long end) {
        LatencyHistogram histogram = new LatencyHistogram();
        histogram.count(micros * Time.MICROSECOND, 1);

        assertThat(histogram.rows()).containsExactly(new long[] {start, end, 1});
    }

    @Test
    void aLongRunsLoadIsMergedAndKeepsItsWeightedMean() {
        LoadSeries load = new LoadSeries();
        for (int window = 1; window <= 4000; window++) {
            load.add(window * 100 * Time.MILLISECOND, 0.1, 3);
            load.add(window * 100 * Time.MILLISECOND, 0.5, 1);
        }

        assertThat(load.rows()).hasSize(1000).allSatisfy(bin -> assertThat(bin).endsWith(200_000, 100_000, 500_000));
    }

    @Test
    void aLongRunsScenesAreThinnedEvenly() {
        ReplaySteps steps = new ReplaySteps();
        List<ReplayStep> all = new ArrayList<>();
        for (int step = 0; step < 2000; step++) {
            ReplayStep scene = new ReplayStep(step, List.of(), unit -> "");
            all.add(scene);
            steps.step(() -> scene);
        }

        assertThat(steps.close())
                .isEqualTo(IntStream.range(0, 500)
                        .mapToObj(kept -> all.get(4 * kept))
                        .toList());
    }

    @Test
    void theSampleStandsForAllNodes() {
        assertThat(IntStream.range(0, 20).map(Probe::weightOf)).containsOnly(1);
        assertThat(IntStream.range(0, 2300).map(Probe::weightOf).sum()).isCloseTo(2300, within(6));
    }
}
