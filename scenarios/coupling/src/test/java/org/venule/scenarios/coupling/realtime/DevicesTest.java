package org.venule.scenarios.coupling.realtime;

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
import org.venule.scenarios.coupling.capture.BeaconFormat;
import org.venule.scenarios.coupling.devices.InputRecorder;
import org.venule.scenarios.coupling.devices.InputReplay;
import org.venule.scenarios.run.fixtures.BackgroundRun;
import org.venule.scenarios.run.fixtures.RecordedStreet;

/** The Python client, as a process of its own, against whole runs. */
class DevicesTest {
    @TempDir
    Path folder;

    @Test
    void framesReachTheNeighboursButNotTheCarBehindTheBuilding() throws Exception {
        BackgroundRun run = CoupledRun.of(RecordedStreet.write(folder))
                .lockstep()
                .pcap("near")
                .pcap("hidden")
                .pcap("rsu[0]")
                .start();
        assertThat(OutsidePrograms.device(run, "talk")).isEqualTo("[(-50, 0), (100, 0)]");
        run.ends();
        assertThat(List.of(deviceFrames(run, "near"), deviceFrames(run, "rsu-0"), deviceFrames(run, "hidden")))
                .containsExactly(10, 10, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NicLteV2x", "NicNrV2x"})
    void framesCrossTheSidelinkToo(String nic) throws Exception {
        BackgroundRun run = CoupledRun.of(RecordedStreet.write(folder))
                .lockstep()
                .set("**.nicType=\"" + nic + "\"")
                .set("**.txPower=10dBm")
                .pcap("near")
                .pcap("hidden")
                .start();
        assertThat(OutsidePrograms.device(run, "talk_on_sidelink")).isEqualTo("[(-50, 0), (100, 0)]");
        assertThat(List.of(deviceFrames(run.ends(), "near"), deviceFrames(run, "hidden")))
                .containsExactly(10, 0);
    }

    @Test
    void withoutTheBuildingThatCarHearsAndIsHeard() throws Exception {
        Path street = RecordedStreet.write(folder);
        Files.writeString(folder.resolve("house.xml"), "<additional/>");
        BackgroundRun run = CoupledRun.of(street).lockstep().pcap("hidden").start();
        assertThat(OutsidePrograms.device(run, "talk")).isEqualTo("[(-50, 0), (0, 100), (100, 0)]");
        assertThat(deviceFrames(run.ends(), "hidden")).isEqualTo(10);
    }

    @Test
    void theApplicationIsSilentWhileTheDeviceIsAttached() throws Exception {
        Path street = RecordedStreet.write(folder);
        BackgroundRun run = CoupledRun.of(street).lockstep().start();
        OutsidePrograms.device(run, "talk");
        // Ten frames of the device take the place of the ten beacons of that second.
        assertThat(run.ends().count("SentPackets"))
                .isEqualTo(CoupledRun.of(street).threads(1).run().count("SentPackets"));
        assertThat(run.count("framesFromDevices")).isEqualTo(10);
    }

    @Test
    void aRealTimeRunReplaysUnderEveryKernel() throws Exception {
        Path street = RecordedStreet.write(folder);
        BackgroundRun run = CoupledRun.of(street)
                .gateway()
                .waitFor(1)
                .speed(4)
                .warmUp("0.2s")
                .start();
        OutsidePrograms.device(run, "free_running");
        assertThat(run.ends().count("framesFromDevices")).isPositive();
        assertThat(CoupledRun.of(street).threads(1).run().summary("fingerprint"))
                .isNotEqualTo(run.summary("fingerprint"));
        for (String kernel : List.of("sequential", "horizon", "unison")) {
            BackgroundRun replay = CoupledRun.of(street)
                    .threads(2)
                    .kernel(kernel)
                    .replay(run.file(InputRecorder.FILE_NAME))
                    .run();
            assertThat(replay.summary("fingerprint")).isEqualTo(run.summary("fingerprint"));
            assertThat(replay.file("pdr-by-distance.csv")).hasSameTextualContentAs(run.file("pdr-by-distance.csv"));
            assertThat(replay.count("inputsSkipped")).isZero();
            assertThat(replay.err()).doesNotContain("another fingerprint");
        }
        assertThat(CoupledRun.of(street)
                        .set("seed-set = 9")
                        .replay(run.file(InputRecorder.FILE_NAME))
                        .run()
                        .err())
                .contains("another fingerprint");
    }

    @Test
    void aDamagedRecordingIsRefused() throws Exception {
        Path street = RecordedStreet.write(folder);
        BackgroundRun run = CoupledRun.of(street).lockstep().start();
        OutsidePrograms.device(run, "talk");
        byte[] whole = Files.readAllBytes(run.ends().file(InputRecorder.FILE_NAME));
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
        CoupledRun coupled =
                CoupledRun.of(RecordedStreet.write(folder)).gateway().deviceTimeout(1);
        BackgroundRun run =
                (lockstep ? coupled.lockstep() : coupled.waitFor(1).warmUp("0s").speed(1.5)).start();
        OutsidePrograms.device(run, "die", lockstep);
        assertThat(run.ends().summary("complete")).isEqualTo("true");
        assertThat(run.count("timeouts")).isEqualTo(1);
    }

    @Test
    void aStalledDeviceHoldsNobodyUpAndMayComeBack() throws Exception {
        BackgroundRun run = CoupledRun.of(RecordedStreet.write(folder))
                .lockstep()
                .deviceTimeout(1.5)
                .start();
        OutsidePrograms.device(run, "stall");
        assertThat(run.ends().count("timeouts")).isEqualTo(1);
    }

    @Test
    void severalDevicesShareARunAndReplay() throws Exception {
        Path street = RecordedStreet.write(folder);
        BackgroundRun run =
                CoupledRun.of(street).lockstep().kernel("unison").threads(2).start();
        OutsidePrograms.device(run, "several");
        assertThat(CoupledRun.of(street)
                        .replay(run.ends().file(InputRecorder.FILE_NAME))
                        .run()
                        .summary("fingerprint"))
                .isEqualTo(run.summary("fingerprint"));
    }

    @Test
    void badDatagramsAreCountedAndDropped() throws Exception {
        BackgroundRun run = CoupledRun.of(RecordedStreet.write(folder))
                .lockstep()
                .deviceRate(200)
                .start();
        OutsidePrograms.device(run, "misbehave");
        assertThat(run.ends().err()).containsOnlyOnce("another version of the protocol");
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
        BackgroundRun run = CoupledRun.of(RecordedStreet.write(folder))
                .lockstep()
                .deviceRate(100000)
                .start();
        OutsidePrograms.device(run, "overfill");
        assertThat(run.ends().count("framesFromDevices")).isEqualTo(128);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void onlyTheKeyLetsADeviceIn(String encoding) throws Exception {
        Path file = Files.writeString(
                folder.resolve("key"), "\uFEFFa key that is\r\nlong enough\r\n", Charset.forName(encoding));
        BackgroundRun run = CoupledRun.of(RecordedStreet.write(folder))
                .lockstep()
                .keyFile(file)
                .start();
        OutsidePrograms.device(run, "keyed", file);
        assertThat(run.ends().count("unauthorised")).isGreaterThanOrEqualTo(2);
        assertThat(run.count("attaches")).isEqualTo(1);
    }

    @Test
    void onlyAllowedAddressesAreHeard() throws Exception {
        BackgroundRun run = CoupledRun.of(RecordedStreet.write(folder))
                .lockstep()
                .allow("127.0.0.0/31")
                .start();
        OutsidePrograms.device(run, "allowed");
        assertThat(run.ends().count("unauthorised")).isEqualTo(1);
    }

    @Test
    void stacksExchangeRawEthernetFrames() throws Exception {
        Path street = RecordedStreet.write(folder);
        BackgroundRun run = CoupledRun.of(street)
                .lockstep()
                .ethernet("own=0")
                .ethernet("near=0")
                .beaconsAs(BeaconFormat.CAM)
                .start();
        OutsidePrograms.device(run, "ethernet", run.port("own go to"), run.port("near go to"));
        run.ends();
        assertThat(List.of(run.count("malformed"), run.count("oversized"), run.count("ReceivedUnicastPackets")))
                .containsOnly(1L);
        assertThat(CoupledRun.of(street)
                        .replay(run.file(InputRecorder.FILE_NAME))
                        .run()
                        .summary("fingerprint"))
                .isEqualTo(run.summary("fingerprint"));
    }

    @Test
    @Tag("sumo")
    void aDeviceDrivesItsVehicleAndTheReplayToo() throws Exception {
        Files.writeString(
                folder.resolve("n.xml"), "<nodes><node id='a' x='0' y='0'/><node id='b' x='500' y='0'/></nodes>");
        Files.writeString(folder.resolve("e.xml"), "<edges><edge id='ab' from='a' to='b'/></edges>");
        OutsidePrograms.tool(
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
        BackgroundRun run = CoupledRun.of(road)
                .lockstep()
                .drive()
                .set("sim-time-limit = 8s")
                .start();
        OutsidePrograms.device(run, "drive");
        assertThat(CoupledRun.of(road)
                        .set("sim-time-limit = 8s")
                        .replay(run.ends().file(InputRecorder.FILE_NAME))
                        .run()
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
