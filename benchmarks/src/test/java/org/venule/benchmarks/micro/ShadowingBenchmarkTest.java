package org.venule.benchmarks.micro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShadowingBenchmarkTest {
    private static final int FRAMES = 200;

    @ParameterizedTest
    @CsvSource({"vehicles, 230, 230", "buildings, 1200, 35"})
    void framesAreAsLargeAsThoseOfTheBundledScenarios(String obstacles, double inRange, double survivors) {
        ShadowingBenchmark benchmark = new ShadowingBenchmark();
        benchmark.obstacles = obstacles;
        benchmark.size = 1;
        benchmark.build();
        double before = 0;
        double after = 0;
        for (int frame = 0; frame < FRAMES; frame++) {
            benchmark.findLinks();
            before += benchmark.links().size();
            benchmark.frame();
            after += benchmark.links().size();
        }
        assertThat(before / FRAMES).isCloseTo(inRange, within(0.1 * inRange));
        assertThat(after / FRAMES).isCloseTo(survivors, within(0.3 * survivors));
    }
}
