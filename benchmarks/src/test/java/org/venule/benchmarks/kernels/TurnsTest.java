package org.venule.benchmarks.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.venule.core.failure.RunException;
import org.venule.core.kernel.KernelProfile;

class TurnsTest {
    private final Turns<Trial> turns = new Turns<>();

    private static Trial trial(long nanos, long fingerprint) {
        return new Trial(nanos, fingerprint, new KernelProfile(1, nanos, 0, 0, 0, 1));
    }

    @Test
    void ratiosPairTheRunsOfATurnAndLeaveOutTheWarmUp() {
        for (long[] nanos : new long[][] {{9000, 1}, {100, 50}, {300, 100}, {120, 100}}) {
            turns.add("sequential", trial(nanos[0], 1));
            turns.add("unison", trial(nanos[1], 1));
        }
        assertThat(turns.speedUp("unison")).isEqualTo(new Spread(2, 1.2, 3));
        assertThat(turns.typical("sequential").nanos()).isEqualTo(120);
    }

    @Test
    void anotherFingerprintEndsTheComparison() {
        turns.add("sequential", trial(1, 5));
        assertThatThrownBy(() -> turns.add("unison", trial(1, 6)))
                .isInstanceOf(RunException.class)
                .hasMessageStartingWith("the unison kernel gives the fingerprint 0000000000000006");
    }
}
