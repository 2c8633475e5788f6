package org.venule.scenarios.run.applications;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.den.CauseCode;
import org.venule.core.den.DenBasicService;
import org.venule.core.den.DenRequest;
import org.venule.core.geonet.GeoArea;
import org.venule.core.mobility.Vehicle;
import org.venule.core.radio.Reception;
import org.venule.core.stats.PacketCounts;
import org.venule.core.units.Time;
import org.venule.scenarios.config.settings.KeyUse;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.api.ScenarioRun;
import org.venule.scenarios.run.fixtures.ObservedRun;
import org.venule.scenarios.run.fixtures.Refusal;

/** GeoNetworking and DenService over the real NICs. */
public class WarningsTest {
    @TempDir
    Path folder;

    /** At 2 s it warns all within 150 m of a place that is 1,600 m east of the first car. */
    public static final class Announcer implements Application {
        @Override
        public void start(Node node) {
            Node.Position place = new Node.Position(1600, 0);
            DenRequest request = DenRequest.of(CauseCode.ROADWORKS, place, GeoArea.circle(place, 150));
            DenBasicService service = DenBasicService.of(node);
            node.timer(() -> service.trigger(request)).scheduleAt(2 * Time.SECOND);
        }
    }

    /** Passes what comes over a wire on to the radio. */
    public static final class Relay implements Application {
        private Node node;

        @Override
        public void start(Node started) {
            node = started;
        }

        @Override
        public void onReception(Reception reception, String nic) {
            if (!nic.equals("Nic80211p")) {
                node.send(reception.packet().via("Nic80211p"));
            }
        }
    }

    /** Cars stand 400 m apart, and each hears only the next. */
    private ScenarioRequest chain(String... lines) throws IOException {
        String cars = IntStream.range(0, 5)
                .mapToObj(i -> "<vehicle id='" + i + "' x='" + 400 * i
                        + "' y='0' angle='90' speed='0' type='DEFAULT_VEHTYPE' lane='a_0'/>")
                .collect(Collectors.joining());
        String steps = IntStream.rangeClosed(1, 4)
                .mapToObj(time -> "<timestep time='" + time + "'>" + cars + "</timestep>")
                .collect(Collectors.joining());
        Files.writeString(folder.resolve("fcd.xml"), "<fcd-export>" + steps + "</fcd-export>");
        Files.writeString(folder.resolve("omnetpp.ini"), String.join("\n", lines) + "\n" + """
                sim-time-limit = 3s
                *.manager.fcdFile = "fcd.xml"
                *.connectionManager.maxInterfDist = 500m
                **.analogueModels = xml("<AnalogueModels><AnalogueModel type='SimplePathlossModel'/></AnalogueModels>")
                **.useServiceChannel = false
                **.txPower = 200mW
                **.applType = "DenService"
                """);
        return ScenarioRequest.of(folder.toString(), null);
    }

    private static ObservedRun run(ScenarioRequest request) {
        return ObservedRun.of("sequential", 1, request);
    }

    private static double total(ObservedRun run, String suffix) {
        return run.scalars.entrySet().stream()
                .filter(each -> each.getKey().endsWith(suffix))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nic80211p", "NicLteV2x", "NicNrV2x"})
    void aWarningIsForwardedToItsAreaOverEveryRadioUnderEveryKernel(String nic) throws IOException {
        ScenarioRequest request = chain(
                "*.node[0].applType = \"DenService " + Announcer.class.getName() + "\"",
                "**.nicType = \"" + nic + "\"");
        ObservedRun run = run(request);
        assertThat(run.sum("node[4]", "receivedDENMs")).isEqualTo(1);
        assertThat(run.sum("node", "receivedDENMs")).isEqualTo(1);
        assertThat(total(run, ".gnForwarded")).isEqualTo(4);
        for (String kernel : ObservedRun.KERNELS.subList(1, ObservedRun.KERNELS.size())) {
            ObservedRun.of(kernel, 2, request).assertSameAs(run);
        }
    }

    @Test
    void aServerWarnsThroughAWireAndARoadsideUnit() throws IOException {
        Files.writeString(folder.resolve("Net.ned"), """
                import org.car2x.veins.nodes.Scenario;
                import org.venule.nodes.*;
                network Net extends Scenario { submodules: centre: Server; unit: WiredRSU;
                    connections allowunconnected: centre.port++ <--> { delay = 5ms; } <--> unit.port++; }
                """);
        ObservedRun run = run(chain(
                "network = Net",
                "**.layerType = \"GeoNetworking\"",
                "*.centre.applType = \"" + Announcer.class.getName() + "\"",
                "*.unit.applType = \"" + Relay.class.getName() + "\"",
                "*.unit.mobility.x = 100",
                "*.unit.mobility.y = 10"));
        assertThat(run.sum("node[4]", "receivedDENMs")).isEqualTo(1);
        assertThat(run.scalars)
                .containsEntry("centre.port[0].sentPackets", 1.0)
                .containsEntry("unit.port[0].sentPackets", 0.0);
    }

    @Test
    void theLayerChangesNoFrameOfOtherApplicationsOnSomeNodesOrOnAll() throws IOException {
        String applications = "**.applType = \"CaService MyVeinsApp\"";
        ObservedRun plain = run(chain(applications));
        assertThat(plain.sum("node[1]", "receivedCAMs")).isEqualTo(4);
        for (String nodes : List.of("*.node[1]", "**")) {
            ObservedRun layered =
                    run(chain(applications, nodes + ".layerType = \"GeoNetworking\"", "**.geonet.beacons = false"));
            assertThat(layered.fingerprint).isEqualTo(plain.fingerprint);
            assertThat(layered.scalars).containsAllEntriesOf(plain.scalars).containsEntry("node[1].geonet.gnSent", 2.0);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "geonet.hopLimit = 256 | 255",
                "geonet.packetLifetime = 601s | 600",
                "geonet.areaForwarding = \"gossip\" | simple, cbf, advanced",
                "geonet.cbfMinTime = 1s | the nearest node would forward first",
                "appl.standingReach = 2km | 12.6 km^2",
                "appl.standingValidity = 1.5s | whole seconds",
                "appl.standingRepetition = 50ms | from 0.1 s",
                "appl.denmNics = \"NicLteV2x\" | Choose from Nic80211p"
            })
    void forbiddenSettingsAreRefusedWithTheirLine(String line, String reason) {
        assertThat(Refusal.of(() -> run(chain("**." + line)))).contains("omnetpp.ini:1", reason);
    }

    @Test
    void theResultsSayByDistanceWhoWasWarnedAndHowLate() throws IOException {
        chain(
                "**.standingTime = 1s",
                "**.standingReach = 1300m",
                "**.hopLimit = 2",
                "*.node[1..].appl.warnOfStanding = false");
        ScenarioRun.of(folder.toString()).run(folder.resolve("out"));
        List<String> rows = Files.readAllLines(folder.resolve("out/warnings-by-distance.csv"));
        assertThat(rows)
                .filteredOn(row -> row.contains("warned_ratio"))
                .containsExactly(
                        "Nic80211p,400,warned_ratio,1,1",
                        "Nic80211p,800,warned_ratio,1,1",
                        "Nic80211p,1200,warned_ratio,0,1");
        // The second hop waits 60.4 ms, and each takes a quarter of a millisecond.
        assertThat(rows)
                .filteredOn(row -> row.contains("delay_mean"))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("Nic80211p,800,warning_delay_mean_s,0.0609");
    }

    /** The first two cars warn at 2 s. Within 500 m, the first has one neighbour and the second has two. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "warmup-period = 2s | Nic80211p,400,warned_ratio,1,3",
                "warmup-period = 2.5s |",
                "*.measures.senderArea = \"300,-10-500,10\" | Nic80211p,400,warned_ratio,1,2"
            })
    void onlyWarningsAfterTheWarmUpAndFromTheSendersAreaAreMeasured(String line, String expected) throws IOException {
        chain(line, "**.standingTime = 1s", "**.standingReach = 500m", "*.node[2..].appl.warnOfStanding = false");
        ScenarioRun.of(folder.toString()).run(folder.resolve("out"));
        assertThat(Files.readAllLines(folder.resolve("out/warnings-by-distance.csv")))
                .filteredOn(row -> row.contains("warned_ratio"))
                .isEqualTo(expected == null ? List.of() : List.of(expected));
        assertThat(folder.resolve("out/warnings.csv")).content().contains(",triggered,0,", ",reached,0,");
    }

    @ParameterizedTest
    @CsvSource({
        "DenService, Nic80211p, , 1",
        "DenService, Nic80211p, true, 0",
        "DenService, NicLteV2x, , 0",
        "MyVeinsApp, Nic80211p, , 0"
    })
    void channelSwitchingThatNobodyAskedForIsWarnedOf(String application, String nic, String switches, int expected)
            throws IOException {
        ScenarioRequest request = chain("**.applType = \"" + application + "\"", "**.nicType = \"" + nic + "\"");
        Path ini = folder.resolve("omnetpp.ini");
        Files.writeString(
                ini,
                Files.readString(ini)
                        .replace(
                                "**.useServiceChannel = false", switches == null ? "" : "**.useServiceChannel = true"));
        Scenario scenario = Scenario.load(request);
        scenario.plan();
        assertThat(scenario.warnings())
                .filteredOn(warning -> warning.contains("does not switch channels"))
                .hasSize(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nic80211p", "NicLteV2x", "NicNrV2x"})
    void theBooksOfAllServicesBehindAGateAgreeWithTheirOwnCounts(String nic) throws IOException {
        ScenarioRequest request = chain(
                "**.nicType = \"" + nic + "\"",
                "**.applType = \"DenService CaService CpService\"",
                "**.standingTime = 1s",
                "**.standingRepetition = 0.1s",
                "**.appl.dcc = \"reactive\"");
        ObservedRun run = run(request);
        PacketCounts packets = run.result.sums().packets();
        assertThat((double) packets.total() - packets.fromLayers())
                .isEqualTo(total(run, ".generatedDENMs") + total(run, ".generatedCAMs") + total(run, ".generatedCPMs"));
        assertThat((double) packets.droppedInLayers())
                .isPositive()
                .isEqualTo(total(run, ".dccDropped") + total(run, ".gnDropped"));
        assertThat((double) packets.fromLayers())
                .isPositive()
                .isLessThanOrEqualTo(total(run, ".gnForwarded") + total(run, ".gnBeacons") + total(run, ".gnDropped"));
        assertThat(packets.waitingInLayers()).isPositive();
    }

    @Test
    void aMisspeltKeyOfTheLayerIsUnknown() throws IOException {
        assertThat(Scenario.load(chain("**.layerType = \"GeoNetworking\"", "**.geonet.hopLimt = 3"))
                        .keys())
                .filteredOn(key -> key.status() == KeyUse.Status.UNKNOWN)
                .extracting(KeyUse::key)
                .containsExactly("**.geonet.hopLimt");
    }

    @Test
    void anApplicationWithoutTheLayerIsToldOfIt() {
        assertThat(Refusal.of(() -> run(chain("**.applType = \"" + Announcer.class.getName() + "\""))))
                .contains("layerType = \"GeoNetworking\"");
    }

    @Test
    void contentionCarriesAWarningAlongTheMotorwayInAFractionOfTheFrames() {
        double[] frames = new double[2];
        for (int i = 0; i < frames.length; i++) {
            ObservedRun run = ObservedRun.of(
                    "hazard",
                    "sim-time-limit = 7s",
                    "**.applType = \"DenService\"",
                    "**.warnOfBraking = false",
                    "**.areaForwarding = \"" + (i == 0 ? "cbf" : "simple") + "\"");
            frames[i] = total(run, ".gnForwarded");
            assertThat(westernmostReached(run)).isLessThan(5286 - 5000);
        }
        assertThat(frames[0]).isLessThan(frames[1] / 5);
    }

    /** Where the vehicles that have received a DENM were at the end. */
    private static double westernmostReached(ObservedRun run) {
        Set<String> reached = run.lives.stream()
                .filter(life -> run.sum(life.node(), "receivedDENMs") > 0)
                .map(ObservedRun.Life::vehicle)
                .collect(Collectors.toSet());
        return run.steps.get(run.steps.size() - 1).vehicles().stream()
                .filter(vehicle -> reached.contains(vehicle.id()))
                .mapToDouble(Vehicle::x)
                .min()
                .orElseThrow();
    }
}
