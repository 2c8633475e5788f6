package org.venule.scenarios.run.applications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.app.NodeState;
import org.venule.core.demo.Beacon;
import org.venule.core.demo.DemoBaseApplLayer;
import org.venule.core.failure.RunException;
import org.venule.core.mobility.Vehicle;
import org.venule.core.radio.Reception;
import org.venule.core.units.Time;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.execution.Execution;
import org.venule.scenarios.run.execution.LogPrinter;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.fixtures.Refusal;
import org.venule.scenarios.run.fixtures.WrittenFiles;
import org.venule.scenarios.run.results.ResultFolder;

/** What applications see of other nodes and share with them, their files and logs, and their end of the run. */
public class BeyondTheNodeTest {
    @TempDir
    Path folder;

    /** Writes what it hears and where all nodes are, and does what {@code appl.deed} says. */
    public static class Witness extends DemoBaseApplLayer {
        private String deed = "";

        @Override
        protected void onStart() {
            deed = node().parameters().text("deed", "");
            node().log("number %d of %.1f%%", node().index(), 12.5);
            node().log("%d is no number", "this");
            if (deed.startsWith("file ")) {
                node().file(deed.substring(5)).line("mine");
            } else if (deed.equals("share")) {
                node().shared(StringBuilder.class, StringBuilder::new);
            } else if (deed.equals("ask")) {
                node().sumoVehicle().speed();
            }
        }

        @Override
        protected void onBeacon(Beacon beacon, Reception reception) {
            NodeState sender = node().stateOf(reception.sender()).orElseThrow();
            node().file("heard.csv", "time", "receiver", "sender", "note")
                    .row(node().now(), node().index(), sender.name(), "=a,\"b\"");
            node().log("heard %s", sender.name());
        }

        @Override
        public void onMove(Vehicle vehicle) {
            node().file("places.txt")
                    .line(node().allNodes().stream()
                            .map(each ->
                                    Math.round(each.position().orElseThrow().x()))
                            .toList()
                            .toString());
            if (deed.equals("end")) {
                node().timer(node()::endRun).scheduleAt(node().now() + Time.MILLISECOND);
            }
        }
    }

    /** Numbers all receptions of the run, and tells each sender that it was heard. */
    public static final class Sharer extends DemoBaseApplLayer {
        private int timesHeard;

        @Override
        public boolean sharesState() {
            return true;
        }

        @Override
        protected void onBeacon(Beacon beacon, Reception reception) {
            node().file("order.csv").row(++node().shared(int[].class, () -> new int[1])[0], node().now());
            Sharer sender =
                    node().applicationOf(reception.sender(), Sharer.class).orElseThrow();
            sender.timesHeard++;
            if (node().parameters().flag("meddles", false)) {
                sender.onBeaconDue();
            }
        }

        @Override
        protected void onFinish() {
            node().file("heard.txt").line(Integer.toString(timesHeard));
        }
    }

    /** Declares that it reads the map. */
    public static final class Surveyor extends Witness {
        @Override
        public boolean readsMap() {
            return true;
        }
    }

    private Execution execution(Class<?> type, Computation computation, String... lines) throws IOException {
        Path ini = Convoy.write(
                folder,
                "*.node[*].applType = \"" + type.getName() + "\"",
                "**.sendBeacons = true",
                String.join("\n", lines),
                "");
        return Execution.of(Scenario.load(ScenarioRequest.of(ini.toString(), null)), computation);
    }

    private void run(Execution execution, String out, boolean overwrite) {
        try (ResultFolder results = ResultFolder.at(folder.resolve(out), overwrite)) {
            execution.into(results).resultOrThrow();
        }
    }

    private void run(Class<?> type, String out, Computation computation, String... lines) throws IOException {
        run(execution(type, computation, lines), out, false);
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file));
    }

    /** What the witnesses of that name log, and the warning if there is none. */
    private List<String> log(String out, Computation computation, String nodes) throws IOException {
        StringWriter text = new StringWriter();
        LogPrinter printer = new LogPrinter(List.of(nodes), new PrintWriter(text));
        run(execution(Witness.class, computation).observedBy(printer), out, false);
        printer.warnOfUnmatched(new PrintWriter(text));
        return text.toString().lines().toList();
    }

    private static Computation kernel(String name, int threads) {
        return Computation.checked("auto", name, threads);
    }

    @Test
    void filesAndLogsAreInOneOrderUnderAllKernels() throws IOException {
        List<String> first = log("first", kernel("sequential", 1), "node[1..2]");
        assertThat(first)
                .startsWith(
                        "1 node[1].appl: number 1 of 12.5%",
                        "1 node[1].appl: %d is no number [this]", "1 node[2].appl: number 2 of 12.5%")
                .hasSizeGreaterThan(100)
                .allMatch(line -> line.matches("[\\d.]+ node\\[[12]].*"));
        List<String> heard = lines("first/heard.csv");
        assertThat(heard.get(0)).isEqualTo("time,receiver,sender,note");
        assertThat(heard.subList(1, heard.size()))
                .hasSize(Integer.parseInt(WrittenFiles.summary(folder.resolve("first"), "ReceivedBroadcasts")))
                .allMatch(line -> line.matches("\\d+,\\d,node\\[\\d],\"'=a,\"\"b\"\"\""))
                .map(line -> Long.parseLong(line.substring(0, line.indexOf(','))))
                .isSorted();
        // Each node sees all in their new places, even those that take the step after it.
        assertThat(lines("first/places.txt").subList(0, 5)).containsOnly("[20, 120, 220, 320, 420]");
        for (String kernel : List.of("horizon", "unison")) {
            assertThat(log(kernel, kernel(kernel, 3), "node[1..2]")).isEqualTo(first);
            assertThat(lines(kernel + "/heard.csv")).isEqualTo(heard);
            assertThat(lines(kernel + "/places.txt")).isEqualTo(lines("first/places.txt"));
        }
        assertThat(String.join("\n", log("quiet", Computation.standard(), "car[1]")))
                .doesNotContain(".appl: ")
                .contains("no node of this run was called car[1]", "node[0]");
        assertThat(WrittenFiles.summary(folder.resolve("quiet"), "fingerprint"))
                .isEqualTo(WrittenFiles.summary(folder.resolve("first"), "fingerprint"));
    }

    @Test
    void sharedStateIsTheSameUnderAllStrategies() throws IOException {
        run(Sharer.class, "sync", kernel("sequential", 1));
        run(Sharer.class, "chunked", Computation.checked("chunked:1", "sequential", 2));
        List<String> order = lines("sync/order.csv");
        assertThat(order).hasSizeGreaterThan(100).isEqualTo(lines("chunked/order.csv"));
        assertThat(order)
                .map(line -> Long.parseLong(line.split(",")[0]))
                .isSorted()
                .endsWith((long) order.size());
        assertThat(lines("sync/heard.txt").stream().mapToInt(Integer::parseInt).sum())
                .isEqualTo(order.size());
    }

    @Test
    void sharingHasItsLimits() throws IOException {
        assertThat(Refusal.of(() -> run(Sharer.class, "unison", kernel("unison", 2))))
                .contains("sharesState()", "Use --kernel sequential");
        assertThat(folder.resolve("unison")).doesNotExist();
        assertThatThrownBy(() -> run(Sharer.class, "meddling", Computation.standard(), "**.meddles = true"))
                .isInstanceOf(RunException.class)
                .hasMessageContaining("send or schedule");
    }

    @ParameterizedTest
    @CsvSource({"sequential", "horizon", "unison"})
    void aNodeEndsTheRunAtTheNextStep(String kernel) throws IOException {
        run(Witness.class, "out", kernel(kernel, 2), "*.node[3].appl.deed = \"end\"");
        assertThat(WrittenFiles.summary(folder.resolve("out"), "complete")).isEqualTo("true");
        assertThat(Double.parseDouble(WrittenFiles.summary(folder.resolve("out"), "simulatedSeconds")))
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "share, let its sharesState() return true",
        "ask, let its readsTraffic() return true",
        "file ../above.txt, without a folder",
        "file Summary.json, another file of the run has that name",
        "file log.txt, another file of the run has that name"
    })
    void mistakesAreNamed(String deed, String words) throws IOException {
        assertThatThrownBy(() -> run(Witness.class, "out", Computation.standard(), "**.deed = \"" + deed + '"'))
                .isInstanceOf(RunException.class)
                .hasMessageContaining(words);
    }

    @Test
    void anEarlierFileIsOverwrittenOnlyOnRequest() throws IOException {
        Path earlier =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("heard.csv"), "mine");
        assertThatThrownBy(() -> run(Witness.class, "out", Computation.standard()))
                .hasMessageContainingAll("heard.csv", "--overwrite");
        assertThat(earlier).hasContent("mine");
        run(execution(Witness.class, Computation.standard()), "out", true);
        assertThat(earlier).content().startsWith("time,");
    }

    @Test
    void aQueryOnARecordingIsRefusedBeforeTheRun() throws IOException {
        assertThat(Refusal.of(() -> run(Surveyor.class, "out", Computation.standard())))
                .contains("omnetpp.ini:2", "Surveyor asks SUMO, but the traffic is a recording");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
