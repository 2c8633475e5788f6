package org.venule.models.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.random.RandomStream;
import org.venule.models.Frames;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.Station;

class FadingTest {
    private static final int COPIES = 10_000;
    /** Four standard errors of a share among that many copies. */
    private static final double TOLERANCE = 4 * 0.5 / 100;

    @ParameterizedTest
    @CsvSource({"false, 79.9, 1.5", "false, 80, 0.75", "true, 10, 3", "true, 500, 0.5"})
    void nakagamiFollowsTheGammaDistributionUpToOne(boolean constM, double meters, double m) {
        double[] factors = factors(constM ? new NakagamiFading(m) : new NakagamiFading(), meters);
        GammaDistribution gamma = new GammaDistribution(m, 1 / m);
        for (double level : new double[] {0.05, 0.2, 0.5, 0.999}) {
            assertThat(shareUpTo(factors, level)).isCloseTo(gamma.cumulativeProbability(level), within(TOLERANCE));
        }
        assertThat(shareUpTo(factors, 1)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 1})
    void perModelTakesItsShareOfCopies(double rate) {
        double[] factors = factors(new PERModel(rate), 100);
        assertThat(Arrays.stream(factors).allMatch(factor -> factor == 0 || factor == 1))
                .isTrue();
        assertThat(shareUpTo(factors, 0)).isCloseTo(rate, within(TOLERANCE * 2 * Math.sqrt(rate * (1 - rate))));
    }

    @Test
    void aCopyHasOneDrawWhoeverElseReceives() {
        AnalogueModel model = new NakagamiFading(0.5);
        List<Station> all = IntStream.range(0, 20)
                .mapToObj(unit -> Frames.station(unit, unit, 0))
                .toList();
        double[] together = Frames.factorsInRanges(Frames.links(all, model), new RandomStream(1), model);
        for (int unit = 1; unit < all.size(); unit++) {
            double[] alone = Frames.factors(Frames.links(List.of(all.get(0), all.get(unit)), model), model);
            assertThat(alone).containsOnly(together[Links.SAMPLES * (unit - 1)]);
        }
    }

    private static double[] factors(AnalogueModel model, double meters) {
        List<Station> stations = IntStream.rangeClosed(0, COPIES)
                .mapToObj(unit -> Frames.station(unit, unit == 0 ? 0 : meters, 0))
                .toList();
        return Frames.factors(Frames.links(stations, model), model);
    }

    private static double shareUpTo(double[] factors, double level) {
        return Arrays.stream(factors).filter(factor -> factor <= level).count() / (double) factors.length;
    }
}
