package org.venule.models.pathloss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Decibels;
import org.venule.models.Frames;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.Station;

class PathlossTest {
    private static final AnalogueModel BREAKPOINT = new BreakpointPathlossModel(48, 90, 2, 3.5, 100);

    /** Free space at 5.89 GHz loses 20·log10(4π/λ) = 47.850089 dB in the first metre. */
    @ParameterizedTest
    @CsvSource({"2, 1, 0", "2, 0, 0", "2, 100, 87.850089", "2.5, 100, 97.850089", "3, 1000, 137.850089"})
    void simpleLoss(double alpha, double meters, double lossDb) {
        assertThat(lossDb(new SimplePathlossModel(alpha), meters)).isCloseTo(lossDb, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "10, 68", "99.999999, 88", "100, 90", "1000, 125"})
    void breakpointLoss(double meters, double lossDb) {
        assertThat(lossDb(BREAKPOINT, meters)).isCloseTo(lossDb, within(1e-5));
    }

    @Test
    void twoRaysStayFiniteAtOnePlace() {
        assertThat(lossDb(new TwoRayInterferenceModel(1.02), 0)).isFinite();
    }

    @Property(tries = 50, seed = "1")
    void noSampleExceedsTheLimitAndRangesDoNotMatter(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        List<Station> stations = new ArrayList<>();
        for (int unit = 0; unit < 50; unit++) {
            double x = Decibels.toFactor(random.uniform(-10, 35)) * Math.min(unit, 1);
            stations.add(new Station(unit, x, 0, random.uniform(1, 2), 0, 0, 0, Antenna.ISOTROPIC, 0));
        }
        for (AnalogueModel model : List.of(
                new SimplePathlossModel(2),
                new SimplePathlossModel(random.uniform(0, 4)),
                BREAKPOINT,
                new TwoRayInterferenceModel(random.uniform(1, 15)))) {
            Links links = Frames.links(stations);
            double[] factors = Frames.factors(links, model);
            assertThat(Frames.factorsInRanges(links, random, model)).isEqualTo(factors);
            Arrays.fill(links.headroom(), 1);
            model.limit(links);
            for (int sample = 0; sample < factors.length; sample++) {
                double limit = links.headroom()[sample / Links.SAMPLES];
                assertThat(factors[sample])
                        .isLessThanOrEqualTo(limit * (1 + 1e-12))
                        .isLessThanOrEqualTo(model.maxGain());
                if (!(model instanceof TwoRayInterferenceModel)) {
                    assertThat(factors[sample]).isGreaterThan(0.99 * limit);
                }
            }
        }
    }

    @Test
    void impossibleParametersAreNamed() {
        assertThatThrownBy(() -> new SimplePathlossModel(-2)).hasMessageContaining("alpha");
        assertThatThrownBy(() -> new BreakpointPathlossModel(48, 90, 2, 3, 0))
                .hasMessageContaining("breakpointDistance");
        assertThatThrownBy(() -> new TwoRayInterferenceModel(0.5)).hasMessageContaining("DielectricConstant");
    }

    private static double lossDb(AnalogueModel model, double meters) {
        return Frames.lossDb(Frames.links(List.of(Frames.station(0, 0, 0), Frames.station(1, meters, 0))), 1, model);
    }
}
