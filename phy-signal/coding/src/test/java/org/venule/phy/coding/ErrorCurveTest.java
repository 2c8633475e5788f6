package org.venule.phy.coding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.units.Decibels;
import org.venule.core.units.Time;

class ErrorCurveTest {
    @ParameterizedTest
    @CsvSource({"-Infinity, 0.9", "-2, 0.9", "-1, 0.7", "0, 0.5", "7.5, 0.2", "10, 0.1", "Infinity, 0.1"})
    void aTableIsLinearOverDecibelsAndConstantBeyondItsEnds(double sinrDb, double errorRate) {
        ErrorCurve curve = new TabulatedCurve(new double[] {-2, 0, 10}, new double[] {0.9, 0.5, 0.1});
        assertEquals(errorRate, curve.errorRate(Decibels.toFactor(sinrDb)), 1e-12);
    }

    @Test
    void theBuiltInCurveLosesHalfAtTheAttenuatedShannonBound() {
        ErrorCurve curve = LogisticCurve.ofData(3368, 27 * 180e3, Time.MILLISECOND);
        double median = Math.pow(2, 3368 / (27 * 180.0) / 0.37) - 1;
        assertEquals(0.5, curve.errorRate(median), 1e-12);
        assertEquals(0.1, curve.errorRate(median * Decibels.toFactor(19.1 / 5 / 2)), 1e-3);
        assertEquals(1, curve.errorRate(0));
        assertEquals(0, curve.errorRate(Double.POSITIVE_INFINITY));
    }
}
