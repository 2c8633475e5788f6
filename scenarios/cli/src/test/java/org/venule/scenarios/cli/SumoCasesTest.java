package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.scenarios.run.fixtures.StoredScenarios;
import org.venule.scenarios.run.fixtures.WrittenFiles;

/** Two cars stand 100 m apart and beacon at 10 Hz for 10 s, from a bare {@code .sumocfg}. */
@Tag("sumo")
class SumoCasesTest {
    @TempDir
    Path out;

    @Test
    void aBuildingOfOpenStreetMapsKindStandsBetweenTheCars() throws IOException {
        Venule run = Venule.command(
                "run --sim-time-limit 11s", StoredScenarios.CASES.resolve("building-kinds/run.sumocfg"), "--out", out);

        assertThat(run.expect(0).err()).doesNotContain("warning");
        assertThat(WrittenFiles.summary(out, "SentPackets")).isEqualTo("200");
        assertThat(WrittenFiles.summary(out, "ReceivedBroadcasts")).isEqualTo("0");
    }

    @Test
    void aFileThatNamesItsSchemaLoadsWithoutSumoHome() throws IOException, InterruptedException {
        ProcessBuilder run = Venule.process(
                StoredScenarios.CASES, List.of(), "run", "schema/run.sumocfg", "--sim-time-limit=11s", "--out", out);
        run.environment().remove("SUMO_HOME");

        Venule.await(run.start()).expect(0);

        assertThat(WrittenFiles.summary(out, "ReceivedBroadcasts")).isEqualTo("200");
    }
}
