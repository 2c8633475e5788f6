package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.fixtures.WrittenFiles;

/** {@code venule check} refuses what the run does, and no more. */
class CheckTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            **.nicType = "NicLteV2x"; **.beaconLengthBits = 80000bit                               | 10011 bytes
            **.nicType = "NicNrV2x"; *.node[3].appl.headerLength = 80000bit                        | 10032 bytes
            **.nicType = "NicLteV2x"; *.node[2..4].appl.beaconLengthBits = 80000bit                | 10011 bytes
            **.nicType = "NicLteV2x"; **.applType = "SecuredBeaconing"; **.headerLength = 80000bit | 10032 bytes
            *.manager.moduleName = "DEFAULT_VEHTYPE=car *=node"; *.car[*].nicType = ""             | has no NIC
            *.node[1].nicType = ""                                                                 | node[1] has no NIC
            sim-time-limit = 60s                                                                   | 60
            """)
    void whatTheRunRefusesIsRefused(String lines, String words) throws IOException {
        Path ini = Convoy.write(folder, lines.replace("; ", "\n") + "\n");

        Venule check = Venule.call("check", ini).expect(2);
        assertThat(check.err()).contains(words);
        assertThat(check.out()).doesNotContain("ready");
        assertThat(WrittenFiles.filesIn(folder)).containsExactly("convoy.xml", "omnetpp.ini");
        Venule run = Venule.call("run", ini, "--out", folder.resolve("out"));
        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains(words);
    }

    @ParameterizedTest
    @CsvSource({
        "**.sendBeacons = true, 2",
        "*.server.applType = \"CaService\", 2",
        "*.server.appl.sendBeacons = false, 0"
    })
    void aServerCannotBeacon(String line, int status) throws IOException {
        Files.writeString(folder.resolve("Convoy.ned"), """
                network Convoy extends org.car2x.veins.nodes.Scenario {
                    submodules:
                        server: org.venule.nodes.Server;
                        peer: org.venule.nodes.Server;
                    connections allowunconnected:
                        server.port++ <--> { delay = 1ms; } <--> peer.port++;
                }
                """);
        Path ini = Convoy.write(folder, "*.peer.appl.sendBeacons = false\n", line + "\n");

        String checked = Venule.call("check", ini).expect(status).err();
        String run = Venule.call("run", ini, "--out", folder.resolve("out")).err();
        assertThat(checked.contains("server has no position")).isEqualTo(status != 0);
        assertThat(run.contains("server has no position")).isEqualTo(status != 0);
    }

    @ParameterizedTest
    @CsvSource({"NicLteV2x, 20ms, true", "NicNrV2x, 50ms, true", "NicNrV2x, 100ms, false"})
    void beaconsThatOutrunTheReservationPeriodAreWarnedOf(String nic, String interval, boolean isWarned)
            throws IOException {
        Path ini = Convoy.write(folder, "**.nicType = \"" + nic + "\"\n", "**.beaconInterval = " + interval + "\n");

        String warnings = Venule.call("check", ini).expect(0).err();

        assertThat(warnings.contains("more often than the reservationPeriod")).isEqualTo(isWarned);
    }

    /** The roads of the trial lie at the origin, and those of the scenario 50 km from it. */
    @ParameterizedTest
    @CsvSource({"50km, false", "0km, true"})
    void sitesAreHeldAgainstTheScenariosOwnRoads(String x, boolean isWarned) throws IOException {
        Files.writeString(folder.resolve("far.xml"), """
                <fcd-export><timestep time='1'><vehicle id='a' x='50000' y='0' angle='0' speed='0'/></timestep>
                <timestep time='2'/></fcd-export>""");
        Path ini = Files.writeString(folder.resolve("far.ini"), """
                *.manager.fcdFile = "far.xml"
                *.node[*].nicType = "NicNrUu"
                *.gnb[0].y = 0m
                *.gnb[0].x =\s""" + x);

        String warnings = Venule.call("check", ini).expect(0).err();

        assertThat(warnings.contains("no site is in range")).isEqualTo(isWarned);
    }

    @Test
    void aPacketThatEndsTheRunCountsAsDropped() throws IOException {
        Path ini = Convoy.write(folder, "**.nicType = \"NicLteV2x\"\n", "**.beaconLengthBits = 80000bit\n");
        Path out = folder.resolve("out");

        Venule.call("run", ini, "--out", out).expect(2);

        assertThat(WrittenFiles.summary(out, "sent")).isEqualTo("0");
        assertThat(WrittenFiles.summary(out, "dropped")).isEqualTo(WrittenFiles.summary(out, "total"));
    }

    @Test
    void aLargePacketThatIsNeverSentPassesAndNoApplicationOfTheUsersStarts() throws IOException {
        Path source = Files.writeString(folder.resolve("Own.java"), """
                public class Own implements org.venule.core.app.Application {
                    public void start(org.venule.core.app.Node node) { throw new IllegalStateException(); }
                }
                """);
        Path ini = Convoy.write(folder, """
                *.node[0].applType = "Own"
                **.nicType = "NicLteV2x"
                **.dataLengthBits = 80000bit
                """);

        assertThat(Venule.call("check", ini, "--classpath", source).expect(0).out())
                .contains("is ready");
    }
}
