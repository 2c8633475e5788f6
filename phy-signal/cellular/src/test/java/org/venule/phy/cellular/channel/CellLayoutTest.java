package org.venule.phy.cellular.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Decibels;
import org.venule.phy.cellular.frame.Carrier;

class CellLayoutTest {
    private static Carrier carrier(double gigahertz) {
        return new Carrier(gigahertz * 1e9, gigahertz * 1e9, 1, 51, "", 10, 2, 0, 0);
    }

    private static CellLayout layout(Deployment law, double gigahertz, double mast, boolean shadows, Sight sight) {
        Site site = new Site("gnb", 0, 0, mast, 3, 90, 0, 8, 51_000, 0, 0);
        return new CellLayout(
                carrier(gigahertz), new CellLayout.Settings(law, shadows, 15, 100_000), List.of(site), sight, 0);
    }

    /** Worked from the formulas of table 7.4.1-1, on both sides of each law's breakpoint. */
    @ParameterizedTest
    @CsvSource({
        "URBAN_MACRO, 100, 3.5, 25, 1.5, 83.14, 103.04",
        "URBAN_MACRO, 1000, 3.5, 25, 1.5, 109.41, 141.67",
        "URBAN_MACRO, 500, 2, 30, 5, 93.41, 122.96",
        "URBAN_MICRO, 50, 3.5, 10, 1.5, 79.09, 94.18",
        "URBAN_MICRO, 400, 3.5, 10, 1.5, 103.24, 125.84",
        "URBAN_MICRO, 200, 2, 10, 4, 86.75, 109.30",
        "RURAL_MACRO, 1000, 0.7, 35, 1.5, 93.38, 116.44",
        "RURAL_MACRO, 500, 3.5, 35, 1.5, 98.61, 118.82",
        "RURAL_MACRO, 4500, 3.5, 35, 1.5, 124.14, 155.65",
        "RURAL_MACRO, 20, 0.7, 50, 3, 63.70, 63.70"
    })
    void pathLossIsThatOfTr38901(
            Deployment law, double meters, double gigahertz, double mast, double height, double open, double hidden) {
        CellBudget inSight = layout(law, gigahertz, mast, false, Sight.OPEN)
                .budgetsAt(meters, 0, height)
                .get(0);
        CellBudget behind = layout(law, gigahertz, mast, false, Sight.HIDDEN)
                .budgetsAt(meters, 0, height)
                .get(0);

        assertThat(inSight.pathLossDb()).isCloseTo(open, within(0.005));
        assertThat(behind.pathLossDb()).isCloseTo(hidden, within(0.005));
    }

    /** The values in the tests of ns-3's {@code ThreeGppPropagationLossModel}, at 5 GHz with a terminal at 1.5 m. */
    @ParameterizedTest
    @CsvSource({
        "URBAN_MACRO, 10, 72.9380, 82.5131",
        "URBAN_MACRO, 100, 86.2362, 106.1356",
        "URBAN_MACRO, 1000, 109.7252, 144.7641",
        "URBAN_MACRO, 5000, 137.6794, 172.0753",
        "URBAN_MICRO, 10, 69.8591, 76.7563",
        "URBAN_MICRO, 100, 88.4122, 107.9432",
        "URBAN_MICRO, 1000, 119.3114, 143.1886",
        "URBAN_MICRO, 5000, 147.2696, 167.8617",
        "RURAL_MACRO, 10, 77.3784, 77.3784",
        "RURAL_MACRO, 100, 87.2965, 95.7718",
        "RURAL_MACRO, 1000, 108.5577, 133.5223"
    })
    void pathLossIsThatOfAnotherImplementation(Deployment law, double meters, double open, double hidden) {
        Deployment.Path path = Deployment.Path.of(meters, law.usualSiteHeightMeters, 1.5, 5e9);

        assertThat(law.pathLossDb(path, true)).isCloseTo(open, within(0.00005));
        assertThat(law.pathLossDb(path, false)).isCloseTo(hidden, within(0.00005));
    }

    /** The sectors point to the east, to 210 and to 330 degrees. 32.5 degrees are half of a beam. */
    @ParameterizedTest
    @CsvSource({"90, 0, 0, 8", "122.5, 0, 0, 5", "57.5, 32.5, 0, 2", "270, 0, 0, -22", "210, 0, 1, 8", "2.5, 0, 2, 5"})
    void sectorsHaveThePatternOfTr38901(double bearing, double depression, int sector, double gainDb) {
        double angle = Math.toRadians(bearing);
        double height = 100 - 100 * Math.tan(Math.toRadians(depression));
        CellLayout layout = layout(Deployment.URBAN_MACRO, 2, 100, false, Sight.OPEN);

        CellBudget budget = layout.budgetsAt(100 * Math.sin(angle), 100 * Math.cos(angle), height)
                .get(sector);

        assertThat(budget.antennaGainDb()).isCloseTo(gainDb, within(1e-9));
        assertThat(Decibels.ofFactor(layout.linksAt(100 * Math.sin(angle), 100 * Math.cos(angle), height)
                        .gain(sector)))
                .isCloseTo(gainDb - budget.pathLossDb(), within(1e-5));
    }

    /** From 2 m at 1,000 m to 28 m at the mast, the line meets the roofs' 15 m halfway. */
    @ParameterizedTest
    @CsvSource({"28, 499, true", "28, 501, false", "10, 1, false"})
    void aBuildingHidesOnlyWhereTheLineIsBelowTheRoofs(double mast, double wallX, boolean isInSight) {
        Sight wall = (fromX, fromY, toX, toY) -> fromX < wallX != toX < wallX;

        CellLayout layout = layout(Deployment.URBAN_MACRO, 2, mast, false, wall);

        assertThat(layout.budgetsAt(1000, 0, 2).get(0).isInSight()).isEqualTo(isInSight);
    }

    @Test
    void shadowingHasItsSpreadAndItsCorrelationDistance() {
        CellLayout layout = layout(Deployment.URBAN_MACRO, 2, 25, true, Sight.HIDDEN);
        RandomStream random = new RandomStream(1);
        double[] here = new double[8000];
        double[] further = new double[here.length];
        for (int each = 0; each < here.length; each++) {
            double x = random.uniform(-20_000, 20_000);
            double y = random.uniform(-20_000, 20_000);
            double angle = random.uniform(0, 2 * Math.PI);
            here[each] = layout.budgetsAt(x, y, 1.5).get(0).shadowingDb();
            further[each] = layout.budgetsAt(x + 50 * Math.cos(angle), y + 50 * Math.sin(angle), 1.5)
                    .get(0)
                    .shadowingDb();
        }

        assertThat(new DescriptiveStatistics(here).getMean()).isCloseTo(0, within(0.2));
        assertThat(new DescriptiveStatistics(here).getStandardDeviation()).isCloseTo(6, within(0.15));
        assertThat(new PearsonsCorrelation().correlation(here, further)).isCloseTo(1 / Math.E, within(0.04));
    }

    /** -80 dBm, 3 dB for 30 kHz, and 0.8 of 100 dB. */
    @Test
    void powerControlMakesUpForAShareOfTheLoss() {
        double powerMw = new PowerControl(1e-8, 0.8).blockPowerMw(carrier(2), 1e-10);

        assertThat(Decibels.ofFactor(powerMw)).isCloseTo(3.01, within(0.005));
    }
}
