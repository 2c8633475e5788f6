package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.fixtures.WrittenFiles;

/** What is left when a command meets earlier results. */
class OverwritingTest {

    @TempDir
    Path folder;

    @Test
    void earlierResultsGoOnlyWhenAskedAndWhenNewOnesAreReady() throws IOException {
        Path ini = Convoy.write(folder);
        Path out = folder.resolve("out");
        Venule.call("run", ini, "--out", out).expect(0);
        String first = WrittenFiles.summary(out, "fingerprint");
        Files.writeString(out.resolve("notes.txt"), "mine");

        assertThat(Venule.call("run", ini, "--seed-set", 1, "--out", out)
                        .expect(2)
                        .err())
                .contains("--overwrite");
        Venule.call("run", ini, "--sim-time-limit", "60s", "--out", out, "--overwrite")
                .expect(2);
        assertThat(WrittenFiles.summary(out, "fingerprint")).isEqualTo(first);
        assertThat(WrittenFiles.filesIn(out)).hasSize(11);

        Venule.call("run", ini, "--seed-set", 1, "--format", "csv", "--out", out, "--overwrite")
                .expect(0);
        assertThat(WrittenFiles.summary(out, "fingerprint")).isNotEqualTo(first);
        assertThat(WrittenFiles.filesIn(out))
                .containsExactly(
                        "delivery-by-nic.csv",
                        "measures-by-distance.csv",
                        "measures-by-place.csv",
                        "notes.txt",
                        "pdr-by-distance.csv",
                        "replay.json",
                        "scalars.csv",
                        "summary.json",
                        "vectors.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "car0.pcap, run --pcap car0",
        "devices.vinput, run --gateway 0 --warm-up 0s --speed 1000",
        "comparison.csv, run",
        "summary.json, compare --strategies sync --threads 1 --repeats 1 --warm-up 0"
    })
    void noResultOfAnyKindIsReplacedUnasked(String file, String command) throws IOException {
        Path ini = Convoy.write(folder);
        Path out = Files.createDirectory(folder.resolve("out"));
        Path earlier = Files.writeString(out.resolve(file), "earlier");

        assertThat(Venule.command(command, ini, "--out", out).expect(2).err()).contains(file, "--overwrite");
        assertThat(WrittenFiles.filesIn(out)).containsExactly(file);
        assertThat(earlier).hasContent("earlier");

        Venule.command(command, ini, "--out", out, "--overwrite").expect(0);
        assertThat(earlier.toFile().length()).isNotEqualTo("earlier".length());
    }

    @ParameterizedTest
    @ValueSource(strings = {"record", "coverage --sender car0"})
    void aSingleFileIsReplacedOnlyWhenAskedAndAPipeNever(String command) throws Exception {
        Path ini = Convoy.write(folder);
        Path earlier = Files.writeString(folder.resolve("file"), "earlier");
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();

        assertThat(Venule.command(command, ini, "--out", earlier).expect(2).err())
                .contains("--overwrite");
        assertThat(earlier).hasContent("earlier");
        Venule.command(command, ini, "--out", earlier, "--overwrite").expect(0);
        assertThat(Files.size(earlier)).isGreaterThan("earlier".length());
        assertThat(Venule.command(command, ini, "--out", pipe, "--overwrite")
                        .expect(2)
                        .err())
                .contains("a pipe");
    }
}
