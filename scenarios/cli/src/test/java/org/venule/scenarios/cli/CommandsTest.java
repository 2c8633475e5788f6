package org.venule.scenarios.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.scenarios.run.fixtures.Convoy;
import org.venule.scenarios.run.fixtures.WrittenFiles;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void aRunLeavesItsFilesAndSaysWhatItDid() throws IOException {
        Path out = folder.resolve("with space");

        Venule run = Venule.call("run", Convoy.write(folder), "--out", out).expect(0);

        assertThat(WrittenFiles.filesIn(out))
                .containsExactly(
                        "delivery-by-nic.csv",
                        "measures-by-distance.csv",
                        "measures-by-place.csv",
                        "pdr-by-distance.csv",
                        "replay.json",
                        "scalars.csv",
                        "scalars.sca",
                        "summary.json",
                        "vectors.csv",
                        "vectors.vec");
        assertThat(run.out())
                .contains(
                        WrittenFiles.summary(out, "fingerprint"),
                        "auto chose " + WrittenFiles.summary(out, "chosen"),
                        "150 sent");
        assertThat(WrittenFiles.summary(out, "complete")).isEqualTo("true");
        assertThat(WrittenFiles.summary(out, "nodes")).isEqualTo("5");
        assertThat(WrittenFiles.summary(out, "simulatedSeconds")).isEqualTo("3");
        assertThat(Double.parseDouble(WrittenFiles.summary(out, "loopSeconds"))).isPositive();
        // Of the 20 ordered pairs 8 are neighbours, and each car sends 30 beacons.
        assertThat(Files.readString(out.resolve("pdr-by-distance.csv")))
                .startsWith("distance_m,in_range,received\n0,0,0\n50,0,0\n100,240,");
        assertThat(Files.readAllLines(out.resolve("scalars.sca")))
                .contains("scalar Convoy.node[0].nic.mac1609_4 SentPackets 30");
    }

    @Test
    void mobilityIsRecordedAsInVeins() throws IOException {
        Path out = folder.resolve("out");
        Venule.call("run", Convoy.write(folder, "*.manager.margin = 10"), "--out", out)
                .expect(0);

        assertThat(Files.readAllLines(out.resolve("scalars.csv")))
                .filteredOn(row -> row.startsWith("node[1],veinsmobility,"))
                .map(row -> row.split(",", 3)[2])
                .hasSize(7)
                .contains("startTime,1", "totalTime,3", "stopTime,4", "minSpeed,12", "maxSpeed,14", "totalDistance,30");
        // The cars' bounds reach from x = 0 and up to y = 4.
        assertThat(Files.readAllLines(out.resolve("vectors.csv")))
                .contains(
                        "node[1],veinsmobility,posx,1,120",
                        "node[1],veinsmobility,posy,1,13",
                        "node[1],veinsmobility,acceleration,3,1")
                .doesNotContain("node[1],veinsmobility,speed,1,11", "node[1],veinsmobility,acceleration,2,1");
    }

    @Test
    void theSignalStatisticsLeaveOutTheWarmUp() throws IOException {
        Path out = folder.resolve("out");
        Venule.call("run", Convoy.write(folder, "warmup-period = 2s"), "--out", out)
                .expect(0);

        Map<String, Double> mac = Files.readAllLines(out.resolve("scalars.csv")).stream()
                .filter(row -> row.startsWith("node[2],nic.mac1609_4,"))
                .map(row -> row.split(","))
                .collect(Collectors.toMap(row -> row[2], row -> Double.valueOf(row[3])));
        assertThat(mac).containsEntry("SentPackets", 30.0).containsEntry("sentPackets:count", 20.0);
        // Every second of the three is as busy as the others.
        assertThat(mac.get("channelBusy:timeavg")).isPositive().isCloseTo(mac.get("totalBusyTime") / 3, within(1e-9));
    }

    @Test
    void noWayOfComputingChangesAFile() throws IOException {
        Path ini = Convoy.write(folder);
        Set<List<String>> results = new HashSet<>();
        for (String way :
                List.of("sync sequential 1", "separate sequential 2", "hybrid:2 horizon 3", "chunked:2 unison 2")) {
            String[] words = way.split(" ");
            Path out = folder.resolve(words[1] + words[2]);
            Venule.call("run", ini, "--strategy", words[0], "--kernel", words[1], "--threads", words[2], "--out", out)
                    .expect(0);
            results.add(resultsIn(out));
        }

        assertThat(results).hasSize(1);
    }

    @Test
    @Tag("sumo")
    void theMotorwayHasOneFingerprintWithAndWithoutSumo() throws Exception {
        Venule live = Venule.call("run", "motorway", "--sim-time-limit", "2.05s", "--out", folder.resolve("live"))
                .expect(0);
        ProcessBuilder withoutSumo = Venule.process(folder, List.of(), "run", "motorway", "--sim-time-limit", "2.05s");
        withoutSumo.environment().remove("SUMO_HOME");
        withoutSumo.environment().put("PATH", folder.toString());

        Venule recorded = Venule.await(withoutSumo.start()).expect(0);

        assertThat(recorded.err()).contains("recording");
        assertThat(live.err()).doesNotContain("recording");
        assertThat(withoutRoads(folder.resolve("results/motorway-1"))).isEqualTo(withoutRoads(folder.resolve("live")));
    }

    /** Without SUMO, the replay draws the roads from the generator's plan and not from SUMO's network. */
    private static List<String> withoutRoads(Path out) throws IOException {
        return resultsIn(out).stream()
                .map(line -> line.replaceFirst("\"roads\":\\{[^}]*}", ""))
                .toList();
    }

    @Test
    void aRecordingGivesTheFingerprintOfItsSource() throws IOException {
        Path ini = Convoy.write(folder);
        Path trace = folder.resolve("convoy.vtrace");
        assertThat(Venule.call("record", ini, "--out", trace).expect(0).out()).contains("4 steps");
        assertThat(Venule.call("record", ini, "--out", trace).expect(2).err()).contains("--overwrite");
        Venule.call("run", ini, "--out", folder.resolve("source")).expect(0);

        Venule.call(
                        "run",
                        ini,
                        "--set",
                        "*.manager.fcdFile=\"\"",
                        "--set",
                        "*.manager.traceFile=\"" + trace + "\"",
                        "--out",
                        folder.resolve("replay"))
                .expect(0);

        assertThat(resultsIn(folder.resolve("replay"))).isEqualTo(resultsIn(folder.resolve("source")));
    }

    @Test
    void checkSortsTheKeys() throws IOException {
        Path ini = Convoy.write(folder, "*.world.playgroundSizeX = 1m", "**.txPowr = 1mW");

        assertThat(Venule.call("check", ini).expect(0).out())
                .containsSubsequence(
                        "Used",
                        "beaconInterval",
                        "Ignored",
                        "playgroundSizeX",
                        "Unknown",
                        "txPowr",
                        "txPower",
                        "ready");
    }

    @Test
    void theSmallCommandsAnswer() {
        assertThat(Venule.call("list").expect(0).out()).contains("motorway", "urban");
        assertThat(Venule.call("--version").expect(0).out()).startsWith("Venule ");
        assertThat(Venule.call().expect(0).out()).contains("run", "check", "record", "Examples:");
        assertThat(Venule.call("run", "--help").expect(0).out()).contains("--seed-set", "venule run motorway");
        assertThat(Venule.call("completion").expect(0).out()).contains("--strategy", "complete -F");
        assertThat(Venule.call("rum").expect(2).err()).contains("venule run");
    }

    private static List<String> resultsIn(Path out) throws IOException {
        List<String> lines = new ArrayList<>(List.of(WrittenFiles.summary(out, "fingerprint")));
        for (String name : WrittenFiles.filesIn(out)) {
            if (!name.equals("summary.json")) {
                lines.addAll(Files.readAllLines(out.resolve(name)));
            }
        }
        lines.removeIf(line -> line.matches("(run|attr datetime|attr processid|param) .*"));
        return lines;
    }

    /** 20 mW arrive with -75 dBm after 100 m of free space, and with -81 dBm after 200 m. */
    @Test
    void eachRadioCountsTheCopiesAboveItsFloor() throws IOException {
        Path ini = Convoy.write(
                folder,
                "**.txPower = 20mW",
                "**.analogueModels = xml(\"<AnalogueModels><AnalogueModel type='SimplePathlossModel'>"
                        + "<parameter name='alpha' type='double' value='2'/></AnalogueModel></AnalogueModels>\")",
                "**.minPowerLevel = -78dBm",
                "**.interferenceFloor = -78dBm");

        Venule.call("run", ini, "--out", folder.resolve("out")).expect(0);

        assertThat(Files.readAllLines(folder.resolve("out/scalars.csv")))
                .contains("node[0],nic.phy80211p,copiesAboveFloor,30", "node[2],nic.phy80211p,copiesAboveFloor,60");
    }

    @Test
    void aRunLogsTheNamedNodesAndLeavesOutTheFilesThatAreNotWanted(@TempDir Path own) throws IOException {
        Path source = Files.writeString(own.resolve("MyVeinsApp.java"), """
                public class MyVeinsApp extends org.venule.core.demo.DemoBaseApplLayer {
                    protected void onStart() { node().log("here"); }
                }
                """);
        Path out = own.resolve("out");

        Venule run = Venule.command(
                "run --log node[1] --log car[1] --no-replay --format csv --classpath",
                source,
                Convoy.write(own),
                "--out",
                out);

        assertThat(run.expect(0).out()).containsOnlyOnce(".appl: ").contains("node[1].appl: here");
        assertThat(run.err()).contains("no node of this run was called car[1]");
        assertThat(WrittenFiles.filesIn(out))
                .contains("scalars.csv")
                .doesNotContain("replay.json")
                .noneMatch(name -> name.endsWith(".sca"));
    }
}
