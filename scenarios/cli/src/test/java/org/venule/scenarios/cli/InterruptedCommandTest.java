package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.venule.scenarios.coupling.devices.InputReplay;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.fixtures.WrittenFiles;
import org.venule.scenarios.run.results.JsonObject;

/** What the other commands leave after a signal or the death of SUMO. {@link EndingsTest} has the plain run. */
class InterruptedCommandTest {
    private static final String FEW_NODES = " motorway --set *.manager.penetrationRate=0.1 --out out ";
    private static final String ENDLESS = FEW_NODES + "--sim-time-limit 9999s --set **.posx.vector-recording=true";

    enum Mishap {
        CTRL_C(130, "interruption"),
        SIGTERM(143, "interruption"),
        DEATH_OF_SUMO(1, "SUMO");

        final int status;
        final String cause;

        Mishap(int status, String cause) {
            this.status = status;
            this.cause = cause;
        }
    }

    @TempDir
    Path folder;

    @Test
    @Tag("sumo")
    void aRunWithDevicesLeavesItsCaptureAndItsRecording() throws Exception {
        Mishap mishap = Mishap.SIGTERM;
        Path out = folder.resolve("out");

        Venule run = cut(
                        "run" + ENDLESS + " --pcap node[0] --gateway 0 --warm-up 0s --speed 1000",
                        () -> hasVectors(out),
                        mishap)
                .expect(mishap.status);

        assertThat(run.out()).contains("incomplete", "node-0.pcap");
        expectResultsSoFar(out, mishap);
        assertThat(out.resolve("node-0.pcap")).isNotEmptyFile();
        try (InputReplay replay = new InputReplay(out.resolve("devices.vinput"))) {
            JsonObject summary = new JsonObject();
            replay.summarise(summary);
            assertThat(summary.toString()).doesNotContain("recordedFingerprint");
        }
    }

    @ParameterizedTest
    @Tag("sumo")
    @EnumSource
    void aStudyLeavesTheResultsOfTheRunInHand(Mishap mishap) throws Exception {
        Path run = folder.resolve("out/runs/0");

        cut("study" + ENDLESS + " --threads 1", () -> hasVectors(run), mishap).expect(mishap.status);

        expectResultsSoFar(run, mishap);
        assertThat(Venule.call("study", "--status", "--out", folder.resolve("out"))
                        .out())
                .contains(mishap == Mishap.DEATH_OF_SUMO ? "1 failed" : "1 to do");
    }

    @ParameterizedTest
    @Tag("sumo")
    @EnumSource
    void aComparisonLeavesItsRowsAndSaysThatTheyAreNotAll(Mishap mishap) throws Exception {
        Path plot = folder.resolve("out/comparison.svg");

        Venule compare = cut(
                "compare" + FEW_NODES + "--sim-time-limit 1.2s --warm-up 0 --repeats 9999",
                () -> Files.exists(folder.resolve("out/comparison.csv")),
                mishap);

        // A SUMO that dies while it loads is taken for a bad scenario, so the status varies.
        assertThat(compare.status()).isNotZero();
        assertThat(WrittenFiles.filesIn(folder.resolve("out"))).containsExactly("comparison.csv", "comparison.svg");
        assertThat(folder.resolve("out/comparison.csv")).content().endsWith(",false\n");
        assertThat(plot).content().contains("incomplete");
    }

    @ParameterizedTest
    @Tag("sumo")
    @EnumSource
    void aRecordingLeavesATraceThatPassesForNoMoreThanItHolds(Mishap mishap) throws Exception {
        Venule record = cut(
                        "record" + ENDLESS,
                        () -> Stream.of(folder.toFile().listFiles()).anyMatch(part -> part.length() > 1000),
                        mishap)
                .expect(mishap.status);

        assertThat(record.out() + record.err()).contains(mishap == Mishap.DEATH_OF_SUMO ? "SUMO" : "(incomplete)");
        assertThat(WrittenFiles.filesIn(folder)).containsExactly("out");
        Object[] onTrace = {
            "--set", "*.manager.traceFile=\"" + folder.resolve("out") + '"', "--out", folder.resolve("run")
        };
        Venule.command("run motorway --sim-time-limit 9999s", onTrace).expect(2);
        Venule.command("run motorway --sim-time-limit 1.001s", onTrace).expect(0);
    }

    @Test
    void aLongWarmUpEndsToo() throws Exception {
        Convoy.write(folder);

        cut("run omnetpp.ini --realtime --warm-up 9999s --out out", this::hasScratchFolder, Mishap.CTRL_C)
                .expect(Mishap.CTRL_C.status);

        assertThat(WrittenFiles.summary(folder.resolve("out"), "complete")).isEqualTo("false");
        assertThat(hasScratchFolder()).isFalse();
    }

    @Test
    void aSearchForTheCapacityLeavesNoFile() throws Exception {
        Convoy.write(folder);

        Venule search = cut(
                        "capacity omnetpp.ini --speed 0.001 --warm-up 0s --trial 9999s --max-lag 9999s",
                        this::hasScratchFolder,
                        Mishap.SIGTERM)
                .expect(Mishap.SIGTERM.status);

        assertThat(search.out()).isEmpty();
        assertThat(hasScratchFolder()).isFalse();
    }

    /** Starts the command, lets the mishap happen once it is ready, and waits until none of its processes is left. */
    private Venule cut(String command, BooleanSupplier isReady, Mishap mishap) throws Exception {
        ProcessBuilder builder =
                Venule.process(folder, List.of("-Djava.io.tmpdir=" + folder), (Object[]) command.split(" "));
        Process venule = Venule.asForegroundJob(builder).start();
        while (venule.isAlive() && !isReady.getAsBoolean()) {
            Thread.sleep(10);
        }
        List<ProcessHandle> children = venule.descendants().toList();
        switch (mishap) {
            case CTRL_C ->
                new ProcessBuilder("perl", "-e", "kill INT => -" + venule.pid())
                        .start()
                        .waitFor();
            case SIGTERM -> venule.toHandle().destroy();
            case DEATH_OF_SUMO -> killEachSumoOf(venule);
        }
        Venule ended = Venule.await(venule);
        Venule.awaitEnd(children);
        return ended;
    }

    /** A comparison starts one after the other, and may be between two. */
    private static void killEachSumoOf(Process venule) throws InterruptedException {
        while (!venule.waitFor(10, TimeUnit.MILLISECONDS)) {
            venule.descendants()
                    .filter(child -> child.info().command().orElse("").endsWith("sumo"))
                    .forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** The file is made in the first step, before anything is sent, and has content only some steps later. */
    private static boolean hasVectors(Path out) {
        return out.resolve("vectors.csv.part").toFile().length() > 0;
    }

    private boolean hasScratchFolder() {
        return WrittenFiles.filesIn(folder).stream().anyMatch(name -> name.startsWith("venule-scratch"));
    }

    private static void expectResultsSoFar(Path out, Mishap mishap) throws IOException {
        assertThat(WrittenFiles.summary(out, "complete")).isEqualTo("false");
        assertThat(WrittenFiles.summary(out, "stoppedBy")).contains(mishap.cause);
        assertThat(Double.parseDouble(WrittenFiles.summary(out, "SentPackets"))).isPositive();
        assertThat(WrittenFiles.filesIn(out))
                .contains("pdr-by-distance.csv", "scalars.csv", "vectors.vec")
                .noneMatch(name -> name.endsWith(".part"));
        assertThat(Files.readString(out.resolve("scalars.sca")))
                .contains("SentPackets")
                .endsWith(" incomplete 1\n");
        assertThat(Files.readString(out.resolve("vectors.csv")))
                .contains("posx")
                .endsWith("\n");
    }
}
