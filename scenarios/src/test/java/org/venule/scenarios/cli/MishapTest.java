package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is left when a run ends badly. */
class MishapTest {
    /** Puts the process in a group of its own, as a shell does, and undoes an inherited deafness to Ctrl-C. */
    private static final List<String> AS_FOREGROUND_JOB =
            List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; setpgrp; exec @ARGV");

    @TempDir
    Path folder;

    @ParameterizedTest
    @Tag("sumo")
    @CsvSource({"ctrl-c, 130, interruption", "sigterm, 143, interruption", "death of sumo, 1, SUMO"})
    void aRunThatIsCutShortLeavesItsResultsAndNoProcess(String mishap, int status, String cause) throws Exception {
        Path out = folder.resolve("out");
        ProcessBuilder builder = Venule.process(
                folder,
                List.of(),
                "run",
                "motorway",
                "--sim-time-limit",
                "9999s",
                "--out",
                out,
                "--set",
                "*.manager.penetrationRate=0.1",
                "--set",
                "**.posx.vector-recording=true");
        builder.command().addAll(0, AS_FOREGROUND_JOB);
        Process venule = builder.start();
        // The file is made in the first step, before anything is sent, and has content only some steps later.
        while (venule.isAlive() && out.resolve("vectors.csv.part").toFile().length() == 0) {
            Thread.sleep(10);
        }
        List<ProcessHandle> children = venule.descendants().toList();
        ProcessHandle sumo = children.stream()
                .filter(child -> child.info().command().orElse("").endsWith("sumo"))
                .findFirst()
                .orElseThrow();

        switch (mishap) {
            case "ctrl-c" ->
                new ProcessBuilder("perl", "-e", "kill INT => -" + venule.pid())
                        .start()
                        .waitFor();
            case "sigterm" -> venule.toHandle().destroy();
            default -> sumo.destroyForcibly();
        }

        assertThat(Venule.await(venule).expect(status).out()).contains("incomplete");
        assertThat(Venule.summary(out, "complete")).isEqualTo("false");
        assertThat(Venule.summary(out, "stoppedBy")).contains(cause);
        assertThat(Double.parseDouble(Venule.summary(out, "SentPackets"))).isPositive();
        assertThat(Venule.filesIn(out)).hasSize(7).noneMatch(name -> name.endsWith(".part"));
        assertThat(Files.readString(out.resolve("scalars.sca")))
                .contains("SentPackets")
                .endsWith(" incomplete 1\n");
        assertThat(Files.readString(out.resolve("vectors.csv")))
                .contains("posx")
                .endsWith("\n");
        for (ProcessHandle child : children) {
            // One that has ended, and that nobody has reaped yet, has no command any more.
            while (child.isAlive() && child.info().command().isPresent()) {
                Thread.sleep(10);
            }
        }
    }

    @ParameterizedTest
    @EnabledOnOs(value = OS.LINUX, disabledReason = "only Linux has a device that is always full")
    @CsvSource({
        "vectors.csv, 0.001s",
        "scalars.sca, 0.1s",
        "pdr-by-distance.csv, 0.1s",
        "replay.json, 0.1s",
        "summary.json, 0.1s"
    })
    void aFullDiskIsNamedAndLeavesNoHalfFile(String file, String beaconInterval) throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.createSymbolicLink(out.resolve(file + ".part"), Path.of("/dev/full"));

        Venule run = Venule.call("run", Venule.convoy(folder, "**.beaconInterval = " + beaconInterval), "--out", out);

        assertThat(run.expect(1).err()).contains("the disk is full", file);
        assertThat(Venule.filesIn(out)).doesNotContain(file).noneMatch(name -> name.endsWith(".part"));
        if (!file.equals("summary.json")) {
            assertThat(Venule.summary(out, "complete")).isEqualTo("false");
        }
    }

    @Test
    void earlierResultsGoOnlyWhenAskedAndWhenNewOnesAreReady() throws IOException {
        Path ini = Venule.convoy(folder);
        Path out = folder.resolve("out");
        Venule.call("run", ini, "--out", out).expect(0);
        String first = Venule.summary(out, "fingerprint");
        Files.writeString(out.resolve("notes.txt"), "mine");

        assertThat(Venule.call("run", ini, "--seed-set", 1, "--out", out)
                        .expect(2)
                        .err())
                .contains("--overwrite");
        Venule.call("run", ini, "--sim-time-limit", "60s", "--out", out, "--overwrite")
                .expect(2);
        assertThat(Venule.summary(out, "fingerprint")).isEqualTo(first);
        assertThat(Venule.filesIn(out)).hasSize(8);

        Venule.call("run", ini, "--seed-set", 1, "--format", "csv", "--out", out, "--overwrite")
                .expect(0);
        assertThat(Venule.summary(out, "fingerprint")).isNotEqualTo(first);
        assertThat(Venule.filesIn(out))
                .containsExactly(
                        "notes.txt",
                        "pdr-by-distance.csv",
                        "replay.json",
                        "scalars.csv",
                        "summary.json",
                        "vectors.csv");
    }

    @Test
    void aSmallHeapGetsAdvice() throws Exception {
        Process venule = Venule.process(folder, List.of("-Xmx16m"), "run", "urban", "--out", "out")
                .start();

        assertThat(Venule.await(venule).expect(1).err()).contains("heap of 15 MB", "VENULE_HEAP=512m");
    }

    @Test
    void aFailingApplicationShowsTheUsersOwnFrames() throws IOException {
        Path source = Files.writeString(folder.resolve("Brittle.java"), """
                import org.venule.core.app.*;
                public class Brittle implements Application {
                    public void start(Node node) {
                        node.timer(() -> Integer.parseInt("x")).scheduleAt(2_500_000_000_000L);
                    }
                }
                """);
        Path out = folder.resolve("out");

        Venule run = Venule.call(
                "run", Venule.convoy(folder, "*.node[3].applType = \"Brittle\""), "--classpath", source, "--out", out);

        assertThat(run.expect(1).err())
                .contains("node[3]", "2.5 s", "NumberFormatException", "(Brittle.java:4)")
                .doesNotContain("at org.", "at java.");
        assertThat(Venule.summary(out, "complete")).isEqualTo("false");
        assertThat(out.resolve("scalars.csv")).content().contains("SentPackets");
    }
}
