package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.fixtures.WrittenFiles;

/** Each file of each command meets a full disk. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "only Linux has a device that is always full")
class FullDiskTest {
    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void makeTheFolder() throws IOException {
        out = Files.createDirectory(folder.resolve("out"));
    }

    /** With the shorter interval a file fails during the run, and with the longer one at its end. */
    @ParameterizedTest
    @CsvSource({
        "vectors.csv, 0.001s, run",
        "pdr-by-distance.csv, 0.1s, run",
        "replay.json, 0.1s, run",
        "summary.json, 0.1s, run",
        "car0.pcap, 0.001s, run --pcap car0",
        "car0.pcap, 0.5s, run --pcap car0",
        "devices.vinput, 0.1s, run --gateway 0 --warm-up 0s --speed 1000"
    })
    void aRunNamesTheFileAndIsIncomplete(String file, String beaconInterval, String command) throws IOException {
        fill(file + ".part");

        Venule run =
                Venule.command(command, Convoy.write(folder, "**.beaconInterval = " + beaconInterval), "--out", out);

        expectNamedAndMissing(file, run);
        assertThat(run.out()).doesNotContain(file);
        if (!file.equals("summary.json")) {
            assertThat(WrittenFiles.summary(out, "complete")).isEqualTo("false");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"comparison.csv", "comparison.svg"})
    void aComparisonNamesTheFile(String file) throws IOException {
        fill(file + ".part");

        expectNamedAndMissing(file, Venule.command("compare --warm-up 0", Convoy.write(folder), "--out", out));
    }

    @Test
    void aPageIsNamed() throws IOException {
        Path ini = Convoy.write(folder);
        Venule.call("run", ini, "--out", out).expect(0);

        fill("report.html.part");
        expectNamedAndMissing("report.html", Venule.call("report", out));
        fill("map.html.part");
        expectNamedAndMissing(
                "map.html", Venule.command("coverage --sender car0", ini, "--out", out.resolve("map.html")));
    }

    @Test
    void aStudyNamesTheFileAndGoesOnOnceThereIsRoom() throws IOException {
        Path ini = Convoy.write(folder);
        fill("study.json.part");
        expectNamedAndMissing("study.json", Venule.call("study", ini, "--out", out));

        // The traffic ends before this limit, so the run fails, and not even that can be noted.
        Path log = fill("runs/0/log.txt");
        assertThat(Venule.call("study", ini, "--out", out, "--overwrite", "--sim-time-limit", "60s")
                        .expect(1)
                        .err())
                .contains("the disk is full", "log.txt");
        Files.delete(log);

        fill("runs/0/scalars.csv.part");
        assertThat(Venule.call("study", ini, "--out", out).expect(1).out()).contains("the disk is full", "1 failed");

        fill("means.csv.part");
        expectNamedAndMissing("means.csv", Venule.call("study", ini, "--out", out));
        assertThat(Venule.call("study", ini, "--out", out).expect(0).err()).contains("1 finished");
    }

    /** A trace grows under a name that cannot be foreseen, so a limit on the size of files stands in for the disk. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aTraceThatDoesNotFitLeavesTheEarlierOne(int blocks) throws Exception {
        Path trace = Files.writeString(out.resolve("convoy.vtrace"), "earlier");
        Path ini = Convoy.write(folder);
        Path traffic = folder.resolve("convoy.xml");
        String longName = new BigInteger(40_000, new Random(1)).toString(Character.MAX_RADIX);
        Files.writeString(traffic, Files.readString(traffic).replace("car0", longName));
        ProcessBuilder builder =
                Venule.process(folder, List.of("-XX:-UsePerfData"), "record", ini, "--out", trace, "--overwrite");
        builder.command().addAll(0, List.of("sh", "-c", "ulimit -f " + blocks + "; exec \"$@\"", "sh"));

        assertThat(Venule.await(builder.start()).expect(1).err()).contains("convoy.vtrace could not be written");

        assertThat(WrittenFiles.filesIn(out)).containsExactly("convoy.vtrace");
        assertThat(trace).hasContent("earlier");
    }

    private Path fill(String file) throws IOException {
        Files.createDirectories(out.resolve(file).getParent());
        return Files.createSymbolicLink(out.resolve(file), Path.of("/dev/full"));
    }

    private void expectNamedAndMissing(String file, Venule command) {
        assertThat(command.expect(1).err()).contains("venule: the disk is full", file);
        assertThat(WrittenFiles.filesIn(out)).doesNotContain(file).noneMatch(name -> name.endsWith(".part"));
    }
}
