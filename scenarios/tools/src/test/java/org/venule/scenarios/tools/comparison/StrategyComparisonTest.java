package org.venule.scenarios.tools.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.core.units.Time;
import org.venule.scenarios.bundled.SampleTown;
import org.venule.scenarios.config.plan.ForwardingPlan;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.plan.WarmUpPlan;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.results.ResultFolder;

class StrategyComparisonTest {
    @TempDir
    Path folder;

    private final StringWriter output = new StringWriter();

    @Test
    void anInterruptionKeepsTheFinishedRows() throws IOException {
        RunPlan plan = new WarmUpPlan(Scenario.withoutSumo("motorway").plan(), new SampleTown(), WarmUpPlan.STEP);
        List<Computation> candidates = List.of(Computation.checked("sync", "sequential", 1), Computation.standard());
        try (ResultFolder results = ResultFolder.at(folder, false)) {
            StrategyComparison comparison =
                    new StrategyComparison(limited(plan, () -> 0), candidates, results, new PrintWriter(output));
            assertThat(comparison.run(0, 3, () -> Files.exists(folder.resolve("comparison.csv"))))
                    .isFalse();
        }
        assertThat(Files.readAllLines(folder.resolve("comparison.csv"))).hasSize(2);
    }

    @Test
    void fingerprintsThatDisagreeEndIt() {
        RunPlan plan = new WarmUpPlan(Scenario.withoutSumo("motorway").plan(), new SampleTown(), WarmUpPlan.STEP);
        AtomicLong seeds = new AtomicLong();
        try (ResultFolder results = ResultFolder.at(folder, false)) {
            StrategyComparison comparison = new StrategyComparison(
                    limited(plan, seeds::incrementAndGet),
                    List.of(Computation.standard()),
                    results,
                    new PrintWriter(output));
            assertThatThrownBy(() -> comparison.run(0, 2, () -> false)).hasMessageContaining("fingerprints disagree");
        }
    }

    private static RunPlan limited(RunPlan plan, LongSupplier seeds) {
        return new ForwardingPlan(plan) {
            @Override
            public long timeLimit() {
                return 60 * Time.MILLISECOND;
            }

            @Override
            public long seedSet() {
                return seeds.getAsLong();
            }
        };
    }
}
