package org.venule.scenarios.cli.realtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.failure.InputException;
import org.venule.mobility.sumo.SumoPrograms;
import org.venule.scenarios.coupling.devices.InputRecorder;
import org.venule.scenarios.coupling.devices.InputReplay;

/** The Python client, as a process of its own, against whole runs. */
class DevicesTest {
    private static final String LOCKSTEP = "--lockstep --gateway 0 --device-timeout 60s";

    @TempDir
    Path folder;

    @Test
    void framesReachTheNeighboursButNotTheCarBehindTheBuilding() throws Exception {
        BackgroundRun run =
                BackgroundRun.run(RecordedStreet.write(folder), LOCKSTEP + " --pcap near --pcap hidden --pcap rsu[0]");
        assertThat(run.device("talk")).isEqualTo("[(-50, 0), (100, 0)]");
        run.ends(0);
        assertThat(List.of(deviceFrames(run, "near"), deviceFrames(run, "rsu-0"), deviceFrames(run, "hidden")))
                .containsExactly(10, 10, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NicLteV2x", "NicNrV2x"})
    void framesCrossTheSidelinkToo(String nic) throws Exception {
        String sidelink = " --set **.nicType=\"" + nic + "\" --set **.txPower=10dBm";
        BackgroundRun run =
                BackgroundRun.run(RecordedStreet.write(folder), LOCKSTEP + sidelink + " --pcap near --pcap hidden");
        assertThat(run.device("talk_on_sidelink")).isEqualTo("[(-50, 0), (100, 0)]");
        assertThat(List.of(deviceFrames(run.ends(0), "near"), deviceFrames(run, "hidden")))
                .containsExactly(10, 0);
    }

    @Test
    void withoutTheBuildingThatCarHearsAndIsHeard() throws Exception {
        Path street = RecordedStreet.write(folder);
        Files.writeString(folder.resolve("house.xml"), "<additional/>");
        BackgroundRun run = BackgroundRun.run(street, LOCKSTEP + " --pcap hidden");
        assertThat(run.device("talk")).isEqualTo("[(-50, 0), (0, 100), (100, 0)]");
        assertThat(deviceFrames(run.ends(0), "hidden")).isEqualTo(10);
    }

    @Test
    void theApplicationIsSilentWhileTheDeviceIsAttached() throws Exception {
        Path street = RecordedStreet.write(folder);
        BackgroundRun run = BackgroundRun.run(street, LOCKSTEP);
        run.device("talk");
        // Ten frames of the device take the place of the ten beacons of that second.
        assertThat(run.ends(0).count("SentPackets"))
                .isEqualTo(BackgroundRun.run(street, "--threads 1").ends(0).count("SentPackets"));
        assertThat(run.count("framesFromDevices")).isEqualTo(10);
    }

    @Test
    void aRealTimeRunReplaysUnderEveryKernel() throws Exception {
        Path street = RecordedStreet.write(folder);
        BackgroundRun run =
                BackgroundRun.run(street, "--gateway 0 --wait-for 1 --speed 4 --warm-up 0.2s --device-timeout 60s");
        run.device("free_running");
        assertThat(run.ends(0).count("framesFromDevices")).isPositive();
        assertThat(BackgroundRun.run(street, "--threads 1").ends(0).summary("fingerprint"))
                .isNotEqualTo(run.summary("fingerprint"));
        for (String kernel : List.of("sequential", "horizon", "unison")) {
            BackgroundRun replay = BackgroundRun.run(
                            street, "--threads 2 --kernel " + kernel + " --replay " + run.file(InputRecorder.FILE_NAME))
                    .ends(0);
            assertThat(replay.summary("fingerprint")).isEqualTo(run.summary("fingerprint"));
            assertThat(replay.file("pdr-by-distance.csv")).hasSameTextualContentAs(run.file("pdr-by-distance.csv"));
            assertThat(replay.count("inputsSkipped")).isZero();
            assertThat(replay.err()).doesNotContain("another fingerprint");
        }
        assertThat(BackgroundRun.run(street, "--seed-set 9 --replay " + run.file(InputRecorder.FILE_NAME))
                        .ends(0)
                        .err())
                .contains("another fingerprint");
    }

    @Test
    void aDamagedRecordingIsRefused() throws Exception {
        Path street = RecordedStreet.write(folder);
        BackgroundRun run = BackgroundRun.run(street, LOCKSTEP);
        run.device("talk");
        byte[] whole = Files.readAllBytes(run.ends(0).file(InputRecorder.FILE_NAME));
        Path damaged = folder.resolve("damaged.vinput");
        for (int at = 0; at < whole.length; at += at < 40 ? 1 : 37) {
            byte[] changed = whole.clone();
            changed[at] ^= 0x40;
            for (byte[] bytes : List.of(changed, Arrays.copyOf(whole, at))) {
                Files.write(damaged, bytes);
                assertThatThrownBy(() -> new InputReplay(damaged))
                        .as("byte %d", at)
                        .isInstanceOf(InputException.class);
            }
        }
        whole["VenuleInput\n".length()] = 4;
        Files.write(damaged, whole);
        assertThatThrownBy(() -> new InputReplay(damaged)).hasMessageContainingAll("has format 4", "later Venule");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theRunSurvivesTheClientsDeath(boolean lockstep) throws Exception {
        String clock = lockstep ? "--lockstep" : "--wait-for 1 --warm-up 0s --speed 1.5";
        BackgroundRun run = BackgroundRun.run(RecordedStreet.write(folder), "--gateway 0 --device-timeout 1s " + clock);
        run.device("die", lockstep);
        assertThat(run.ends(0).summary("complete")).isEqualTo("true");
        assertThat(run.count("timeouts")).isEqualTo(1);
    }

    @Test
    void aStalledDeviceHoldsNobodyUpAndMayComeBack() throws Exception {
        BackgroundRun run =
                BackgroundRun.run(RecordedStreet.write(folder), "--lockstep --gateway 0 --device-timeout 1.5s");
        run.device("stall");
        assertThat(run.ends(0).count("timeouts")).isEqualTo(1);
    }

    @Test
    void severalDevicesShareARunAndReplay() throws Exception {
        Path street = RecordedStreet.write(folder);
        BackgroundRun run = BackgroundRun.run(street, LOCKSTEP + " --kernel unison --threads 2");
        run.device("several");
        assertThat(BackgroundRun.run(street, "--replay " + run.ends(0).file(InputRecorder.FILE_NAME))
                        .ends(0)
                        .summary("fingerprint"))
                .isEqualTo(run.summary("fingerprint"));
    }

    @Test
    void badDatagramsAreCountedAndDropped() throws Exception {
        BackgroundRun run = BackgroundRun.run(RecordedStreet.write(folder), LOCKSTEP + " --device-rate 200");
        run.device("misbehave");
        assertThat(run.ends(0).err()).containsOnlyOnce("another version of the protocol");
        Map<String, Integer> expected = Map.of(
                "malformed",
                3,
                "oversized",
                2,
                "unknownVersion",
                1,
                "noSession",
                1,
                "stale",
                1,
                "tooFrequent",
                5,
                "framesFromDevices",
                20);
        for (String counter : expected.keySet()) {
            assertThat(run.count(counter)).as(counter).isEqualTo((long) expected.get(counter));
        }
    }

    @Test
    void aDeviceCannotQueueWithoutBound() throws Exception {
        BackgroundRun run = BackgroundRun.run(RecordedStreet.write(folder), LOCKSTEP + " --device-rate 100000");
        run.device("overfill");
        assertThat(run.ends(0).count("framesFromDevices")).isEqualTo(128);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void onlyTheKeyLetsADeviceIn(String encoding) throws Exception {
        Path file = Files.writeString(
                folder.resolve("key"), "\uFEFFa key that is\r\nlong enough\r\n", Charset.forName(encoding));
        BackgroundRun run = BackgroundRun.run(RecordedStreet.write(folder), LOCKSTEP + " --key-file " + file);
        run.device("keyed", file);
        assertThat(run.ends(0).count("unauthorised")).isGreaterThanOrEqualTo(2);
        assertThat(run.count("attaches")).isEqualTo(1);
    }

    @Test
    void onlyAllowedAddressesAreHeard() throws Exception {
        BackgroundRun run = BackgroundRun.run(RecordedStreet.write(folder), LOCKSTEP + " --allow 127.0.0.0/31");
        run.device("allowed");
        assertThat(run.ends(0).count("unauthorised")).isEqualTo(1);
    }

    @Test
    void stacksExchangeRawEthernetFrames() throws Exception {
        Path street = RecordedStreet.write(folder);
        BackgroundRun run =
                BackgroundRun.run(street, LOCKSTEP + " --ethernet own=0 --ethernet near=0 --beacons-as cam");
        run.device("ethernet", run.port("own go to"), run.port("near go to"));
        run.ends(0);
        assertThat(List.of(run.count("malformed"), run.count("oversized"), run.count("ReceivedUnicastPackets")))
                .containsOnly(1L);
        assertThat(BackgroundRun.run(street, "--replay " + run.file(InputRecorder.FILE_NAME))
                        .ends(0)
                        .summary("fingerprint"))
                .isEqualTo(run.summary("fingerprint"));
    }

    @Test
    @Tag("sumo")
    void aDeviceDrivesItsVehicleAndTheReplayToo() throws Exception {
        Files.writeString(
                folder.resolve("n.xml"), "<nodes><node id='a' x='0' y='0'/><node id='b' x='500' y='0'/></nodes>");
        Files.writeString(folder.resolve("e.xml"), "<edges><edge id='ab' from='a' to='b'/></edges>");
        BackgroundRun.tool(
                "",
                List.of(
                        SumoPrograms.require("netconvert").toString(),
                        "-X",
                        "never",
                        "-n",
                        folder + "/n.xml",
                        "-e",
                        folder + "/e.xml",
                        "-o",
                        folder + "/net.xml"));
        Files.writeString(folder.resolve("r.xml"), """
                <routes><vType id='t' sigma='0'/><route id='r' edges='ab'/>
                <vehicle id='car' type='t' depart='0' route='r'/>
                <vehicle id='lead' depart='0' departPos='100' route='r'/></routes>""");
        Path road = Files.writeString(folder.resolve("road.sumocfg"), """
                <configuration><net-file value='net.xml'/><route-files value='r.xml'/>
                <xml-validation value='never'/></configuration>""");
        BackgroundRun run = BackgroundRun.run(road, LOCKSTEP + " --drive --sim-time-limit 8s");
        run.device("drive");
        assertThat(BackgroundRun.run(
                                road,
                                "--sim-time-limit 8s --replay " + run.ends(0).file(InputRecorder.FILE_NAME))
                        .ends(0)
                        .summary("fingerprint"))
                .isEqualTo(run.summary("fingerprint"));
    }

    private static int deviceFrames(BackgroundRun run, String node) throws IOException {
        return Files.readString(run.file(node + ".pcap"), StandardCharsets.ISO_8859_1)
                        .split("from the device", -1)
                        .length
                - 1;
    }
}
