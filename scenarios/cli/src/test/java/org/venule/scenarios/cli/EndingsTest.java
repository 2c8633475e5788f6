package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.venule.scenarios.cli.Ending.Mishap;
import org.venule.scenarios.cli.Ending.Results;
import org.venule.scenarios.run.api.ScenarioRun;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.fixtures.WrittenFiles;

/**
 * Each {@link Ending} under each kernel leaves whole results or none, a true {@code complete}, a message and no
 * process. The kernels share out the variants that need a JVM of their own, unless {@code venule.endings.all} is set.
 * {@code venule.endings.only} chooses cases by a part of their names.
 */
@EnabledOnOs(value = OS.LINUX, disabledReason = "only Linux has a device that is always full")
class EndingsTest {
    private static final List<String> KERNELS = List.of("sequential", "horizon", "unison");

    /** Most of them wait most of the time. */
    private static final int CASES_AT_ONCE = 5;

    private static final int PATIENCE_SECONDS = 120;

    @TempDir
    static Path root;

    private static Path classes;

    private final Map<String, String> fingerprints = new ConcurrentHashMap<>();

    @BeforeAll
    static void compileTheUsersClasses() throws IOException {
        classes = Slips.compileInto(root);
    }

    @TestFactory
    @Tag("sumo")
    List<DynamicTest> everyEndingUnderEveryKernel() {
        ExecutorService forProcesses = Executors.newFixedThreadPool(CASES_AT_ONCE);
        List<DynamicTest> here = new ArrayList<>();
        List<DynamicTest> elsewhere = new ArrayList<>();
        for (Case each : cases()) {
            if (each.ending.mishap().needsProcess()) {
                Future<?> checked = forProcesses.submit(each::check);
                elsewhere.add(dynamicTest(each.name, checked::get));
            } else {
                here.add(dynamicTest(each.name, each::check));
            }
        }
        forProcesses.shutdown();
        here.addAll(elsewhere);
        return here;
    }

    private List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (Ending ending :
                Stream.concat(Ending.WAYS.stream(), Ending.VARIANTS.stream()).toList()) {
            boolean isShared = Ending.VARIANTS.contains(ending) && !Boolean.getBoolean("venule.endings.all");
            for (String place : ending.places()) {
                (isShared ? List.of(KERNELS.get(cases.size() % KERNELS.size())) : KERNELS)
                        .forEach(kernel -> cases.add(new Case(ending, place, kernel)));
            }
        }
        cases.removeIf(each -> !each.name.contains(System.getProperty("venule.endings.only", "")));
        return cases;
    }

    @Test
    void thirtyThousandFilesOfAnApplicationAreAllSaved(@TempDir Path folder) throws IOException {
        Path ini = Convoy.write(
                folder, "*.node[3].applType = \"Wrong\"\n", "**.slip = \"files\"\n", "**.place = \"timer\"\n");
        Path out = folder.resolve("out");
        Venule.call("run", ini, "--classpath", classes, "--out", out).expect(0);

        assertThat(WrittenFiles.filesIn(out))
                .filteredOn(name -> name.endsWith(".txt"))
                .hasSize(30_000);
        assertThat(out.resolve("29999.txt")).hasContent("29999");
    }

    @Test
    void aRunFromJavaLeavesNoThread(@TempDir Path folder) throws Exception {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        for (String kernel : KERNELS) {
            ScenarioRun.of(Convoy.write(folder).toString())
                    .computation("chunked:1", kernel, 2)
                    .run(folder.resolve(kernel));
        }
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (!before.contains(thread) && thread.getName().startsWith("venule-")) {
                thread.join(TimeUnit.SECONDS.toMillis(10));
                assertThat(thread.isAlive()).as(thread.getName()).isFalse();
            }
        }
    }

    private final class Case {
        final Ending ending;
        final String name;
        private final String place;
        private final String kernel;
        private final Path folder;
        private final Path out;

        Case(Ending ending, String place, String kernel) {
            this.ending = ending;
            this.kernel = kernel;
            this.place = place.equals("worker") && kernel.equals("sequential") ? "work" : place;
            name = String.join("-", ending.mishap().name(), ending.slip(), place, kernel);
            folder = root.resolve(name);
            out = folder.resolve("out");
        }

        boolean check() throws Exception {
            Files.createDirectories(out);
            if (ending.mishap() == Mishap.FULL_DISK) {
                Files.createSymbolicLink(out.resolve("scalars.sca.part"), Path.of("/dev/full"));
            }
            Venule run = ending.mishap().needsProcess() ? inOwnProcess() : Venule.call(arguments());
            run.expect(ending.status());
            ending.words()
                    .forEach(words -> assertThat(run.err() + tail(run.out())).contains(words));
            assertThat(run.err()).doesNotContain("unexpected failure", "at org.", "at java.");
            checkResults();
            return true;
        }

        private String tail(String text) {
            return text.substring(Math.max(0, text.length() - 5000));
        }

        private Object[] arguments() throws IOException {
            String nodes = List.of("worker", "everywhere").contains(place) || name.contains("exit-finish") ? "*" : "3";
            String node = "*.node[" + nodes + "].";
            String slip = '"' + ending.slip() + '"';
            List<String> sets = new ArrayList<>(List.of("**.posx.vector-recording=true", "**.beaconInterval=0.1s"));
            switch (place) {
                case "" -> {}
                case "constructor" -> sets.add(node + "applType=\"Wrong$InConstructor\"");
                case "layer" -> sets.addAll(List.of(node + "layerType=\"Wrong$InLayer\"", "**.slip=" + slip));
                case "model" ->
                    sets.add("**.analogueModels=xml(\"<m><AnalogueModel type='Wrong$InModel'><parameter name='slip'"
                            + " type='string' value='" + ending.slip() + "'/></AnalogueModel></m>\")");
                default ->
                    sets.addAll(List.of(
                            node + "applType=\"Wrong\"",
                            "**.slip=" + slip,
                            "**.place=\"" + place.replace("everywhere", "timer") + '"'));
            }
            List<Object> words = new ArrayList<>(List.of("run", "--kernel", kernel, "--threads", 2, "--out", out));
            words.addAll(List.of("--classpath", classes, "--format", name.contains("values") ? "csv" : "csv,omnetpp"));
            if (ending.mishap().hasSumo()) {
                words.addAll(List.of("motorway", "--sim-time-limit", "9999s", "--pcap", "node[0]"));
                sets.add("*.manager.penetrationRate=0.03");
            } else {
                words.add(Convoy.write(folder));
            }
            if (ending.slip().equals("log")) {
                words.addAll(List.of("--log", "node[3]"));
            } else if (ending.slip().equals("refused")) {
                sets.add("**.queueSize=2");
            } else if (ending.mishap() == Mishap.BAD_INPUT) {
                words.addAll(List.of("--sim-time-limit", "60s"));
            }
            sets.forEach(line -> words.addAll(List.of("--set", line)));
            return words.toArray();
        }

        private Venule inOwnProcess() throws Exception {
            Path stdout = folder.resolve("stdout");
            Path stderr = folder.resolve("stderr");
            Path pipe = out.resolve("replay.json.part");
            if (ending.mishap().name().endsWith("SAVING")) {
                execute("mkfifo", pipe.toString());
            }
            String heap = ending.mishap() == Mishap.SMALL_HEAP ? "-Xmx48m" : "-Xmx512m";
            Process venule = Venule.asForegroundJob(Venule.process(folder, List.of(heap), arguments()))
                    .redirectOutput(stdout.toFile())
                    .redirectError(stderr.toFile())
                    .start();
            List<ProcessHandle> children = List.of();
            try {
                await(() -> !venule.isAlive() || isReady(stdout, stderr));
                children = venule.descendants().toList();
                assertThat(children.isEmpty()).isNotEqualTo(ending.mishap().hasSumo());
                strike(venule, children, pipe);
                assertThat(venule.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
                List<ProcessHandle> started = children;
                await(() -> started.stream().noneMatch(Venule::isRunning));
                return new Venule(venule.exitValue(), Files.readString(stdout), Files.readString(stderr));
            } finally {
                venule.destroyForcibly();
                children.forEach(ProcessHandle::destroyForcibly);
            }
        }

        private boolean isReady(Path stdout, Path stderr) {
            return switch (ending.mishap()) {
                case SIGTERM_WHEN_STUCK -> contentOf(stdout.toFile()).contains("stuck");
                case SIGTERM_WHEN_WARNED -> contentOf(stderr.toFile()).contains("held up by");
                case SIGTERM_WHILE_SAVING, SIGKILL_WHILE_SAVING ->
                    Files.exists(out.resolve("pdr-by-distance.csv.part"));
                // The file has content only some steps after the first.
                default ->
                    !ending.mishap().hasSumo()
                            || out.resolve("node-0.pcap.part").toFile().length() > 0;
            };
        }

        private void strike(Process venule, List<ProcessHandle> children, Path pipe) throws Exception {
            List<ProcessHandle> sumo = children.stream()
                    .filter(child -> child.info().command().orElse("").endsWith("sumo"))
                    .toList();
            switch (ending.mishap()) {
                case SIGTERM_WHEN_STUCK, SIGTERM_WHEN_WARNED -> venule.destroy();
                case SIGKILL, SIGKILL_WHILE_SAVING -> venule.destroyForcibly();
                case CTRL_C -> execute("perl", "-e", "kill INT => -" + venule.pid());
                case DEATH_OF_SUMO -> sumo.get(0).destroyForcibly();
                case SIGTERM_WHILE_SUMO_HANGS -> {
                    execute("perl", "-e", "kill STOP => " + sumo.get(0).pid());
                    assertThat(venule.waitFor(1, TimeUnit.SECONDS)).isFalse();
                    venule.destroy();
                }
                case SIGTERM_WHILE_SAVING -> {
                    venule.destroy();
                    assertThat(venule.waitFor(1, TimeUnit.SECONDS)).isFalse();
                    assertThat(Files.readString(pipe).strip()).startsWith("{").endsWith("}");
                }
                default -> {}
            }
        }

        private void checkResults() throws IOException {
            List<String> files = WrittenFiles.filesIn(out);
            switch (ending.results()) {
                case NONE -> assertThat(files).isEmpty();
                case PARTS_ALONE -> assertThat(files).allMatch(file -> file.matches(".*\\.part|\\.running"));
                case SUMMARY_ALONE -> {
                    assertThat(files).containsExactly("summary.json");
                    assertThat(WrittenFiles.summary(out, "complete")).isEqualTo("false");
                }
                default -> checkWhole(files, ending.results() == Results.COMPLETE);
            }
        }

        /** Each node has its scalars once, and they add up to the summary's totals. */
        private void checkWhole(List<String> files, boolean isComplete) throws IOException {
            assertThat(files)
                    .contains("pdr-by-distance.csv", "delivery-by-nic.csv", "replay.json", "vectors.csv")
                    .noneMatch(file -> file.endsWith(".part") || file.startsWith("."));
            assertThat(WrittenFiles.summary(out, "complete")).isEqualTo(String.valueOf(isComplete));
            assertThat(Files.readString(out.resolve("summary.json")).contains("stoppedBy"))
                    .isNotEqualTo(isComplete);
            List<String> scalars = Files.readAllLines(out.resolve("scalars.csv"));
            assertThat(scalars.stream().anyMatch(row -> row.contains(",incomplete,")))
                    .isNotEqualTo(isComplete);
            List<Long> sent = scalars.stream()
                    .filter(row -> row.contains(",SentPackets,"))
                    .map(row -> Long.valueOf(row.substring(row.lastIndexOf(',') + 1)))
                    .toList();
            long sum = sent.stream().mapToLong(Long::longValue).sum();
            assertThat(sent).hasSize(Integer.parseInt(WrittenFiles.summary(out, "nodes")));
            assertThat(sum).isEqualTo(Long.parseLong(WrittenFiles.summary(out, "SentPackets")));
            assertThat(sum > 0).isNotEqualTo(place.equals("start"));
            if (!ending.mishap().needsProcess()) {
                String fingerprint = WrittenFiles.summary(out, "fingerprint");
                assertThat(fingerprints.computeIfAbsent(ending.slip() + place, first -> fingerprint))
                        .isEqualTo(fingerprint);
            }
        }
    }

    private static void execute(String... command) throws Exception {
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertThat(tries).as("tries").isLessThan(PATIENCE_SECONDS * 50);
            Thread.sleep(20);
        }
    }
}
