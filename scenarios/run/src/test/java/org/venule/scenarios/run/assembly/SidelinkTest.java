package org.venule.scenarios.run.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.event.Message;
import org.venule.core.radio.Packet;
import org.venule.core.units.Time;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.api.ScenarioRun;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.fixtures.WrittenFiles;

/** Whole runs over LTE-V2X and NR-V2X. */
class SidelinkTest {
    @TempDir
    Path folder;

    /** Sends 20 packets in its first two seconds, so that none is still waiting when the run ends. */
    public static final class TwentyPackets implements Application {
        private record Note() implements Message {}

        @Override
        public void start(Node node) {
            for (int packet = 1; packet <= 20; packet++) {
                node.timer(() -> node.send(Packet.of(new Note(), 800)))
                        .scheduleAt(node.now() + packet * 100 * Time.MILLISECOND);
            }
        }
    }

    private Path run(String... lines) throws IOException {
        Path out = Files.createTempDirectory(folder, "run");
        ScenarioRun.of(Convoy.write(folder, lines).toString()).run(out);
        return out;
    }

    private static long total(Path out, String name) throws IOException {
        return Long.parseLong(WrittenFiles.summary(out, name));
    }

    private static double scalar(Path out, String start) throws IOException {
        return Files.readAllLines(out.resolve("scalars.csv")).stream()
                .filter(line -> line.startsWith(start + ","))
                .mapToDouble(line -> Double.parseDouble(line.substring(start.length() + 1)))
                .findFirst()
                .orElseThrow();
    }

    /** The columns from {@code in_range} on. */
    private static long[] counts(String row) {
        return Arrays.stream(row.split(",")).skip(2).mapToLong(Long::parseLong).toArray();
    }

    /** Of five cars in a row, 8 ordered pairs are 100 m apart, 6 are 200 m, 4 are 300 m and 2 are 400 m. */
    @ParameterizedTest
    @ValueSource(strings = {"NicLteV2x", "NicNrV2x"})
    void eachCopyInRangeIsReceivedOrHasOneCauseOfLoss(String nic) throws IOException {
        Path out = run(
                "**.nicType = \"" + nic + "\"",
                "**.applType = \"" + TwentyPackets.class.getName() + "\"",
                "**.txPower = -5dBm");
        List<long[]> bins = Files.readAllLines(out.resolve("delivery-by-nic.csv")).stream()
                .skip(1)
                .map(SidelinkTest::counts)
                .filter(counts -> Arrays.stream(counts).sum() > 0)
                .toList();

        List<Long> copies = List.of(20L * 8, 20L * 6, 20L * 4, 20L * 2);
        assertThat(bins).map(counts -> counts[0]).isEqualTo(copies);
        assertThat(bins).map(counts -> Arrays.stream(counts).skip(1).sum()).isEqualTo(copies);
        assertThat(bins.get(0)[1]).as("received at 100 m").isPositive();
        assertThat(bins.get(3)[1]).as("received at 400 m").isLessThan(copies.get(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Lte", "Nr"})
    void aBusyRoadHasEveryCauseOfLoss(String config) throws IOException {
        ScenarioRun.of("technologies")
                .config(config, 0)
                .set("sim-time-limit = 3.5s")
                .set("*.manager.penetrationRate = 0.3")
                .run(folder.resolve("out"));
        List<String> lines = Files.readAllLines(folder.resolve("out/delivery-by-nic.csv"));
        assertThat(lines.get(0))
                .isEqualTo("nic,distance_m,in_range,received,half_duplex,too_weak,noise,collision,frame_error");
        long[] sums = new long[6];
        for (String line : lines.subList(1, lines.size())) {
            assertThat(line).startsWith("Nic" + config + "V2x,");
            long[] counts = counts(line);
            Arrays.setAll(sums, column -> sums[column] + counts[column]);
        }
        assertThat(Arrays.stream(sums).min().orElseThrow()).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"NicLteV2x", "NicNrV2x"})
    void camsCrossTheSidelink(String nic) throws IOException {
        Path out = run("**.nicType = \"" + nic + "\"", "**.applType = \"CaService\"", "**.transmissions = 2");
        assertThat(total(out, "ReceivedBroadcasts"))
                .isGreaterThan(40)
                .isCloseTo(4 * total(out, "SentPackets"), within(8L));
    }

    @Test
    void oneNarrowSubchannelCarries277Bytes() throws IOException {
        Path out = run(
                "**.nicType = \"NicNrV2x\"",
                "**.nr.subchannels = 1",
                "**.appl.headerLength = 0bit",
                "**.appl.beaconLengthBits = 2216bit");

        assertThat(total(out, "ReceivedBroadcasts")).isGreaterThan(400);
    }

    @ParameterizedTest
    @CsvSource({
        "NicLteV2x, 50ms, 100ms, 1",
        "NicNrV2x, 90ms, 100ms, 1",
        "NicLteV2x, 50ms, 50ms, 0",
        "NicNrV2x, 50ms, 0ms, 0"
    })
    void packetsThatOutrunTheirPeriodGetOneWarning(String nic, String interval, String period, int warnings)
            throws IOException {
        Path ini = Convoy.write(
                folder,
                "**.nicType = \"" + nic + "\"",
                "**.beaconInterval = " + interval,
                "**.reservationPeriod = " + period + "\n");
        Scenario scenario = Scenario.load(ScenarioRequest.of(ini.toString(), null));
        Run.complete(scenario.plan(), Computation.checked("sync", "sequential", 1));

        assertThat(scenario.warnings())
                .hasSize(warnings)
                .allMatch(text ->
                        text.contains("omnetpp.ini:4: packets come more often than the reservationPeriod of 100ms"));
    }

    @Test
    void carrierSenseHearsTheSidelinkOnlyOnItsOwnChannel() throws IOException {
        double[] busySeconds = new double[2];
        for (int apart = 0; apart < 2; apart++) {
            Path out = run(
                    "*.node[0].nicType = \"Nic80211p\"",
                    "*.node[0].appl.sendBeacons = false",
                    "**.nicType = \"NicLteV2x\"",
                    "**.sendBeacons = true",
                    "**.ccaThreshold = -85dBm",
                    "**.lte.carrierFrequency = " + (apart == 0 ? "5.89GHz" : "5.92GHz"));
            busySeconds[apart] = scalar(out, "node[0],nic.mac1609_4,totalBusyTime");
            assertThat(scalar(out, "node[0],nic.mac1609_4,ReceivedBroadcasts")).isZero();
        }
        // Four neighbours send 30 packets each, of 0.93 ms.
        assertThat(busySeconds[0]).isCloseTo(0.11, within(0.01));
        assertThat(busySeconds[1]).isZero();
    }
}
