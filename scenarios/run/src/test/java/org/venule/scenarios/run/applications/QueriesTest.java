package org.venule.scenarios.run.applications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.core.app.Application;
import org.venule.core.app.Sumo;
import org.venule.core.demo.Beacon;
import org.venule.core.demo.DemoBaseApplLayer;
import org.venule.core.failure.QueryException;
import org.venule.core.mobility.Vehicle;
import org.venule.core.radio.Reception;
import org.venule.core.stats.Summary;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.fixtures.ObservedRun;

/** Applications that ask SUMO while a run goes on. */
@Tag("sumo")
public class QueriesTest {
    private static final String CARS = "<flow id='car' begin='0' period='2' number='8' " + SumoStreet.DEPARTURE + "/>";

    @TempDir
    Path folder;

    /** Asks about the map at each beacon, and with {@code appl.asksTraffic} about its sender too. */
    public static class MapReader extends DemoBaseApplLayer {
        @Override
        public boolean readsMap() {
            return true;
        }

        @Override
        protected void onBeacon(Beacon beacon, Reception reception) {
            Sumo sumo = node().sumo();
            node().statistics().series("length").record(sumo.lane("first_0").length());
            node().statistics()
                    .series("offset")
                    .record(sumo.roadPosition(beacon.position()).meters() - beacon.x());
            if (node().parameters().flag("asksTraffic", false)) {
                Vehicle sender = node().stateOf(reception.sender())
                        .orElseThrow()
                        .vehicle()
                        .orElseThrow();
                node().statistics()
                        .series("error")
                        .record(sumo.vehicle(sender.id()).lanePosition() - sender.x());
            }
        }

        @Override
        protected void onFinish() {
            try {
                node().sumo().lane("third_0").length();
            } catch (QueryException e) {
                node().statistics().scalar("rejected", e.reason().contains("'third_0' is not known") ? 1 : 0);
            }
        }
    }

    /** Declares more. */
    public static final class TrafficReader extends MapReader {
        @Override
        public boolean readsTraffic() {
            return true;
        }
    }

    private ObservedRun run(String kernel, Class<? extends Application> type, boolean asksTraffic) throws IOException {
        return ObservedRun.of(
                kernel,
                3,
                ScenarioRequest.of(
                        SumoStreet.write(folder, CARS).toString(),
                        null,
                        "sim-time-limit = 20s",
                        "**.sendBeacons = true",
                        "**.appl.asksTraffic = " + asksTraffic,
                        SumoStreet.applType("node", type)));
    }

    private static void assertAlways(ObservedRun run, String series, double value) {
        Summary summary = Objects.requireNonNull(run.summaries.get("node[0].appl." + series));
        assertThat(summary.count()).isGreaterThan(50);
        assertThat(List.of(summary.min(), summary.max())).allMatch(each -> Math.abs(each - value) < 1e-9);
    }

    @Test
    void answersAreThoseOfTheLastStepUnderAllKernels() throws IOException {
        ObservedRun first = run("sequential", TrafficReader.class, true);
        assertAlways(first, "error", 0);
        assertThat(first.sum("node", "rejected")).isEqualTo(8);
        run("horizon", TrafficReader.class, true).assertSameAs(first);
        run("unison", TrafficReader.class, true).assertSameAs(first);
    }

    @Test
    void theMapCanBeReadWhileSumoComputesAhead() throws IOException {
        ObservedRun ahead = run("unison", MapReader.class, false);
        assertAlways(ahead, "length", 500);
        assertAlways(ahead, "offset", 0);
        assertThatThrownBy(() -> run("sequential", MapReader.class, true))
                .hasMessageContainingAll("MapReader of node[", "let its readsTraffic() return true");
    }
}
