package org.venule.scenarios.run.measures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.core.mobility.Mobility;
import org.venule.core.units.Dbm;
import org.venule.phy.propagation.AnalogueModel;
import org.venule.phy.propagation.LinkModel;
import org.venule.phy.propagation.Links;
import org.venule.scenarios.config.plan.ForwardingPlan;
import org.venule.scenarios.config.plan.RunPlan;

/** With mixed NICs, switching the floor off moves the counts. All of that comes from the copies below it. */
class FloorTest {
    private static final String MIXED =
            "sim-time-limit = 2s;**.nicType = \"Nic80211p NicLteV2x NicNrV2x\";**.carrierFrequency = 5.89GHz";
    private static final String OFF = ";**.interferenceFloor = \"off\"";
    private static final double FLOOR_MW = new Dbm(-148).milliwatts();

    /** Does what the floor stands for, copy by copy and without any short cut. */
    private static final AnalogueModel SILENCING = links -> (from, to, powerMw) -> {
        for (int at = Links.SAMPLES * from; at < Links.SAMPLES * to; at += Links.SAMPLES) {
            if (Arrays.stream(powerMw, at, at + Links.SAMPLES).allMatch(sample -> sample < FLOOR_MW)) {
                Arrays.fill(powerMw, at, at + Links.SAMPLES, 0);
            }
        }
    };

    @TempDir
    Path folder;

    @Test
    void theFloorDoesExactlyWhatSilencingTheCopiesBelowItDoes() throws IOException {
        List<String> withFloor = fates(run(MIXED, List.of()));

        assertThat(fates(run(MIXED + OFF, List.of(SILENCING)))).isEqualTo(withFloor);
        assertThat(outcomes(fates(run(MIXED + OFF, List.of())))).isNotEqualTo(outcomes(withFloor));
    }

    /** Only LTE ranks resources by their energy, and so tells the least energy from none. */
    @Test
    void withoutLteTheCopiesBelowItChangeNoFate() throws IOException {
        String lines = MIXED.replace(" NicLteV2x", "");
        assertThat(outcomes(fates(run(lines + OFF, List.of())))).isEqualTo(outcomes(fates(run(lines, List.of()))));
    }

    /** Without the SINR, whose last digits any energy moves. */
    private static List<String> outcomes(List<String> fates) {
        return fates.stream()
                .map(fate -> fate.substring(0, fate.lastIndexOf(' ')))
                .toList();
    }

    /** From 250 m on, copies lie about the floor. */
    private WatchedRun run(String lines, List<AnalogueModel> more) throws IOException {
        LinkModel wall = (link, wavelength) -> link.distanceMeters() < 250 ? 1 : 2e-5;
        WatchedRun run = new WatchedRun();
        RunPlan plan = new ForwardingPlan(CrossingRoads.plan(folder, lines)) {
            @Override
            public List<AnalogueModel> analogueModels(Mobility mobility) {
                return Stream.of(super.analogueModels(mobility), List.<AnalogueModel>of(wall), more)
                        .flatMap(List::stream)
                        .toList();
            }
        };
        run.run(plan, "sequential", 1);
        return run;
    }

    private static List<String> fates(WatchedRun run) {
        return run.copies.stream()
                .map(copy -> copy.receiver() + " " + copy.fate().time() + " "
                        + copy.fate().loss() + " " + copy.fate().sinr())
                .toList();
    }
}
