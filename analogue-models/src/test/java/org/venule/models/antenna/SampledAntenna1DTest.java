package org.venule.models.antenna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Decibels;
import org.venule.phy.propagation.Antenna;

class SampledAntenna1DTest {
    /** Ahead, right, behind, left. */
    private static final double[] PATTERN = {6, 2, -10, -4};

    private static final double NORTH = Math.PI / 2;

    @ParameterizedTest
    @CsvSource({"0, 1, 6", "1, 0, 2", "0, -1, -10", "-1, 0, -4", "1, 1, 4", "-1, 1, 1", "-1e-17, 1, 6"})
    void samplesRunClockwiseFromTheHeading(double east, double north, double gainDbi) {
        assertThat(Decibels.ofFactor(new SampledAntenna1D(PATTERN).gain(NORTH, east, north)))
                .isCloseTo(gainDbi, within(1e-9));
    }

    @Test
    void rotationIsClockwiseInDegrees() {
        Antenna antenna = new SampledAntenna1D(PATTERN, Variation.NONE, random -> 90, new RandomStream(1));
        assertThat(Decibels.ofFactor(antenna.gain(NORTH, 1, 0))).isCloseTo(6, within(1e-9));
    }

    @Test
    void offsetsAreScaledAsInVeins() {
        Antenna antenna = new SampledAntenna1D(PATTERN, random -> 180, Variation.NONE, new RandomStream(1));
        assertThat(Decibels.ofFactor(antenna.maxGain())).isCloseTo(6 + Math.PI, within(1e-9));
    }

    @Property(tries = 20, seed = "1")
    void theGreatestGainIsReachedAndNeverExceeded(@ForAll long seed) {
        Antenna antenna = new SampledAntenna1D(
                PATTERN, Variation.normal(0, 200), Variation.uniform(-400, 400), new RandomStream(seed));
        double greatest = IntStream.range(0, 3600)
                .mapToDouble(step -> antenna.gain(step * Math.PI / 1800, 3, 4))
                .max()
                .orElseThrow();
        assertThat(greatest).isBetween(0.99 * antenna.maxGain(), antenna.maxGain());
    }

    @Test
    void aTriangleHasItsBoundsAndItsMean() {
        RandomStream random = new RandomStream(1);
        Variation triangle = Variation.triangular(-1, 0, 4);
        DoubleSummaryStatistics draws = IntStream.range(0, 20_000)
                .mapToDouble(draw -> triangle.draw(random))
                .summaryStatistics();
        assertThat(draws.getAverage()).isCloseTo(1, within(0.03));
        assertThat(draws.getMin()).isBetween(-1.0, -0.9);
        assertThat(draws.getMax()).isBetween(3.8, 4.0);
    }
}
