package org.venule.scenarios.run.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.measures.MeasureResults;
import org.venule.core.measures.MeasureSettings;
import org.venule.core.units.Time;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunResult;
import org.venule.scenarios.run.fixtures.ObservedRun;

/** The measures of cars that enter, meet and leave, against brute force. */
class MovingMeasuresTest {
    private static final long WARM_UP_END = 1700 * Time.MILLISECOND;
    private static final String SPLIT = "*.measures.byMessage = true;*.measures.awarenessWindow = 0.3s;";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "**.useAcks = true;**.frameErrorRate = 0.2;*.measures.senderArea = \"-300,-200-250,400\"",
                "**.nicType = \"NicLteV2x\";**.transmissions = 2;*.measures.cellSize = 250m",
                "**.nicType = \"NicNrV2x\";**.layerType = \"$Unreliable\"",
                "**.layerType = \"$Relaying\";**.appl.dcc = \"reactive\";*.measures.cellRange = 100m"
            })
    void everyMeasureIsThatOfABruteForceCount(String lines) throws IOException {
        RunPlan plan = CrossingRoads.plan(folder, SPLIT + lines);
        WatchedRun run = new WatchedRun();
        MeasureResults results =
                List.copyOf(run.run(plan, "sequential", 1).measures().values()).get(0);
        MeasureSettings settings = plan.measures().orElseThrow();

        Map<String, MeasureResults.Value> all = byKey(results.byDistance());
        results.byPlace()
                .forEach(row ->
                        all.put(row.x() + "," + row.y() + " " + row.value().measure(), row.value()));
        assertClose(all, new BruteForce(run, settings, WARM_UP_END, "Often", "Seldom").values);
        assertThat(results.byMessage()).containsOnlyKeys("Often", "Seldom");
        results.byMessage().forEach((kind, rows) -> {
            Map<String, MeasureResults.Value> expected = new BruteForce(run, settings, WARM_UP_END, kind).values;
            expected.keySet().removeIf(key -> key.contains(","));
            assertClose(byKey(rows), expected);
        });
        assertThat(all.get("50 awareness").value()).isGreaterThan(0.3);
        assertThat(all.get("450 prr").value()).isLessThan(all.get("50 prr").value() / 2);
    }

    private static Map<String, MeasureResults.Value> byKey(List<MeasureResults.ByDistance> rows) {
        Map<String, MeasureResults.Value> values = new TreeMap<>();
        rows.forEach(row -> values.put(row.startMeters() + " " + row.value().measure(), row.value()));
        return values;
    }

    private static void assertClose(
            Map<String, MeasureResults.Value> actual, Map<String, MeasureResults.Value> expected) {
        assertThat(actual.keySet()).isEqualTo(expected.keySet());
        expected.forEach((key, value) -> {
            double share = key.endsWith("age_p99_s") ? 0.008 : key.endsWith("p99_s") ? 0.004 : 0;
            assertThat(actual.get(key).n()).as(key).isCloseTo(value.n(), within(1e-6));
            assertThat(actual.get(key).value()).as(key).isCloseTo(value.value(), within(1e-8 + share * value.value()));
        });
    }

    @Test
    void neitherKernelsNorWatchersChangeThemAndTheyChangeNothing() throws IOException {
        String lines =
                SPLIT + "**.nicType = \"Nic80211p NicLteV2x\";**.layerType = \"$Relaying\";**.vector-recording = false";
        RunPlan plan = CrossingRoads.plan(folder, lines);
        RunResult watched = new WatchedRun().run(plan, "sequential", 1);
        assertThat(watched.measures()).containsOnlyKeys("Nic80211p", "NicLteV2x");
        for (String kernel : ObservedRun.KERNELS) {
            assertThat(Run.complete(plan, Computation.checked("auto", kernel, 2))
                            .measures())
                    .as(kernel)
                    .isEqualTo(watched.measures());
        }
        RunResult off =
                Run.complete(CrossingRoads.plan(folder, "*.measures.enabled = false;" + lines), Computation.standard());
        assertThat(off.measures()).isEmpty();
        assertThat(off.fingerprint()).isEqualTo(watched.fingerprint());
        assertThat(off.sums().means()).isEqualTo(watched.sums().means());
        assertThat(off.sums().packets()).isEqualTo(watched.sums().packets());
    }
}
