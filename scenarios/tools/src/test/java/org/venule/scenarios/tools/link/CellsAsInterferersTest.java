package org.venule.scenarios.tools.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.core.units.Decibels;
import org.venule.scenarios.run.api.ScenarioRun;
import org.venule.scenarios.run.fixtures.RecordedStreet;

/** A cell that fills the band of IEEE 802.11p, too far away for carrier sensing. */
class CellsAsInterferersTest {
    private static final String CELL = """
            *.node[*].nicType = "Nic80211p NicNrUu"
            *.node[*].appl.sendBeacons = true
            *.server[*].applType = "EdgeServer"
            *.cellular.carrierFrequency = 5.89GHz
            *.cellular.syncPeriod = 0s
            *.cellular.shadowing = false
            *.cellular.lineOfSight = "always"
            *.gnb[0].x = 1100m
            *.gnb[0].y = 0m
            *.gnb[0].sectors = 0
            *.gnb[0].downlinkLoad = 1
            *.gnb[0].cellPower = 30dBm
            """;

    @TempDir
    Path folder;

    @Test
    void explainNamesTheCellWithThePowerThatDisturbed() throws IOException {
        Path out = folder.resolve("out");
        ScenarioRun.of(RecordedStreet.write(folder, CELL).toString()).run(out);
        String text = FrameFateTest.explain(out, "2s", "near", "own", null, false);

        double meters = Math.hypot(1000, 25 - 1.895);
        double belowBeam = (12 - Math.toDegrees(Math.atan2(25 - 1.895, 1000))) / 65;
        double lossDb = 28 + 22 * Math.log10(meters) + 20 * Math.log10(5.89) + 12 * belowBeam * belowBeam;
        double withinChannelDb = 10 * Math.log10(10 / (51 * 0.36));
        Matcher cell = Pattern.compile("gnb\\[0] at (\\S+) dBm, .* on NicNrUu").matcher(text);
        assertThat(text).contains("Lost to interference").doesNotContain("handset");
        assertThat(cell.results()
                        .mapToDouble(run -> Decibels.toFactor(Double.parseDouble(run.group(1))))
                        .sum())
                .isCloseTo(Decibels.toFactor(30 + 8 - lossDb + withinChannelDb), withinPercentage(0.3));
    }

    @Test
    void theUplinksLoadComesFromHandsetsAndNotFromTheMast() throws IOException {
        Path out = folder.resolve("out");
        String uplink = """
                *.cellular.carrierFrequency = 6.08GHz
                *.cellular.range = 200m
                *.cellular.p0 = -60dBm
                *.gnb[0].x = 300m
                *.gnb[0].uplinkLoad = 1
                """;
        ScenarioRun.of(RecordedStreet.write(folder, uplink + CELL).toString()).run(out);

        assertThat(FrameFateTest.explain(out, "2s", "near", "own", null, false))
                .contains("    a background handset of gnb[0] at ")
                .doesNotContain("    gnb[0] at ");
    }
}
