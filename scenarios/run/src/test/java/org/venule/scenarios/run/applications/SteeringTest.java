package org.venule.scenarios.run.applications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.failure.RunException;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.units.Time;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.fixtures.ObservedRun;
import org.venule.scenarios.run.fixtures.StoredScenarios;

@Tag("sumo")
class SteeringTest {
    @TempDir
    Path folder;

    /** Gives the command that {@code appl.command} names at 5.5 s, so that it acts on the step at 6 s. */
    public static class Commander implements Application {
        @Override
        public boolean steersTraffic() {
            return true;
        }

        @Override
        public void start(Node node) {
            if (node.name().equals("node[0]")) {
                node.timer(() -> node.steer(command(node))).scheduleAt(5500 * Time.MILLISECOND);
            }
        }

        private static TrafficCommand command(Node node) {
            String car = node.vehicle().orElseThrow().id();
            return switch (node.parameters().text("command", "")) {
                case "speed" -> new TrafficCommand.SetSpeed(car, 7);
                case "lane" -> new TrafficCommand.ChangeLane(car, 1, 100);
                case "route" -> new TrafficCommand.SetRoute(car, List.of("in", "bypass", "out"));
                case "target" -> new TrafficCommand.ChangeTarget(car, "first");
                case "state" -> new TrafficCommand.SetLightState("light", "rr");
                case "phase" -> new TrafficCommand.SetLightPhase("light", 1);
                case "program" -> new TrafficCommand.SetLightProgram("light", "closed");
                default -> throw new ArithmeticException("my own mistake");
            };
        }
    }

    /** Steers without saying so. */
    public static final class Undeclared extends Commander {
        @Override
        public boolean steersTraffic() {
            return false;
        }
    }

    private static ScenarioRequest request(Path ini, Class<? extends Application> type, String command) {
        return ScenarioRequest.of(
                ini.toString(),
                null,
                "sim-time-limit = 60s",
                SumoStreet.applType("node", type),
                "**.appl.command = \"" + command + "\"");
    }

    private ObservedRun commanded(String command) throws IOException {
        return ObservedRun.of(
                "sequential", 1, request(SumoStreet.write(folder, SumoStreet.ONE_CAR), Commander.class, command));
    }

    /** The car is at 43 m after 5 s, and may slow down by 4.5 m/s in one step. */
    @Test
    void speedHoldsFromTheNextStepOn() throws IOException {
        ObservedRun outcome = commanded("speed");
        assertThat(outcome.onlyVehicleAt(5)).returns(43.0, Vehicle::x).returns(10.0, Vehicle::speedMetersPerSecond);
        assertThat(outcome.onlyVehicleAt(6)).returns(50.0, Vehicle::x).returns(7.0, Vehicle::speedMetersPerSecond);
        assertThat(outcome.onlyVehicleAt(16).x()).isCloseTo(120, within(1e-9));
    }

    @Test
    void carChangesItsLane() throws IOException {
        ObservedRun outcome = commanded("lane");
        assertThat(outcome.onlyVehicleAt(5).laneIndex()).isZero();
        assertThat(outcome.onlyVehicleAt(7).laneIndex()).isOne();
        assertThat(outcome.onlyVehicleAt(60).laneIndex()).isOne();
    }

    @Test
    void carEndsAtItsNewTarget() throws IOException {
        assertThat(commanded("target").lives).containsExactly(new ObservedRun.Life("node[0]", "car", 1, 51));
    }

    @Test
    void carTakesItsNewRoute() {
        ObservedRun outcome =
                ObservedRun.of("sequential", 1, request(StoredScenarios.DETOUR, Commander.class, "route"));
        assertThat(outcome.vehiclesOn("bypass")).containsExactly("car.0");
    }

    /** On green, the car would be at 593 m by then. */
    @ParameterizedTest
    @ValueSource(strings = {"state", "phase", "program"})
    void carStopsAtALightThatWasTurnedRed(String command) throws IOException {
        Vehicle car = commanded(command).onlyVehicleAt(60);
        assertThat(car.x()).isBetween(495.0, 500.0);
        assertThat(car.speedMetersPerSecond()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sequential", "horizon", "unison"})
    void failureOfAnApplicationNamesNodeAndTime(String kernel) throws IOException {
        ScenarioRequest request = request(SumoStreet.write(folder, SumoStreet.ONE_CAR), Commander.class, "fail");
        assertThatThrownBy(() -> ObservedRun.of(kernel, 2, request))
                .isInstanceOf(RunException.class)
                .hasMessageContainingAll("Commander of node[0] failed at 5.5 s", "my own mistake")
                .hasRootCauseInstanceOf(ArithmeticException.class);
    }

    @Test
    void steeringMustBeDeclared() throws IOException {
        ScenarioRequest request = request(SumoStreet.write(folder, SumoStreet.ONE_CAR), Undeclared.class, "speed");
        assertThatThrownBy(() -> ObservedRun.of("sequential", 1, request))
                .hasMessageContainingAll("node[0]", "steersTraffic()");
    }
}
