package org.venule.core.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomStreamTest {
    @Test
    void itIsSplitMix64() {
        assertThat(new RandomStream(1234567).nextLong()).isEqualTo(new SplittableRandom(1234567).nextLong());
    }

    /** Each sample is the first draw of its own stream, as the draws of copies are. */
    @Test
    void drawsOfNeighbouringKeysFollowTheirDistributions() {
        assertFollows(new UniformRealDistribution(), RandomStream::nextDouble);
        assertFollows(new NormalDistribution(1, 2), random -> random.normal(1, 2));
        assertFollows(new ExponentialDistribution(3), random -> random.exponential(3));
        assertFollows(new GammaDistribution(0.75, 2), random -> random.gamma(0.75, 2));
        assertFollows(new GammaDistribution(1.5, 2), random -> random.gamma(1.5, 2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1e9, Double.NaN})
    void aGammaShapeMustBePositive(double shape) {
        assertThatIllegalArgumentException().isThrownBy(() -> new RandomStream(1).gamma(shape, 1));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 1000, (1L << 62) - 1, 1L << 62, Long.MAX_VALUE})
    void aBoundedDrawIsItsShareOfTheBound(long bound) {
        RandomStream random = new RandomStream(1);
        for (int draw = 0; draw < 100; draw++) {
            BigInteger share = BigInteger.valueOf(random.copy().nextLong() >>> 1);
            long expected =
                    share.multiply(BigInteger.valueOf(bound)).shiftRight(63).longValueExact();
            assertThat(random.nextLong(bound)).isEqualTo(expected);
        }
    }

    private static void assertFollows(RealDistribution expected, ToDoubleFunction<RandomStream> draw) {
        double[] sample = IntStream.range(0, 20_000)
                .mapToDouble(unit -> draw.applyAsDouble(RandomStream.of(0, unit, "test")))
                .toArray();
        double criticalAtOnePerMille = 1.95 / Math.sqrt(sample.length);
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(expected, sample))
                .isLessThan(criticalAtOnePerMille);
    }
}
