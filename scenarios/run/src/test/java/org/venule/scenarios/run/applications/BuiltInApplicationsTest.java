package org.venule.scenarios.run.applications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.core.demo.DemoBaseApplLayer;
import org.venule.core.stats.Summary;
import org.venule.core.units.Time;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.fixtures.ObservedRun;

/** CAMs, congestion control and signed beacons as an ini file sets them, on the real MAC. */
class BuiltInApplicationsTest {
    @TempDir
    Path folder;

    /** At 10 m/s, 4.5 m are first exceeded at the fifth check. The first CAM falls between 1 s and 2 s. */
    @Tag("sumo")
    @Test
    void camsFollowTheCarsSpeed() throws IOException {
        ObservedRun outcome = ObservedRun.of(
                SumoStreet.write(folder, SumoStreet.ONE_CAR),
                "sim-time-limit = 21s",
                "**.applType = \"CaService\"",
                "**.appl.positionDelta = 450cm",
                "**.setHostSpeed = true",
                "*.rsu[0].mobility.x = 100",
                "*.rsu[0].mobility.y = 0");

        assertThat(outcome.summaries.get("node[0].appl.camInterval"))
                .returns(0.5, Summary::min)
                .returns(0.5, Summary::max);
        assertThat(outcome.summaries.get("rsu[0].appl.camInterval"))
                .returns(1.0, Summary::min)
                .returns(1.0, Summary::max);
        assertThat(outcome.sum("rsu", "receivedCAMs"))
                .isBetween(39.0, 40.0)
                .isEqualTo(outcome.sum("node", "generatedCAMs"));
    }

    /** Offers a frame of 1 ms every 20 ms. Gates keep their first phases, so these are spread over a second. */
    public static final class Saturating extends DemoBaseApplLayer {
        private long begin;

        @Override
        protected void onStart() {
            begin = node().random().nextLong(Time.SECOND);
        }

        @Override
        protected void onBeaconDue() {
            if (node().now() >= begin) {
                super.onBeaconDue();
            }
        }
    }

    /** The busy ratio from 20 s to 30 s. */
    private double loadOf(int units, String dcc) throws IOException {
        ObservedRun outcome = ObservedRun.of(
                SumoStreet.write(folder, ""),
                "sim-time-limit = 30s",
                "warmup-period = 20s",
                "*.rsuCount = " + units,
                SumoStreet.applType("rsu", Saturating.class),
                "*.rsu[*].mobility.x = uniform(0, 50)",
                "*.rsu[*].mobility.y = uniform(0, 50)",
                "**.appl.dcc = \"" + dcc + "\"",
                "**.appl.beaconInterval = 20ms",
                "**.appl.beaconUserPriority = 0",
                "**.appl.beaconLengthBits = 5650bit");
        return outcome.summaries.get("rsu[0].nic.channelBusyRatio").mean();
    }

    /**
     * The fixed point is 40 * 0.0012 * 0.68 / (0.016 + 40 * 0.0012). Frames that collide fill the channel only once.
     */
    @Tag("sumo")
    @Test
    void adaptiveControlSettlesAtItsLoad() throws IOException {
        assertThat(loadOf(40, "adaptive")).isCloseTo(0.51, within(0.01));
    }

    /** A frame of 1 ms from each of 20 units every 100 ms stays below the 30% at which the next state begins. */
    @Tag("sumo")
    @Test
    void reactiveControlHoldsTheRelaxedRate() throws IOException {
        assertThat(loadOf(20, "reactive")).isCloseTo(0.2, within(0.01));
    }

    @Test
    void securedMotorwayRejectsOnlyForgeriesUnderEveryKernel() {
        String[] lines = {
            "sim-time-limit = 1.1s", "*.manager.penetrationRate = 0.1", "*.node[0..4].appl.forgeBeacons = true"
        };
        ScenarioRequest request = ScenarioRequest.of("motorway-secured", null, lines);
        ObservedRun outcome = ObservedRun.of("sequential", 1, request);

        double verified = outcome.sum("node", "verifiedBSMs");
        double rejected = outcome.sum("node", "rejectedBSMs");
        assertThat(rejected).isPositive().isLessThan(verified);
        assertThat(verified + rejected + outcome.sum("node", "unverifiedBSMs"))
                .isEqualTo(outcome.sum("node", "receivedBSMs"));
        ObservedRun.of("horizon", 3, request).assertSameAs(outcome);
        ObservedRun.of("unison", 3, request).assertSameAs(outcome);

        lines[2] = "**.forgeBeacons = false";
        ObservedRun honest = ObservedRun.of("motorway-secured", lines);
        assertThat(honest.sum("node", "verifiedBSMs")).isEqualTo(verified + rejected);
    }
}
