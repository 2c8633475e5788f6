package org.venule.scenarios.run.applications;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.fixtures.ObservedRun;
import org.venule.scenarios.run.fixtures.StoredScenarios;

/** Veins' demonstration on the example's roads: an accident, warnings, a roadside unit, and a way round. */
@Tag("sumo")
class DemoScenarioTest {
    private static ScenarioRequest demo(String application, boolean switching) {
        return ScenarioRequest.of(
                StoredScenarios.DETOUR.toString(),
                null,
                "sim-time-limit = 70s",
                "*.node[*].applType = \"" + application + "\"",
                "*.rsu[0].applType = \"TraCIDemoRSU11p\"",
                "*.rsu[0].mobility.x = 325",
                "*.rsu[0].mobility.y = 150",
                "*.rsu[0].mobility.z = 3",
                "**.appl.dataOnSch = " + switching,
                "**.useServiceChannel = " + switching);
    }

    /**
     * Car 0 is stopped at 31 s, stands some 4 s later, and warns 10 s after that. Car i passes the fork at 20 + 5 i s,
     * so the warning is too late up to car 4, and finds cars 6 to 8 ahead of the fork.
     */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void carsThatAreWarnedInTimeTakeTheBypass(boolean switching) {
        ObservedRun outcome = ObservedRun.of("sequential", 1, demo("TraCIDemo11p", switching));

        assertThat(outcome.vehiclesOn("bypass")).contains("car.6", "car.7", "car.8");
        assertThat(outcome.vehiclesOn("main")).contains("car.0", "car.1", "car.2", "car.3", "car.4");
        assertThat(outcome.sum("node[0]", "generatedWSMs")).isEqualTo(switching ? 3 : 1);
        assertThat(outcome.sum("rsu", "generatedWSMs")).isPositive().isEqualTo(outcome.sum("rsu", "receivedWSMs"));
        assertThat(outcome.sum("node", "receivedWSAs") > 0).isEqualTo(switching);
    }

    @Test
    void withoutWarningsNoCarDoes() {
        assertThat(ObservedRun.of("sequential", 1, demo("MyVeinsApp", false)).vehiclesOn("bypass"))
                .isEmpty();
    }

    @Test
    void everyKernelGivesTheSameRun() {
        ScenarioRequest request = demo("TraCIDemo11p", true);
        ObservedRun expected = ObservedRun.of("sequential", 1, request);
        for (String kernel : ObservedRun.KERNELS) {
            for (int threads : List.of(1, 2, 3, 8)) {
                ObservedRun.of(kernel, threads, request).assertSameAs(expected);
            }
        }
    }
}
