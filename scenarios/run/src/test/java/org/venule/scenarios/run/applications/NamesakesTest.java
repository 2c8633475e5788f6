package org.venule.scenarios.run.applications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.units.Time;
import org.venule.scenarios.run.fixtures.ObservedRun;
import org.venule.scenarios.run.fixtures.StoredScenarios;

/** A person and a vehicle that have the same id in SUMO. */
@Tag("sumo")
class NamesakesTest {
    @TempDir
    Path folder;

    /** Acts from 3 s on, as {@code appl.act} says. */
    public static final class Walker implements Application {
        @Override
        public boolean steersTraffic() {
            return true;
        }

        @Override
        public boolean readsTraffic() {
            return true;
        }

        @Override
        public void start(Node node) {
            node.timer(() -> act(node)).scheduleAt(3500 * Time.MILLISECOND);
        }

        private static void act(Node node) {
            assertThat(node.sumoVehicle().speed())
                    .isEqualTo(node.vehicle().orElseThrow().speedMetersPerSecond());
            switch (node.parameters().text("act", "")) {
                case "slow" -> {
                    node.sumoVehicle().setSpeed(0.5);
                    node.sumoVehicle().setColor(1, 2, 3);
                    node.sumo().person("gone").setSpeed(1);
                }
                case "namesake" -> node.sumo().vehicle("0").setSpeed(0.5);
                case "lane" -> node.sumoVehicle().changeLane(0, Time.SECOND);
                default -> node.steer(new TrafficCommand.SetSpeed("0", 0.5));
            }
        }
    }

    private Traffic lastStep(String act) throws IOException {
        Path network = StoredScenarios.CASES.resolve("road/road.net.xml").toAbsolutePath();
        Files.writeString(folder.resolve("both.rou.xml"), """
                <routes>
                    <vehicle id="0" depart="0" departSpeed="10"><route edges="ab bc"/></vehicle>
                    <person id="0" depart="0" departPos="120"><walk edges="ab bc"/></person>
                </routes>""");
        Files.copy(network, folder.resolve("road.net.xml"), StandardCopyOption.REPLACE_EXISTING);
        Path config = Files.writeString(
                folder.resolve("both.sumocfg"),
                "<configuration><net-file value='road.net.xml'/><route-files value='both.rou.xml'/></configuration>");
        List<Traffic> steps = ObservedRun.of(
                        config,
                        "sim-time-limit = 8s",
                        "*.manager.personModuleType = \"Person\"",
                        SumoStreet.applType("person", Walker.class),
                        "*.person[*].appl.act = \"" + act + '"')
                .steps;
        return steps.get(steps.size() - 1);
    }

    @Test
    void aPersonSlowsItselfAndTheVehicleDrivesOn() throws IOException {
        Traffic last = lastStep("slow");

        assertThat(last.persons().get(0).speedMetersPerSecond()).isBetween(0.3, 0.5);
        assertThat(last.vehicles().get(0).speedMetersPerSecond()).isGreaterThan(9);
        assertThat(last.persons()).map(Vehicle::qualifiedId).containsExactly("person:0");
        assertThat(last.vehicles()).map(Vehicle::qualifiedId).containsExactly("0");
    }

    @Test
    void aPersonCanSteerTheVehicleByAskingForIt() throws IOException {
        Traffic last = lastStep("namesake");

        assertThat(last.persons().get(0).speedMetersPerSecond()).isGreaterThan(0.7);
        assertThat(last.vehicles().get(0).speedMetersPerSecond()).isEqualTo(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lane", "steer"})
    void aVehiclesCommandIsRefused(String act) {
        assertThatThrownBy(() -> lastStep(act))
                .hasMessageContaining("person[0]")
                .hasMessageContaining("a command for vehicles");
    }
}
