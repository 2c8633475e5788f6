package org.venule.benchmarks.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.venule.core.failure.RunException;
import org.venule.core.kernel.KernelProfile;

class KernelComparisonTest {
    private static final List<String> KERNELS = List.of("sequential", "unison");

    private static Trial trial(long nanos, long fingerprint) {
        return new Trial(nanos, fingerprint, new KernelProfile(1, nanos, 0, 0, 0, 1));
    }

    @Test
    void ratiosPairTheRunsOfATurnAndLeaveOutTheWarmUp() {
        Iterator<Integer> nanos =
                List.of(9000, 9000, 1, 100, 50, 300, 100, 120, 100).iterator();
        KernelComparison comparison = new KernelComparison(KERNELS, 3, kernel -> trial(nanos.next(), 1));
        assertThat(comparison.speedUp("unison")).isEqualTo(new Spread(2, 1.2, 3));
        assertThat(comparison.typical("sequential").nanos()).isEqualTo(120);
    }

    @Test
    void anotherFingerprintEndsTheComparison() {
        assertThatThrownBy(() -> new KernelComparison(KERNELS, 3, kernel -> trial(1, kernel.length())))
                .isInstanceOf(RunException.class)
                .hasMessageStartingWith("the unison kernel gives the fingerprint 0000000000000006");
    }
}
