package org.venule.scenarios.run.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.failure.InputException;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.execution.ClosingSummary;
import org.venule.scenarios.run.execution.Execution;
import org.venule.scenarios.run.fixtures.WrittenFiles;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.run.results.ResultFolder;

/** Two cars stand 100 m apart and beacon at 10 Hz from 1 s on, so that theory gives what the files must say. */
class TwoCarsTest {
    private static final String OVERLOAD =
            "**.appl.beaconInterval = 1ms;**.appl.beaconLengthBits = 16000bit;**.queueSize = 2";

    @TempDir
    Path folder;

    private Path out;
    private JsonObject nic;
    private String closing;

    private void run(int seconds, String lines) throws IOException {
        StringBuilder fcd = new StringBuilder("<fcd-export>\n");
        for (int time = 0; time <= seconds + 1; time++) {
            fcd.append("<timestep time='" + time + "'>");
            for (int x : new int[] {50, 150}) {
                fcd.append("<vehicle id='" + x + "' x='" + x + "' y='0' angle='90' type='DEFAULT_VEHTYPE' speed='0'/>");
            }
            fcd.append("</timestep>\n");
        }
        Files.writeString(folder.resolve("cars.xml"), fcd + "</fcd-export>\n");
        Path ini = Files.writeString(
                folder.resolve("omnetpp.ini"), "[General]\n" + lines.replace(';', '\n') + """

                *.manager.fcdFile = "cars.xml"
                **.vector-recording = false
                **.useServiceChannel = false
                **.txPower = 20mW
                **.appl.sendBeacons = true
                **.appl.beaconInterval = 0.1s
                sim-duration = %ds
                """.formatted(seconds));
        out = Files.createTempDirectory(folder, "run");
        StringWriter text = new StringWriter();
        try (ResultFolder results = ResultFolder.at(out, false)) {
            Scenario scenario = Scenario.load(ScenarioRequest.of(ini.toString(), null));
            ClosingSummary.print(
                    Execution.of(scenario, Computation.standard())
                            .recordingReplay(true)
                            .into(results),
                    new PrintWriter(text, true));
        }
        closing = text.toString();
        JsonObject nics = JsonObject.read(out.resolve("summary.json")).object("nics");
        nic = nics.object(nics.names().get(0));
    }

    /** The sum of a column over the rows that have some text. */
    private double sum(String file, String text, String column) throws IOException {
        List<String> lines = Files.readAllLines(out.resolve(file));
        int index = List.of(lines.get(0).split(",")).indexOf(column);
        return lines.stream()
                .skip(1)
                .filter(line -> line.contains(text))
                .mapToDouble(line -> Double.parseDouble(List.of(line.split(",")).get(index)))
                .sum();
    }

    private double measure(String name) throws IOException {
        return sum("measures-by-distance.csv", ",100," + name + ",", "value");
    }

    @Test
    void withoutLossesTheAgeIsHalfThePeriod() throws IOException {
        run(200, "");
        double latency = measure("latency_mean_s");
        assertThat(latency).isBetween(50e-6, 300e-6);
        assertThat(measure("prr")).isEqualTo(1);
        assertThat(measure("inter_reception_mean_s")).isCloseTo(0.1, within(1e-6));
        assertThat(measure("inter_reception_p99_s")).isCloseTo(0.1, within(0.0004));
        assertThat(measure("age_mean_s")).isCloseTo(0.05 + latency, within(2e-5));
        assertThat(measure("age_p99_s")).isCloseTo(0.099 + latency, within(1e-4));
        assertThat(measure("awareness")).isBetween(1 - 0.1 / 200, 1.0);
        assertThat(nic.number("range90Meters")).isEqualTo(125);
        assertThat(nic.isTrue("range90IsLowerBound")).isTrue();
    }

    /** The bounds are three standard deviations of 4,000 packets. */
    @Test
    void withHalfTheFramesLostTheGapsAreGeometric() throws IOException {
        run(200, "**.frameErrorRate = 0.5");
        assertThat(measure("prr")).isCloseTo(0.5, within(0.024));
        assertThat(measure("inter_reception_mean_s")).isCloseTo(0.2, within(0.01));
        assertThat(measure("age_mean_s")).isCloseTo(0.15, within(0.015));
        assertThat(nic.object("copies").number("received"))
                .isEqualTo(nic.object("totals").number("ReceivedBroadcasts"));
        assertThat(nic.object("copies").number("frameError"))
                .isEqualTo(4000 - nic.object("copies").number("received"));
    }

    @Test
    void packetsThatDieInTheQueueCount() throws IOException {
        run(10, OVERLOAD);
        assertThat(measure("prr")).isCloseTo(0.13, within(0.01));
        assertThat(nic.object("packets").number("total")).isEqualTo(20_000);
        assertThat(nic.object("packets").number("dropped"))
                .isEqualTo(nic.object("totals").number("DroppedPacketsInMac"));
    }

    @Test
    void aPairThatNeverHearsEachOtherIsUnawareAndAges() throws IOException {
        run(10, "**.txPower = 0.0001mW;warmup-period = 5s");
        assertThat(measure("awareness")).isZero();
        assertThat(sum("measures-by-distance.csv", ",awareness,", "n")).isEqualTo(2 * 6);
        assertThat(measure("age_mean_s")).isEqualTo((4 + 10) / 2.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nic80211p", "NicLteV2x", "NicNrV2x"})
    void theWarmUpIsLeftOut(String type) throws IOException {
        run(10, "warmup-period = 6s;**.nicType = \"" + type + "\"");
        assertThat(nic.object("packets").number("total")).isEqualTo(100);
        assertThat(sum("measures-by-distance.csv", ",prr,", "n")).isEqualTo(100);
        assertThat(sum("pdr-by-distance.csv", "", "in_range")).isCloseTo(100, within(2.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nic80211p", "NicLteV2x", "NicNrV2x"})
    void allFilesAndTheClosingLinesHaveTheSameBooks(String type) throws IOException {
        String load = type.equals("Nic80211p") ? OVERLOAD : "**.appl.beaconInterval = 5ms";
        run(3, load + ";warmup-period = 2s;**.frameErrorRate = 0.3;**.nicType = \"" + type + "\"");
        JsonObject packets = nic.object("packets");
        JsonObject copies = nic.object("copies");
        JsonObject losses = JsonObject.read(out.resolve("replay.json")).object("losses");

        assertThat(packets.number("total")).isEqualTo(sumOf(packets, "sent", "dropped", "waiting"));
        assertThat(sum("scalars.csv", ",packets,", "value")).isEqualTo(packets.number("total"));
        assertThat(sum("scalars.csv", ",packetsDropped,", "value")).isEqualTo(packets.number("dropped"));
        assertThat(sum("measures-by-distance.csv", ",prr,", "n")).isEqualTo(packets.number("total"));
        assertThat(copies.number("inRange"))
                .isEqualTo(sumOf(copies, "received", "halfDuplex", "noise", "collision", "frameError"))
                .isEqualTo(
                        copies.number("received") + sumOf(losses, losses.names().toArray(String[]::new)))
                .isEqualTo(sum("pdr-by-distance.csv", "", "in_range"));
        for (String name : copies.names()) {
            String column = name.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
            assertThat(sum("delivery-by-nic.csv", type, column)).as(name).isEqualTo(copies.number(name));
        }
        assertThat(closing)
                .contains(String.format(
                        Locale.ROOT,
                        "%s: %,.0f = %,.0f sent + %,.0f dropped",
                        type,
                        packets.number("total"),
                        packets.number("sent"),
                        packets.number("dropped")))
                .contains(String.format(
                        Locale.ROOT,
                        "%,.0f in range = %,.0f received",
                        copies.number("inRange"),
                        copies.number("received")));
    }

    private static double sumOf(JsonObject object, String... names) {
        return Arrays.stream(names).mapToDouble(object::number).sum();
    }

    /** Records the numbers from 1 to 100 on the first node, and from 101 to 200 on the second. */
    public static final class Counting implements Application {
        @Override
        public void start(Node node) {
            for (int value = 1; value <= 100; value++) {
                node.statistics().series("number").record(100 * node.address() + value);
            }
        }
    }

    @Test
    void aUsersSeriesHasPercentilesOnEachNodeAndOverAll() throws IOException {
        run(1, "**.applType = \"" + Counting.class.getName() + "\"");
        JsonObject pooled =
                JsonObject.read(out.resolve("summary.json")).object("series").object("appl.number");

        assertThat(Files.readAllLines(out.resolve("scalars.csv")))
                .contains("node[0],appl,number:p5,5", "node[1],appl,number:p99,199");
        assertThat(pooled.names().stream().map(pooled::number))
                .containsExactly(200.0, 100.5, 1.0, 2.0, 10.0, 100.0, 190.0, 198.0, 200.0);
    }

    @Test
    void theyCanBeSwitchedOff() throws IOException {
        run(1, "*.measures.enabled = false");
        assertThat(WrittenFiles.filesIn(out)).noneMatch(name -> name.startsWith("measures"));
        assertThat(nic.names()).contains("packets").doesNotContain("range90Meters");
    }

    @ParameterizedTest
    @CsvSource({
        "cellRange = 120m, multiple of 50m",
        "senderArea = \"west\", no rectangle",
        "awarenessWindow = 0s, 0.001"
    })
    void aBadKeyIsRefused(String line, String message) {
        assertThatThrownBy(() -> run(1, "*.measures." + line))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("omnetpp.ini:2", message);
    }
}
