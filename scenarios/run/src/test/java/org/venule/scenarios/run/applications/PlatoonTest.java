package org.venule.scenarios.run.applications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.venule.core.platoon.PlatoonState.CLOSING;
import static org.venule.core.platoon.PlatoonState.FALLBACK;
import static org.venule.core.platoon.PlatoonState.FOLLOWING;
import static org.venule.core.platoon.PlatoonState.LEADING;
import static org.venule.core.platoon.PlatoonState.LEFT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.app.Node;
import org.venule.core.platoon.CruiseControl;
import org.venule.core.platoon.PlatoonService;
import org.venule.core.platoon.PlatoonState;
import org.venule.core.units.Time;
import org.venule.scenarios.bundled.BundledScenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.fixtures.ObservedRun;
import org.venule.scenarios.run.fixtures.Refusal;
import org.venule.scenarios.run.fixtures.Scenery;

/** PlatoonService and the cruise control, with SUMO. */
@Tag("sumo")
public class PlatoonTest {
    private static final String TYPE = "<vType id='cc' carFollowModel='CC' lanesCount='2' length='4' minGap='0'"
            + " decel='9' sigma='0' speedDev='0' lcSpeedGain='0' lcKeepRight='0'/>";

    @TempDir
    Path folder;

    /** Brakes at 2 m/s² from 1 s to 3 s, and then wants 7 m/s. */
    public static class Braking extends PlatoonService {
        @Override
        public void start(Node node) {
            super.start(node);
            CruiseControl control = CruiseControl.of(node);
            node.timer(() -> control.holdAcceleration(-2)).scheduleAt(Time.SECOND);
            node.timer(control::releaseAcceleration).scheduleAt(3 * Time.SECOND);
            setCruiseSpeed(7);
        }
    }

    /** Leaves at 2 s, and joins again at 10 s. */
    public static class Returning extends PlatoonService {
        @Override
        public void start(Node node) {
            super.start(node);
            node.timer(this::leave).scheduleAt(2 * Time.SECOND);
            node.timer(this::join).scheduleAt(10 * Time.SECOND);
        }
    }

    private static String car(int index, int lane, double meters) {
        return "<vehicle id='car" + index + "' type='cc' route='through' depart='0' departSpeed='10' departLane='"
                + lane + "' departPos='" + meters + "'/>";
    }

    /** Cars at 10 m/s with gaps of 5 m, the first at 200 m. */
    private static String row(int cars) {
        return String.join(
                "",
                IntStream.range(0, cars).mapToObj(i -> car(i, 0, 200 - 9 * i)).toList());
    }

    private ScenarioRequest street(String vehicles, int seconds, String... lines) throws IOException {
        Path ini = SumoStreet.write(folder, TYPE + vehicles);
        Files.writeString(ini, String.join("\n", lines) + "\nsim-time-limit = " + seconds + "s\n" + """
                *.manager.configFile = "street.sumocfg"
                *.manager.commandLine = "$command --remote-port $port -c $configFile --step-length 0.1"
                *.manager.updateInterval = 0.1s
                **.useServiceChannel = false
                *.node[*].applType = "PlatoonService"
                """);
        return ScenarioRequest.of(ini.toString(), null);
    }

    private ObservedRun drive(String vehicles, int seconds, String... lines) throws IOException {
        return ObservedRun.of("sequential", 1, street(vehicles, seconds, lines));
    }

    private static NavigableMap<Long, Double> vector(ObservedRun run, int car, String name) {
        return Objects.requireNonNull(run.vectors.get("node[" + car + "].appl." + name));
    }

    private static DoubleSummaryStatistics from(int second, ObservedRun run, int car, String name) {
        return vector(run, car, name).tailMap(second * Time.SECOND).values().stream()
                .mapToDouble(value -> value)
                .summaryStatistics();
    }

    private static double last(ObservedRun run, int car, String name) {
        return Objects.requireNonNull(vector(run, car, name).lastEntry()).getValue();
    }

    /** Those from the first second on, when the cars that have entered together have formed their platoons. */
    private static List<PlatoonState> states(ObservedRun run, int car) {
        List<PlatoonState> states = new ArrayList<>();
        for (double value :
                vector(run, car, "platoonState").tailMap(Time.SECOND).values()) {
            PlatoonState state = PlatoonState.values()[(int) value];
            if (states.isEmpty() || states.get(states.size() - 1) != state) {
                states.add(state);
            }
        }
        return states;
    }

    private static double swing(ObservedRun run, int car, String name) {
        DoubleSummaryStatistics values = from(12, run, car, name);
        return values.getMax() - values.getMin();
    }

    private static ObservedRun bundled(String config) {
        ObservedRun run =
                ObservedRun.of("sequential", 1, ScenarioRequest.of("platoon", config, "sim-time-limit = 18s"));
        assertThat(swing(run, 0, "speed_mps")).isGreaterThan(2);
        return run;
    }

    /** At constant gaps all have the leader's speed, so it is the gaps' swing that dies away. */
    @Test
    void caccHoldsItsGapAndDampsTheSwingOfGaps() {
        ObservedRun run = bundled("General");
        for (int car = 1; car < 8; car++) {
            assertThat(vector(run, car, "gap_m").values()).allMatch(gap -> Math.abs(gap - 5) < 0.25);
            assertThat(swing(run, car, "speed_mps") / swing(run, 0, "speed_mps"))
                    .isCloseTo(1, within(0.05));
        }
        assertThat(swing(run, 7, "gap_m")).isLessThan(swing(run, 1, "gap_m"));
    }

    @Test
    void ploegsCaccDampsTheSwingFromCarToCar() {
        ObservedRun run = bundled("Ploeg");
        for (int car = 1; car < 8; car++) {
            assertThat(swing(run, car, "speed_mps")).isLessThan(swing(run, car - 1, "speed_mps"));
            assertThat(last(run, car, "gap_m")).isCloseTo(2 + 0.5 * last(run, car, "speed_mps"), within(0.5));
        }
    }

    @Test
    void accWithAShortHeadwayAmplifiesTheSwing() {
        ObservedRun run = bundled("Acc");
        for (int car = 1; car < 8; car++) {
            assertThat(swing(run, car, "speed_mps")).isGreaterThan(1.1 * swing(run, 0, "speed_mps"));
        }
        assertThat(swing(run, 7, "speed_mps")).isGreaterThan(1.2 * swing(run, 1, "speed_mps"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nic80211p", "NicLteV2x", "NicNrV2x", "NicNrUu"})
    void overEachNicAllKernelsAgreeOnAllManoeuvres(String nic) throws IOException {
        ScenarioRequest request = street(
                row(4),
                12,
                "**.nicType = \"" + nic + "\"",
                "*.cellular.gridSpacing = 1000m",
                "*.node[1].appl.silentFrom = 3s",
                "*.node[1].appl.silentUntil = 5s",
                "*.node[3].appl.leaveAt = 8s");
        ObservedRun run = ObservedRun.of("sequential", 1, request);
        assertThat(states(run, 2)).endsWith(FOLLOWING, FALLBACK, CLOSING);
        assertThat(states(run, 3)).endsWith(LEFT);
        ObservedRun.of("horizon", 2, request).assertSameAs(run);
        ObservedRun.of("unison", 2, request).assertSameAs(run);
    }

    @ParameterizedTest
    @CsvSource({"cacc, 5", "ploeg, 7"})
    void aCarInAnotherLaneCatchesUpAndJoinsAtTheTail(String controller, double gap) throws IOException {
        ObservedRun run = drive(
                row(2) + car(2, 1, 60),
                60,
                "*.node[2].appl.joinAt = 3s",
                "**.platoonController = \"" + controller + "\"");
        assertThat(states(run, 2)).containsExactly(LEADING, CLOSING, FOLLOWING);
        assertThat(last(run, 2, "gap_m")).isCloseTo(gap, within(0.2));
        assertThat(from(0, run, 2, "gap_m").getMin()).isGreaterThan(0.9 * gap);
        assertThat(from(0, run, 2, "speed_mps").getMax()).isBetween(14.0, 10 + 20 / 3.6 + 0.2);
        assertThat(run.sum("node[2]", "platoonJoins")).isEqualTo(1);
    }

    @Test
    void aRowThatIsTooLongMakesSeveralPlatoons() throws IOException {
        ObservedRun run = drive(row(7), 6, "**.maxPlatoonSize = 3");
        List<Integer> leaders = IntStream.range(0, 7)
                .filter(car -> last(run, car, "platoonState") == LEADING.ordinal())
                .boxed()
                .toList();
        assertThat(leaders).containsExactly(0, 3, 6);
    }

    @ParameterizedTest
    @CsvSource({"0, LEADING", "1, FOLLOWING"})
    void thePlatoonGoesOnWithoutAMemberThatLeaves(int leaver, PlatoonState ofNext) throws IOException {
        ObservedRun run = drive(row(4), 40, "*.node[" + leaver + "].appl.leaveAt = 2s");
        assertThat(states(run, leaver)).endsWith(LEFT);
        assertThat(run.steps.get(100).vehicles().get(leaver).laneIndex()).isEqualTo(1);
        assertThat(states(run, leaver + 1)).endsWith(ofNext);
        assertThat(states(run, 3)).containsExactly(FOLLOWING);
        assertThat(from(0, run, 3, "gap_m").getMin()).isGreaterThan(4.5);
    }

    @Test
    void aCarThatHasLeftJoinsAgain() throws IOException {
        ObservedRun run = drive(row(2), 45, "*.node[1].applType = \"" + Returning.class.getName() + "\"");
        assertThat(states(run, 1)).containsSubsequence(FOLLOWING, LEFT).endsWith(LEADING, CLOSING, FOLLOWING);
    }

    @Test
    void withoutBeaconsACarOpensItsGapAndClosesItWhenTheyReturn() throws IOException {
        ObservedRun run = drive(row(4), 50, "*.node[1].appl.silentFrom = 2s", "*.node[1].appl.silentUntil = 22s");
        assertThat(states(run, 1)).containsExactly(FOLLOWING);
        assertThat(states(run, 2)).containsExactly(FOLLOWING, FALLBACK, CLOSING, FOLLOWING);
        assertThat(from(0, run, 2, "gap_m").getMax()).isBetween(12.0, 2 + 1.2 * 10);
        assertThat(run.sum("node", "fallbacks")).isEqualTo(1);
        assertThat(run.sum("node", "fallbackSeconds")).isCloseTo(20 - 0.5 + 1, within(0.25));
        // It takes the car that has fallen back for its leader, and would otherwise run into it.
        assertThat(from(0, run, 3, "gap_m").getMin()).isGreaterThan(4.5);
    }

    @Test
    void aPlatoonFormsBesideOtherServicesAndTheirLayers() throws IOException {
        ObservedRun run =
                drive(row(3), 3, "**.applType = \"PlatoonService CaService DenService\"", "**.dcc = \"adaptive\"");
        assertThat(states(run, 2)).containsExactly(FOLLOWING);
    }

    @Test
    void aFollowerBrakesWithItsLeader() throws IOException {
        ObservedRun run = drive(row(2), 10, "*.node[0].applType = \"" + Braking.class.getName() + "\"");
        assertThat(from(0, run, 1, "acceleration_mps2").getMin()).isCloseTo(-2, within(0.2));
        assertThat(from(0, run, 1, "gap_m").getMin()).isGreaterThan(4);
        assertThat(last(run, 1, "speed_mps")).isCloseTo(7, within(0.1));
    }

    @Test
    void aCarWhoseNodeEndsGoesBackToItsDriver() throws IOException {
        ObservedRun run = drive(row(1), 15, "**.cruiseSpeed = 7mps", "*.manager.roiRects = \"0,-100-250,100\"");
        assertThat(last(run, 0, "speed_mps")).isCloseTo(7, within(0.1));
        assertThat(run.onlyVehicleAt(15).speedMetersPerSecond()).isCloseTo(10, within(0.1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "**.appl.caccXi = 0.5 | omnetpp.ini:1",
                "**.appl.accHeadway = 0s | omnetpp.ini:1",
                "**.appl.caccSpacing = 0m | omnetpp.ini:1",
                "**.appl.platoonController = \"flatbed\" | acc, cacc, ploeg",
                "**.appl.beaconTimeout = 0.1s | between any two beacons",
                "**.appl.leaveAt = 0s | before it joins",
                "**.appl.silentUntil = 5s | before it begins",
                "*.manager.updateInterval = 0.2s | updateInterval: steps of 0.2 s are too coarse",
                "*.manager.commandLine = \"$command --remote-port $port -c $configFile\" | step-length: steps of 1 s"
            })
    void impossibleSettingsAreRefused(String line, String reason) {
        assertThat(Refusal.of(() -> drive(row(1), 3, line))).contains(reason);
    }

    @Test
    void anotherModelARecordingAndAMissingSumoAreRefused() {
        assertThat(Refusal.of(() -> drive(SumoStreet.ONE_CAR, 3))).contains("type \"car\"", "carFollowModel=\"CC\"");
        assertThat(Refusal.of(() -> ObservedRun.of(
                        "sequential",
                        1,
                        new Scenery().car("a", 0, 0, 0).write(folder, "**.applType = \"PlatoonService\""))))
                .contains("omnetpp.ini:1", "the traffic is a recording");
        assertThat(Refusal.of(
                        () -> BundledScenario.named("platoon").orElseThrow().materialise(false)))
                .contains("Install SUMO");
    }
}
