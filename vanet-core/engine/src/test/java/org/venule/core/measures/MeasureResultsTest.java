package org.venule.core.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureResultsTest {
    @ParameterizedTest
    @CsvSource({"1 0.95 0.7 1, 85, false", "0.8 1, 0, false", "1 0.9, 75, true"})
    void theRangeEndsWhereTheRatioFirstFallsShort(String ratios, double meters, boolean isLowerBound) {
        List<MeasureResults.ByDistance> rows = new ArrayList<>();
        for (String ratio : List.of(ratios.split(" "))) {
            int start = 25 * rows.size();
            rows.add(new MeasureResults.ByDistance(start, new MeasureResults.Value("awareness", 0, 1)));
            rows.add(new MeasureResults.ByDistance(
                    start, new MeasureResults.Value("prr", Double.parseDouble(ratio), 1)));
        }
        MeasureResults.Range range = new MeasureResults(rows, new TreeMap<>(), List.of())
                .rangeAt(0.9)
                .orElseThrow();
        assertThat(range.meters()).isCloseTo(meters, within(1e-9));
        assertThat(range.isLowerBound()).isEqualTo(isLowerBound);
    }

    /** Step by step, the sums of the starts and of the ends each pass 2^63 many times over. */
    @Test
    void theAgeOfManyPairsOverHoursDoesNotOverflow() {
        long second = 1_000_000_000;
        AgeTally ages = new AgeTally();
        for (long step = 0; step < 10_000; step++) {
            ages.addEnds(step * second, -100_000);
        }
        for (long step = 1; step <= 10_000; step++) {
            ages.addEnds(step * second, 100_000);
        }
        assertThat(ages.mean() / second).isCloseTo(5000, within(1e-6));
        assertThat(ages.percentile(99) / second).isCloseTo(9900, within(1e-3));
    }
}
