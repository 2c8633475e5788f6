package org.venule.core.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.venule.core.random.RandomStream;

class PercentilesTest {
    @Property(tries = 30, seed = "1")
    void theyAreThoseOfTheSortedValuesToWithinTheirBound(@ForAll long seed) {
        RandomStream random = new RandomStream(seed);
        double[] values = new double[1 + random.nextInt(500)];
        Arrays.setAll(values, i -> (random.nextInt(7) - 2) * StrictMath.exp(random.uniform(-30, 30)));
        Percentiles all = new Percentiles();
        Percentiles some = new Percentiles();
        int inBulk = random.nextInt(values.length);
        all.addAll(values, inBulk);
        Arrays.stream(values).skip(inBulk).forEach(value -> (random.nextInt(2) == 0 ? all : some).add(value));
        all.addAll(some);
        Arrays.sort(values);
        for (int percent : PooledSeries.PERCENTS) {
            double exact = values[(values.length * percent + 99) / 100 - 1];
            assertThat(all.at(percent)).isCloseTo(exact, within(0.004 * Math.abs(exact)));
        }
    }

    @Test
    void smallWholeNumbersAndConstantsAreExact() {
        Percentiles whole = new Percentiles();
        IntStream.rangeClosed(157, 256).forEach(whole::add);
        Percentiles constant = new Percentiles();
        constant.add(0.1);

        assertThat(IntStream.rangeClosed(1, 100)).allMatch(percent -> whole.at(percent) == 156 + percent);
        assertThat(constant.at(99)).isEqualTo(0.1);
    }

    @Test
    void whatIsNoNumberIsLeftOutAndInfinityIsKept() {
        Percentiles percentiles = new Percentiles();
        percentiles.add(Double.NaN);
        assertThat(percentiles.at(50)).isNaN();
        DoubleStream.of(Double.NEGATIVE_INFINITY, -0.0, Double.POSITIVE_INFINITY)
                .forEach(percentiles::add);
        assertThat(new double[] {percentiles.at(1), percentiles.at(50), percentiles.at(99)})
                .containsExactly(Double.NEGATIVE_INFINITY, 0, Double.POSITIVE_INFINITY);
    }
}
