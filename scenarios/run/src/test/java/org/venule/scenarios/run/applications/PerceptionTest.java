package org.venule.scenarios.run.applications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.groups.Tuple.tuple;
import static org.venule.scenarios.run.applications.CpmLog.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.app.Parameters;
import org.venule.core.cp.CpService;
import org.venule.core.cp.Cpm;
import org.venule.core.cp.KnownObject;
import org.venule.core.cp.ObjectClass;
import org.venule.core.cp.RedundancyRule;
import org.venule.core.cp.SensorInformation;
import org.venule.core.event.Message;
import org.venule.core.mobility.Mobility;
import org.venule.core.radio.Packet;
import org.venule.core.units.Time;
import org.venule.mobility.trace.TraceRecorder;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.run.assembly.RunResult;
import org.venule.scenarios.run.fixtures.ObservedRun;
import org.venule.scenarios.run.fixtures.Refusal;
import org.venule.scenarios.run.fixtures.Scenery;
import org.venule.scenarios.run.fixtures.StoredScenarios;

/** Sensors and CpService in whole runs. */
public class PerceptionTest {
    private static final String OTHERS_SILENT = "**.applType = \"TraCIDemoTrafficLightApp\"";
    private static final String FIRST_PERCEIVES = "*.node[0].applType = \"CpService\"";

    @TempDir
    Path folder;

    private CpmLog watch(Scenery scenery, String... lines) throws IOException {
        return new CpmLog(scenery.write(folder, lines), "sequential", 1, true);
    }

    /** The house hides "c" from "a". "b" is 100 m east of both, and sees them. */
    private static Scenery corner() {
        return new Scenery().car("a", 0, 0, 0).car("b", 100, 10, 0).car("c", 0, 80, 0);
    }

    @Tag("sumo")
    @Test
    void twoStandingCarsSendACpmASecondEachWithTheOther() throws IOException {
        Files.writeString(
                folder.resolve("omnetpp.ini"),
                "sim-time-limit = 11s\n**.applType = \"CpService\"\n*.manager.configFile = "
                        + Entry.quote(StoredScenarios.CASES
                                .resolve("road/two.sumocfg")
                                .toAbsolutePath()
                                .toString()));
        ObservedRun run = ObservedRun.of(folder);
        for (String scalar : List.of("generatedCPMs", "includedObjects", "receivedCPMs")) {
            assertThat(List.of(run.sum("node[0]", scalar), run.sum("node[1]", scalar)))
                    .containsOnly(10.0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1s", "1s"})
    void eachRuleHasItsPeriodAndAHouseHides(String step) throws IOException {
        Scenery scenery = new Scenery()
                .car("a", 0, 0, 0)
                .car("fast", -40, -10, 14)
                .car("hidden", -10, 80, 3)
                .car("standing", 100, 10, 0)
                .add(time -> Scenery.state("person", "walking", -30 + time, 5, 90, 1));
        CpmLog run = watch(scenery, FIRST_PERCEIVES, OTHERS_SILENT, "*.manager.updateInterval = " + step);

        assertThat(run.gaps(at(-10))).hasSize(16).containsOnly(300L);
        assertThat(run.gaps(at(10))).hasSize(4).containsOnly(1000L);
        assertThat(run.gaps(object -> object.objectClass() == ObjectClass.PEDESTRIAN))
                .hasSize(9)
                .containsOnly(500L);
        assertThat(run.inclusions(80)).isZero();
        assertThat(run.cpms()).filteredOn(cpm -> !cpm.sensors().isEmpty()).hasSize(5);
        assertThat(run.packets)
                .filteredOn(packet -> packet.message() instanceof Cpm)
                .allMatch(packet -> packet.bits() == 8 * (82 + ((Cpm) packet.message()).bytes()));
    }

    @Test
    void aChangeOfSpeedOrHeadingIncludesAnUnequippedObject() throws IOException {
        Scenery scenery = new Scenery()
                .car("a", 0, 0, 0)
                .add(time -> Scenery.state("vehicle", "speeding", 50, 10, 90, 1.5 * time))
                .add(time -> Scenery.state("vehicle", "turning", -50, -95, 25 * time, 0));
        CpmLog run = watch(scenery, "*.manager.roiRects = \"0,0-5,5\"");
        assertThat(run.result.nodes()).isEqualTo(1);
        assertThat(run.gaps(at(10))).hasSize(12).containsOnly(400L);
        assertThat(run.gaps(at(-95))).hasSize(24).containsOnly(200L);
    }

    @Test
    void lookingAheadSavesCpmsAndIncludingAllSendsEachTime() throws IOException {
        Scenery scenery = new Scenery().car("a", 0, 0, 0).car("b", -40, -10, 14).car("c", 30, 10, 11);
        Map<String, CpmLog> runs = new HashMap<>();
        for (String choice : List.of("rules", "ahead", "all")) {
            runs.put(choice, watch(scenery, FIRST_PERCEIVES, OTHERS_SILENT, "**.objectInclusion = \"" + choice + "\""));
        }
        assertThat(runs.get("rules").gaps(at(10))).containsOnly(400L);
        assertThat(runs.get("ahead").gaps(at(10))).containsOnly(300L);
        assertThat(runs.get("all").gaps(at(10))).hasSize(49).containsOnly(100L);
    }

    @Test
    void congestionControlLengthensTheInterval() throws IOException {
        CpmLog run = watch(
                corner(),
                FIRST_PERCEIVES,
                OTHERS_SILENT,
                "**.objectInclusion = \"all\"",
                "**.cpmMinInterval = 50ms",
                "**.dcc = \"reactive\"");
        assertThat(run.gaps(at(10))).containsOnly(100L);
    }

    @Test
    void thePictureMergesSensorsCamsAndCpmsAndIsMeasured() throws IOException {
        CpmLog run = watch(
                corner().car("d", 0, 230, 0).car("e", 0, 280, 0),
                "warmup-period = 3s",
                "*.measures.senderArea = \"0,0-1,1\"",
                "*.node[0..1].applType = \"CpService\"",
                "*.node[3].applType = \"CaService\"",
                OTHERS_SILENT);
        assertThat(run.picture)
                .extracting(KnownObject::object, KnownObject::source, KnownObject::sender)
                .containsExactly(
                        tuple(1, KnownObject.Source.SENSOR, 0),
                        tuple(2, KnownObject.Source.CPM, 1),
                        tuple(3, KnownObject.Source.CAM, 3));
        assertThat(run.fields)
                .containsExactly(new SensorInformation(0, 0, new Node.Position(0, 0), 150, 0, 2 * Math.PI, true));
        // The middles of "b" and "c" are in one bin.
        assertThat(run.measure(50, "sensor_awareness")).isCloseTo(0.5, within(1e-9));
        assertThat(run.measure(50, "sensor_and_cam_awareness")).isCloseTo(0.5, within(1e-9));
        assertThat(run.measure(50, "object_awareness")).isCloseTo(1, within(1e-9));
        assertThat(run.measure(50, "object_redundancy_hz")).isCloseTo(0.5, within(1e-9));
        assertThat(run.measure(200, "sensor_awareness")).isZero();
        assertThat(run.measure(200, "sensor_and_cam_awareness")).isCloseTo(1, within(1e-9));
        assertThat(run.measure(250, "object_awareness")).isZero();
        // News comes once a second, and is sampled every 0.1 s from some phase on.
        assertThat(run.measure(200, "object_age_mean_s")).isBetween(0.45, 0.56);
    }

    /** "a" and "b" stand 60 m apart, and see each other and a silent car. Five seconds hold five CPMs of each. */
    @ParameterizedTest
    @CsvSource({
        "none, redundancyCount = 1, 10, 10",
        "frequency, redundancyCount = 1, 10, 10",
        "frequency, redundancyWindow = 9s, 6, 10",
        "dynamics, redundancyCount = 1, 5, 10",
        "distance, redundancyDistance = 70m, 5, 10",
        "distance, redundancyDistance = 50m, 10, 10",
        "selfAnnouncement, redundancyCount = 1, 10, 1"
    })
    void aRedundancyRuleOmitsWhatOthersHaveTold(String rule, String key, int ofSilentCar, int ofEachOther)
            throws IOException {
        CpmLog run = watch(
                new Scenery().car("a", 0, 0, 0).car("b", 60, 0, 0).car("c", 30, -30, 0),
                "*.node[0..1].applType = \"CpService\"",
                OTHERS_SILENT,
                "**.redundancyRule = \"" + rule + "\"",
                "**." + key,
                "**.redundancyCount = 1");
        assertThat(run.inclusions(-30)).isEqualTo(ofSilentCar);
        assertThat(run.inclusions(0)).isEqualTo(ofEachOther);
    }

    /** Tells of nothing that stands. */
    public static final class MovingOnly extends CpService {
        @Override
        protected RedundancyRule redundancyRule(Parameters parameters) {
            return (object, heard, node) -> object.speedMetersPerSecond() == 0;
        }
    }

    @Test
    void aSubclassBringsItsOwnRuleAndTheLayer() throws IOException {
        CpmLog run = watch(
                corner().car("d", -40, -10, 14),
                "*.node[0].applType = \"" + MovingOnly.class.getName() + "\"",
                OTHERS_SILENT);
        assertThat(List.of(run.inclusions(10), run.inclusions(-10))).containsExactly(0L, 17L);
    }

    @ParameterizedTest
    @CsvSource({"CpService, false, 1", "CpService, true, 0", "CaService, false, 0"})
    void sensorsOnATraceWithoutPersonsAreWarnedOf(String application, boolean hasPerson, int expected)
            throws IOException {
        Scenery scenery = hasPerson ? corner().add(time -> Scenery.state("person", "p", 5, 5, 0, 0)) : corner();
        RunPlan recorded = Scenario.load(scenery.write(folder)).plan();
        try (Mobility recorder = new TraceRecorder(recorded.openTraffic().mobility(), folder.resolve("t.vtrace"))) {
            for (int step = 10; step <= 60; step++) {
                recorder.step(step * 100 * Time.MILLISECOND, List.of());
            }
        }
        Scenario replay = Scenario.load(scenery.write(
                folder,
                "*.manager.traceFile = \"t.vtrace\"",
                "*.manager.fcdFile = \"\"",
                "**.node[*].applType = \"" + application + "\""));
        replay.plan().openTraffic().mobility().close();
        assertThat(replay.warnings())
                .filteredOn(warning -> warning.contains("sensors see none"))
                .hasSize(expected);
    }

    @Test
    void severalSensorsAddUpAndAnExpressionMayChooseTheService() throws IOException {
        CpmLog run = watch(
                corner().car("d", -60, -10, 0).car("e", 0, -60, 0),
                "*.node[*].applType = index == 0 && uniform(0, 1) < 2 ? \"CpService\" : \"CaService\"",
                "**.sensorFieldOfView = 40deg",
                "**.sensors = \"range=120m, direction=180deg ahead=-5m\"");
        assertThat(List.of(run.inclusions(10), run.inclusions(-10), run.inclusions(-60)))
                .containsExactly(5L, 5L, 0L);
        assertThat(run.fields.get(1))
                .isEqualTo(
                        new SensorInformation(1, 0, new Node.Position(-5, 0), 150, Math.PI, Math.toRadians(40), true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nic80211p", "NicLteV2x", "NicNrV2x"})
    void aCrowdIsSentInSegmentsOverEveryRadioAndAlikeUnderEveryKernel(String nic) throws IOException {
        Scenery crowd = corner();
        for (int i = 0; i < 60; i++) {
            int number = i;
            crowd.add(time -> Scenery.state("person", "p" + number, 40 + number, -20, 90, 0));
        }
        ScenarioRequest request = crowd.write(
                folder,
                "sim-time-limit = 2.5s",
                "**.nicType = \"" + nic + "\"",
                "**.applType = \"CpService CaService\"",
                "**.dcc = \"adaptive\"",
                "**.dccQueueLength = 9",
                "**.sensorPositionNoise = 0.3m",
                "**.sensorMissProbability = 0.05");
        CpmLog run = new CpmLog(request, "sequential", 1, true);
        assertThat(run.cpms()).anyMatch(cpm -> cpm.segment() > 1).allMatch(cpm -> cpm.bytes() <= 1394);
        assertThat(run.picture).hasSize(62);
        for (String kernel : ObservedRun.KERNELS) {
            RunResult other = new CpmLog(request, kernel, 2, false).result;
            assertThat(other.fingerprint()).isEqualTo(run.result.fingerprint());
            assertThat(other.measures()).isEqualTo(run.result.measures());
        }
    }

    /** Records its lines of sight to all nodes, and sends its NIC's largest packet. */
    public static class Looker implements Application {
        @Override
        public boolean usesSensors() {
            return true;
        }

        @Override
        public void start(Node node) {
            int bits = node.largestPacketBits(node.nics().get(0));
            node.statistics().scalar("bytes", bits / 8.0);
            Packet largest =
                    Packet.of(new Message() {}, bits + (int) node.parameters().integer("excessBits", 0));
            node.timer(() -> node.send(largest)).scheduleAt(2 * Time.SECOND);
            node.timer(() -> node.allNodes()
                            .forEach(other -> node.statistics()
                                    .scalar(
                                            other.name(),
                                            node.hasLineOfSight(other.position().orElseThrow()) ? 1 : 0)))
                    .scheduleAt(2 * Time.SECOND);
        }
    }

    /** The same without its declaration. */
    public static final class UndeclaredLooker extends Looker {
        @Override
        public boolean usesSensors() {
            return false;
        }
    }

    @Test
    void anApplicationAsksForALineOfSightAndTheLargestPacket() throws IOException {
        Scenery scenery = corner().car("d", 50, 0, 0).car("e", 90, 0, 0);
        ObservedRun run = ObservedRun.of(
                "sequential", 1, scenery.write(folder, "**.applType = \"" + Looker.class.getName() + "\""));
        assertThat(IntStream.range(1, 5)
                        .mapToDouble(other -> run.sum("node[0]", "node[" + other + "]"))
                        .toArray())
                .containsExactly(1, 0, 1, 0);
        assertThat(run.sum("node[0]", "bytes")).isEqualTo(2334);
        assertThatThrownBy(() -> watch(scenery, "**.applType = \"" + UndeclaredLooker.class.getName() + "\""))
                .hasMessageContaining("usesSensors()");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NicLteV2x", "NicNrV2x"})
    void theSidelinkCarriesItsLargestPacketAndNoBitMore(String nic) throws IOException {
        String looker = "**.applType = \"" + Looker.class.getName() + "\"";
        String type = "**.nicType = \"" + nic + "\"";
        assertThat(watch(corner(), looker, type).packets).isNotEmpty();
        assertThat(Refusal.of(() -> watch(corner(), looker, type, "**.appl.excessBits = 1")))
                .contains("does not fit the pool");
    }

    @Test
    void aRoadsideUnitTellsAServerOverAWire() throws IOException {
        Files.writeString(folder.resolve("Net.ned"), """
                import org.car2x.veins.nodes.Scenario;
                import org.venule.nodes.*;
                network Net extends Scenario { submodules: centre: Server; unit: WiredRSU;
                    connections allowunconnected: centre.port++ <--> { delay = 5ms; } <--> unit.port++; }
                """);
        ScenarioRequest request = corner().write(
                        folder,
                        "network = Net",
                        "*.node[*].appl.sensors = \"none\"",
                        "sim-time-limit = 5.5s",
                        "*.unit.appl.cpmNics = \"Nic80211p port[0]\"",
                        "*.unit.mobility.x = 100",
                        "*.unit.mobility.y = 10");
        ObservedRun run = ObservedRun.of("sequential", 1, request);
        assertThat(run.sum("unit", "includedObjects")).isPositive();
        assertThat(run.sum("centre", "receivedCPMs")).isEqualTo(run.sum("unit", "generatedCPMs"));
        assertThat(run.sum("node[1]", "receivedCPMs")).isPositive();
        assertThat(run.sum("node", "generatedCPMs") + run.sum("centre", "generatedCPMs"))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cpmMinInterval = 20ms | no T_GenCpmMin below 0.05 s",
                "cpmMaxInterval = 50ms | less than cpmMinInterval",
                "sensorRange = 500m | 409.5m",
                "sensorFieldOfView = 400deg | 360",
                "sensorMissProbability = 2 | 1",
                "sensors = \"range=80\" | range=1m",
                "sensors = \"reach=80m\" | fieldOfView",
                "sensors = \"range=80m,\" | comma",
                "objectInclusion = \"some\" | rules, ahead, all",
                "redundancyRule = \"entropy\" | selfAnnouncement",
                "cpmNics = \"NicLteV2x\" | Choose from Nic80211p"
            })
    void forbiddenSettingsAreRefusedWithTheirLine(String line, String reason) {
        assertThat(Refusal.of(() -> watch(corner(), "**.appl." + line))).contains("omnetpp.ini:1", reason);
    }

    @Test
    void inTheBundledScenarioCpmsTellOfWhatNoSensorAndNoCamDoes() {
        ScenarioRequest request =
                ScenarioRequest.of("perception", null, "sim-time-limit = 2s", "*.manager.penetrationRate = 0.25");
        CpmLog run = new CpmLog(request, "unison", 2, false);
        assertThat(run.measure(100, "object_awareness")).isGreaterThan(run.measure(100, "sensor_and_cam_awareness"));
        assertThat(run.measure(100, "sensor_and_cam_awareness")).isGreaterThan(run.measure(100, "sensor_awareness"));
        assertThat(run.cpms())
                .anyMatch(cpm -> cpm.objects().stream().anyMatch(each -> each.objectClass() == ObjectClass.PEDESTRIAN));
    }
}
