package org.venule.models.buildings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class LossUnitsTest {
    @Property(tries = 2000, seed = "1")
    void aFactorIsRightToFarLessThanAUnit(@ForAll @LongRange(max = 2999L << 32) long loss) {
        assertThat(LossUnits.toFactor(loss))
                .isCloseTo(StrictMath.pow(10, -loss / LossUnits.PER_DB / 10), withinPercentage(1e-10));
    }

    @Test
    void noLossKeepsAllAndATotalLossNothing() {
        assertThat(LossUnits.toFactor(0)).isEqualTo(1);
        assertThat(LossUnits.toFactor(-3)).isEqualTo(1);
        assertThat(LossUnits.toFactor(LossUnits.TOTAL)).isZero();
        assertThat(LossUnits.toFactor(1000 * LossUnits.of(Double.MAX_VALUE))).isZero();
    }
}
