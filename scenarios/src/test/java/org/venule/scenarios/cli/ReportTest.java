package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    @TempDir
    Path folder;

    @Test
    void theReplayIsTheSameUnderEveryKernelAndChangesNoResult() throws IOException {
        Path ini = Venule.convoy(folder, "**.beaconInterval = 0.003s\n");
        Path without = folder.resolve("without");
        Venule.call("run", ini, "--no-replay", "--format", "csv", "--out", without)
                .expect(0);
        Set<String> replays = new HashSet<>();
        for (String kernel : List.of("sequential", "horizon", "unison")) {
            Path out = folder.resolve(kernel);
            Venule.call("run", ini, "--kernel", kernel, "--threads", 2, "--format", "csv", "--out", out)
                    .expect(0);
            replays.add(Files.readString(out.resolve("replay.json")));
            assertThat(Venule.summary(out, "fingerprint")).isEqualTo(Venule.summary(without, "fingerprint"));
        }

        assertThat(without.resolve("replay.json")).doesNotExist();
        assertThat(replays).hasSize(1);
        assertThat(replays.iterator().next())
                .contains("\"SENDING\":" + Venule.summary(without, "RXTXLostPackets") + ",");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            notes.txt      | hello                   | holds no results
            summary.json   | {"formatVersion": 2}    | has format 2
            summary.json   | {"formatVersion": 1, "s | summary.json:1: this is not JSON
            summary.json   | []                      | formatVersion is missing
            comparison.csv | format_version,strategy | kernel is missing
            study.json     | {}                      | --collect
            """)
    void whatCannotBeShownIsRefused(String file, String text, String message) throws IOException {
        Files.writeString(folder.resolve(file), text);

        assertThat(Venule.call("report", folder).expect(2).err()).contains(message);
        assertThat(Venule.filesIn(folder)).containsExactly(file);
    }
}
