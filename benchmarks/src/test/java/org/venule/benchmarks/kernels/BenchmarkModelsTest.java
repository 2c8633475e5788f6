package org.venule.benchmarks.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.venule.benchmarks.models.BenchmarkModel;
import org.venule.benchmarks.models.BenchmarkModels;

class BenchmarkModelsTest {
    static Set<String> models() {
        return BenchmarkModels.all().keySet();
    }

    @ParameterizedTest
    @MethodSource("models")
    void hasOneFingerprintUnderAllKernelsAndThreadCounts(String name) {
        BenchmarkModel model = BenchmarkModels.named(name);
        long length = model.length() / 30;
        Trial expected = Trial.run(model, length, Turns.BASELINE, 1);
        assertThat(expected.profile().events()).isGreaterThan(200);
        assertThat(Trial.run(model, length / 2, Turns.BASELINE, 1).fingerprint())
                .isNotEqualTo(expected.fingerprint());

        for (String kernel : List.of("horizon", "unison", "barrier")) {
            for (int threads : new int[] {1, 2, 3, 8}) {
                Trial trial = Trial.run(model, length, kernel, threads);
                assertThat(trial.fingerprint())
                        .as("%s with %d threads", kernel, threads)
                        .isEqualTo(expected.fingerprint());
                assertThat(trial.profile().events())
                        .isEqualTo(expected.profile().events());
            }
        }
    }
}
