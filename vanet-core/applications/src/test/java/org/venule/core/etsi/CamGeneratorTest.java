package org.venule.core.etsi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.app.FakeNode;
import org.venule.core.mobility.Vehicle;
import org.venule.core.units.Time;

class CamGeneratorTest {
    private static final long CHECK = 100 * Time.MILLISECOND;

    /** The numbers of the checks that give a CAM, when check number i finds the vehicle in {@code state(i)}. */
    private static List<Long> camsAt(FakeNode node, int checks, IntFunction<Vehicle> state) {
        node.vehicle = state.apply(0);
        CamGenerator.start(node, CongestionControl.start(node));
        while (node.sent.isEmpty()) {
            node.advanceTo(node.now() + Time.MILLISECOND);
        }
        long first = node.sent.get(0).time();
        for (int check = 1; check <= checks; check++) {
            node.vehicle = state.apply(check);
            node.advanceTo(first + check * CHECK + 1);
        }
        return node.timesOf(Cam.class).stream()
                .map(time -> (time - first) / CHECK)
                .toList();
    }

    private static List<Long> camsAt(int checks, IntFunction<Vehicle> state) {
        return camsAt(new FakeNode(1, Map.of()), checks, state);
    }

    private static Vehicle at(double x, double headingDegrees, double speed) {
        return FakeNode.car(x, headingDegrees, speed, "road");
    }

    /** The interval is the first multiple of 100 ms in which the car covers more than 4 m, and 1 s at most. */
    @ParameterizedTest
    @CsvSource({"0, 10", "4, 10", "5, 9", "10, 5", "13.9, 3", "20, 3", "25, 2", "40, 2", "41, 1", "90, 1"})
    void positionTriggersAfterMoreThanFourMetres(double speed, long tenths) {
        assertThat(camsAt(20, check -> at(speed * check / 10, 0, speed))).startsWith(0L, tenths, 2 * tenths);
    }

    /** At 1.5 degrees a check, the third has 4.5. The passage from 358.5 to 0 degrees is no turn of its own. */
    @Test
    void headingTriggersAfterMoreThanFourDegreesAcrossTheWrap() {
        assertThat(camsAt(9, check -> at(0, (357 + 1.5 * check) % 360, 0))).containsExactly(0L, 3L, 6L, 9L);
    }

    /** Braking by 0.25 m/s a check: the second has exactly 0.5 m/s, which is not more. */
    @Test
    void speedTriggersAfterMoreThanHalfAMetreASecond() {
        assertThat(camsAt(9, check -> at(0, 0, 10 - 0.25 * check))).containsExactly(0L, 3L, 6L, 9L);
    }

    /** One jump at check 2 sets T_GenCam to 200 ms. N_GenCam = 3 more CAMs follow at that pace, then one a second. */
    @Test
    void shortIntervalIsRepeatedThreeTimes() {
        assertThat(camsAt(30, check -> at(check < 2 ? 0 : 5, 0, 0))).containsExactly(0L, 2L, 4L, 6L, 8L, 18L, 28L);
    }

    /** CAMs at 0, 200, 400, ... ms: the first that lies 500 ms or more after the last container is at 600 ms. */
    @Test
    void lowFrequencyContainerComesFirstAndThenAfterHalfASecond() {
        FakeNode node = new FakeNode(1, Map.of());
        camsAt(node, 12, check -> at(2.5 * check, 0, 25));
        assertThat(node.sent)
                .extracting(each -> each.packet().bits() / 8)
                .containsExactly(300, 190, 190, 300, 190, 190, 300);
        assertThat(node.scalars).containsEntry("generatedCAMs", 7.0);
    }

    @Test
    void theFirstCamComesAtTheFirstCheck() {
        for (int seed = 0; seed < 20; seed++) {
            FakeNode node = new FakeNode(seed, Map.of());
            camsAt(node, 0, check -> at(0, 0, 0));
            assertThat(node.sent.get(0).time()).isLessThan(CHECK);
        }
    }

    @Test
    void aRoadsideUnitSendsNoContainerOfAVehicle() {
        FakeNode node = new FakeNode(1, Map.of());
        node.vehicle = null;
        CamGenerator.start(node, CongestionControl.start(node));
        node.advanceTo(3 * Time.SECOND);
        assertThat(node.sent).extracting(each -> each.packet().bits() / 8).containsExactly(190, 190, 190);
    }

    /** A load of 45% is the state with 400 ms, which a car at 50 m/s would undercut fourfold. */
    @Test
    void congestionControlRaisesTheShortestInterval() {
        FakeNode node = new FakeNode(1, Map.of("dcc", "reactive"));
        node.busyRatio = 0.45;
        camsAt(node, 40, check -> at(5 * check, 0, 50));
        assertThat(node.series.get("camInterval")).endsWith(0.4, 0.4, 0.4, 0.4, 0.4);
        assertThat(node.series.get("dccDelay")).containsOnly(0.0);
    }

    @Test
    void refusesIntervalsThatContradictEachOther() {
        assertThatThrownBy(() -> CamSettings.of(new FakeNode(1, Map.of("maxInterval", CHECK / 2))))
                .hasMessageStartingWith("maxInterval: 0.05 s is less than minInterval");
        assertThatThrownBy(() -> CamSettings.of(new FakeNode(1, Map.of("checkInterval", 2 * CHECK))))
                .hasMessageStartingWith("checkInterval: 0.2 s is more than minInterval");
    }
}
