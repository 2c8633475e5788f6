package org.venule.scenarios.run.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.app.NodeState;
import org.venule.core.demo.DemoBaseApplLayer;
import org.venule.core.failure.RunException;
import org.venule.core.mobility.Vehicle;
import org.venule.core.units.Time;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.fixtures.RecordedStreet;

class SteppedRunTest {
    @TempDir
    Path folder;

    /** Writes a file of its own, and fails at the time of its key {@code failsAt}. */
    public static final class Diarist extends DemoBaseApplLayer {
        @Override
        protected void onBeaconDue() {
            if (node().now() >= node().parameters().time("failsAt", Time.NEVER)) {
                throw new IllegalStateException("out of ink");
            }
            node().file("diary.csv", "node", "time").row("=" + node().name(), Time.toSeconds(node().now()));
            super.onBeaconDue();
        }
    }

    private ScenarioRun diarists() throws IOException {
        return ScenarioRun.of(Convoy.write(folder).toString()).set("**.applType = \"" + Diarist.class.getName() + "\"");
    }

    @ParameterizedTest
    @CsvSource({"Nic80211p, sequential", "Nic80211p, unison", "NicLteV2x, horizon", "NicNrV2x, sequential"})
    void aRunThatIsSteppedAndLookedAtKeepsWhatAFolderHolds(String nic, String kernel) throws IOException {
        ScenarioRun scenario = diarists().set("**.nicType = \"" + nic + "\"").computation("sync", kernel, 2);
        ScenarioRun.Result whole = scenario.run(folder.resolve("out"));

        KeptResults stepped;
        try (SteppedRun run = scenario.start()) {
            while (!run.hasEnded()) {
                run.nodes().forEach(node -> {
                    assertThat(run.channelBusyRatio(node.address())).isBetween(0.0, 0.2);
                    assertThat(run.neighbours(node.address())).isBetween(0, 4);
                });
                run.advanceTo(run.now() + 37 * Time.MILLISECOND);
            }
            stepped = run.finish();
        }

        for (KeptResults kept : List.of(stepped, scenario.runInMemory())) {
            assertThat(kept.summary()).isEqualTo(whole);
            assertThat(kept.isComplete()).isTrue();
            Map<String, String> files = kept.files();
            assertThat(files).containsKeys("scalars.csv", "vectors.csv", "diary.csv", "measures-by-distance.csv");
            assertThat(files.remove("summary.json")).contains(whole.fingerprint());
            for (String name : files.keySet()) {
                assertThat(files.get(name).lines().sorted().toList())
                        .as(name)
                        .isEqualTo(Files.readString(folder.resolve("out").resolve(name))
                                .lines()
                                .sorted()
                                .toList());
            }
        }
    }

    @Test
    void aStepIncludesItsLastMoment() throws IOException {
        try (SteppedRun run =
                ScenarioRun.of(RecordedStreet.write(folder).toString()).start()) {
            assertThat(run.now()).isEqualTo(Time.SECOND);
            run.advanceTo(3 * Time.SECOND - 1);
            assertThat(vehicles(run)).containsExactly("hidden", "near", "own");
            assertThat(run.neighbours(3)).as("the unit and the near car").isEqualTo(2);
            run.advanceTo(3 * Time.SECOND);
            assertThat(vehicles(run)).containsExactly("hidden", "own");
            assertThatThrownBy(() -> run.neighbours(2)).hasMessageContaining("address 2");
            assertThatThrownBy(() -> run.advanceTo(Time.SECOND)).hasMessageContaining("cannot go back");

            assertThat(run.finish().isComplete()).isFalse();
            assertThatThrownBy(() -> run.advanceTo(Time.NEVER)).hasMessageContaining("start another");
        }
    }

    private static List<String> vehicles(SteppedRun run) {
        return run.nodes().stream()
                .map(NodeState::vehicle)
                .flatMap(vehicle -> vehicle.map(Vehicle::id).stream())
                .toList();
    }

    @Test
    void anApplicationCanBeChangedBetweenSteps() throws IOException {
        try (SteppedRun run = diarists().start()) {
            run.advanceTo(2 * Time.SECOND);
            changeInterval(run, 0, 50 * Time.MILLISECOND);
            changeInterval(run, 1, Time.NEVER);
            changeInterval(run, 2, Time.NEVER);
            run.advanceTo(3 * Time.SECOND);
            changeInterval(run, 2, 200 * Time.MILLISECOND);
            run.advanceTo(Long.MAX_VALUE);
            KeptResults results = run.finish();

            assertThat(results.scalar("appl", "generatedBSMs").values()).containsExactly(50.0, 10.0, 15.0, 30.0, 30.0);
            assertThat(results.vector("node[0]", "veinsmobility", "speed")
                            .orElseThrow()
                            .values())
                    .endsWith(13, 14);
        }
    }

    private static void changeInterval(SteppedRun run, int index, long interval) {
        run.applicationOf(run.nodes().get(index).address(), Diarist.class)
                .orElseThrow()
                .changeBeaconIntervalTo(interval);
    }

    @Test
    void aFailureLeavesTheResultsSoFar() throws IOException {
        try (SteppedRun run = diarists().set("*.node[3].appl.failsAt = 2s").start()) {
            assertThatThrownBy(() -> run.advanceTo(Time.NEVER))
                    .isInstanceOf(RunException.class)
                    .hasMessageContainingAll("node[3]", "out of ink");
            assertThatThrownBy(() -> run.advanceTo(Time.NEVER)).hasMessageContaining("has failed");

            KeptResults results = run.finish();

            assertThat(results.scalar("appl", "generatedBSMs")).containsEntry("node[3]", 10.0);
            assertThat(results.files().get("summary.json")).contains("\"complete\": false", "out of ink");
        }
    }
}
