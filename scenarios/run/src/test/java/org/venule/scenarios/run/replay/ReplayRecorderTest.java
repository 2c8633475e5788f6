package org.venule.scenarios.run.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.execution.Execution;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.fixtures.WrittenFiles;
import org.venule.scenarios.run.results.ResultFolder;
import org.venule.scenarios.run.results.ResultFormat;

class ReplayRecorderTest {
    @TempDir
    Path folder;

    @Test
    void theReplayIsTheSameUnderEveryKernelAndChangesNoResult() throws IOException {
        Path ini = Convoy.write(folder, "**.beaconInterval = 0.003s\n");
        Path without = folder.resolve("without");
        run(ini, Computation.standard(), false, without);
        Set<String> replays = new HashSet<>();
        for (String kernel : List.of("sequential", "horizon", "unison")) {
            Path out = folder.resolve(kernel);
            run(ini, Computation.checked("auto", kernel, 2), true, out);
            replays.add(Files.readString(out.resolve("replay.json")));
            assertThat(WrittenFiles.summary(out, "fingerprint"))
                    .isEqualTo(WrittenFiles.summary(without, "fingerprint"));
        }

        assertThat(without.resolve("replay.json")).doesNotExist();
        assertThat(replays).hasSize(1);
        assertThat(replays.iterator().next())
                .contains("\"SENDING\":" + WrittenFiles.summary(without, "RXTXLostPackets") + ",");
    }

    @Test
    void soAreItsPicturesAndCells() throws IOException {
        Path ini = Convoy.write(folder, """
                *.node[*].applType = "CaService CpService"
                *.node[*].nicType = "Nic80211p NicNrUu"
                *.cellular.gridSpacing = 200m
                """);
        run(ini, Computation.standard(), false, folder.resolve("without"));
        run(ini, Computation.standard(), true, folder.resolve("one"));
        run(ini, Computation.checked("auto", "unison", 2), true, folder.resolve("two"));

        assertThat(Files.readString(folder.resolve("one/replay.json")))
                .contains("\"serving\":[", "\"fields\":[")
                .isEqualTo(Files.readString(folder.resolve("two/replay.json")));
        assertThat(folder.resolve("one/measures-by-distance.csv"))
                .hasSameBinaryContentAs(folder.resolve("without/measures-by-distance.csv"));
    }

    private static void run(Path ini, Computation computation, boolean recordsReplay, Path out) {
        try (ResultFolder results = ResultFolder.at(out, false)) {
            Execution.of(Scenario.load(ScenarioRequest.of(ini.toString(), null)), computation)
                    .writing(Set.of(ResultFormat.CSV))
                    .recordingReplay(recordsReplay)
                    .into(results)
                    .resultOrThrow();
        }
    }
}
