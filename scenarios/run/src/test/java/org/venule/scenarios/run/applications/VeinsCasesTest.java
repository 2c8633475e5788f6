package org.venule.scenarios.run.applications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.core.failure.InputException;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Vehicle;
import org.venule.core.units.Time;
import org.venule.mobility.trace.TraceRecorder;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.run.fixtures.ObservedRun;
import org.venule.scenarios.run.fixtures.StoredScenarios;

/**
 * Two cars stand 100 m apart and beacon at 10 Hz for 10 s. The counts of the first three tests were measured with Veins
 * 5.3.1. Beacon phases and a collision may move one by 2% and two frames.
 */
@Tag("sumo")
class VeinsCasesTest {
    private static final Path WALKER = StoredScenarios.CASES.resolve("walker/run.sumocfg");
    private static final String LIMIT = "sim-time-limit = 11s";
    private static final String PERSONS = "*.manager.personModuleType = \"Person\"";

    private static void assertFrames(ObservedRun run, int sent, int received, String... nodes) {
        for (String node : nodes) {
            assertThat(run.scalars.get(node + ".nic.mac1609_4.SentPackets"))
                    .as(node + " sent")
                    .isCloseTo(sent, within(sent == 0 ? 0 : 0.02 * sent + 2));
            assertThat(run.scalars.get(node + ".nic.mac1609_4.ReceivedBroadcasts"))
                    .as(node + " received")
                    .isCloseTo(received, within(received == 0 ? 0 : 0.02 * received + 2));
        }
    }

    @Test
    void unitsInNed() {
        ObservedRun run = ObservedRun.of(StoredScenarios.CASES.resolve("units-in-ned"));

        assertThat(run.lives).hasSize(8);
        assertFrames(run, 110, 651, "rsu[0]", "rsu[1]", "rsu[2]", "gantry[0]", "gantry[1]");
        assertFrames(run, 11, 750, "toll");
        assertFrames(run, 100, 610, "node[0]", "node[1]");
    }

    @Test
    void theReceiversModelsCount() {
        Path scenario = StoredScenarios.CASES.resolve("models-by-radio");
        ObservedRun run = ObservedRun.of(scenario);

        assertFrames(run, 110, 0, "rsu[0]");
        assertFrames(run, 100, 200, "node[0]", "node[1]");
        ObservedRun.of("unison", 2, ScenarioRequest.of(scenario.toString(), null))
                .assertSameAs(run);
    }

    @Test
    void lightWithRadio() {
        ObservedRun run = ObservedRun.of(StoredScenarios.CASES.resolve("light-with-radio"));

        assertFrames(run, 0, 200, "tls[0]");
        assertFrames(run, 100, 100, "node[0]", "node[1]");
    }

    /** The copies arrive at -75 dBm. */
    @Test
    void veins4KeysCountUnlessTheNewerAreSet() {
        Path scenario = StoredScenarios.CASES.resolve("veins-4-keys");

        assertFrames(ObservedRun.of(scenario), 100, 0, "node[0]", "node[1]");
        assertFrames(ObservedRun.of(scenario, "**.minPowerLevel = -80dBm"), 100, 100, "node[0]", "node[1]");
    }

    @Test
    void personsGetNodesOnRequestAndWithKeysOfTheirOwn() {
        assertThat(ObservedRun.of(WALKER, LIMIT).lives).hasSize(2);

        ObservedRun run = ObservedRun.of(WALKER, LIMIT, PERSONS, "*.person[*].appl.beaconInterval = 1s");

        assertThat(run.lives).map(ObservedRun.Life::node).containsExactlyInAnyOrder("node[0]", "node[1]", "person[0]");
        assertFrames(run, 10, 200, "person[0]");
        assertFrames(run, 100, 110, "node[0]", "node[1]");
        List<Vehicle> walk =
                run.steps.stream().map(step -> step.persons().get(0)).toList();
        assertThat(walk.get(10).x() - walk.get(0).x()).isBetween(8.0, 17.0);
        assertThat(walk.get(0).type().heightMeters()).isEqualTo(1.719);
    }

    @Test
    void recordingsHaveThePersonsToo(@TempDir Path folder) throws IOException {
        Path fcd = folder.resolve("fcd.xml");
        String sumo = "$command --remote-port $port --seed $seed --configuration-file $configFile --fcd-output ";
        ObservedRun live = ObservedRun.of(WALKER, LIMIT, PERSONS, "*.manager.commandLine = " + Entry.quote(sumo + fcd));
        String withPersons = record(folder.resolve("all.vtrace"), LIMIT, PERSONS);
        String without = record(folder.resolve("cars.vtrace"), LIMIT);

        ObservedRun.of(WALKER, LIMIT, PERSONS, withPersons).assertSameAs(live);
        assertThat(ObservedRun.of(WALKER, LIMIT, withPersons).lives).hasSize(2);
        assertThatThrownBy(() -> ObservedRun.of(WALKER, LIMIT, PERSONS, without))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("this trace has no persons");
        assertThat(Files.readString(fcd)).contains("<person");
        assertThat(ObservedRun.of(
                                WALKER,
                                "sim-time-limit = 10s",
                                PERSONS,
                                "*.manager.fcdFile = " + Entry.quote(fcd.toString()))
                        .lives)
                .map(ObservedRun.Life::vehicle)
                .containsExactlyInAnyOrder("back", "front", "p");
    }

    private static String record(Path trace, String... lines) {
        Mobility source = Scenario.load(ScenarioRequest.of(WALKER.toString(), null, lines))
                .plan()
                .openTraffic()
                .mobility();
        try (Mobility recorder = new TraceRecorder(source, trace)) {
            for (int second = 1; second <= 11; second++) {
                recorder.step(second * Time.SECOND, List.of());
            }
        }
        return "*.manager.traceFile = " + Entry.quote(trace.toString());
    }
}
