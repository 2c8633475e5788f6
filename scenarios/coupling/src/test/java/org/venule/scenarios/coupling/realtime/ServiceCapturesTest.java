package org.venule.scenarios.coupling.realtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.venule.scenarios.coupling.realtime.OutsidePrograms.tshark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.demo.RoadWarning;
import org.venule.core.geonet.Btp;
import org.venule.core.geonet.GeoRequest;
import org.venule.core.radio.Packet;
import org.venule.core.radio.RawFrame;
import org.venule.scenarios.coupling.capture.BeaconFormat;
import org.venule.scenarios.run.fixtures.BackgroundRun;
import org.venule.scenarios.run.fixtures.RecordedStreet;

/** tshark reads the services' packets in the captures of whole runs. */
@Tag("tshark")
class ServiceCapturesTest {
    private static final String FAULTS = " _ws.malformed _ws.expert.message";

    @TempDir
    Path folder;

    /** Sends a note to its neighbours and one over two hops. */
    public static final class Notes implements Application {
        @Override
        public void start(Node node) {
            Packet bytes = Packet.of(new RawFrame(0, 0, 0, new byte[] {1, 2, 3}), 24);
            GeoRequest.withinHops(2).with(new Btp(true, 77, 78)).send(node, bytes);
            GeoRequest.singleHop().with(Btp.to(79)).send(node, Packet.of(new RoadWarning("r"), 40));
        }
    }

    @Test
    void hazardIsGeoNetworkingWithCamsAndDenms() throws Exception {
        BackgroundRun run = CoupledRun.bundled("hazard", folder)
                .set("sim-time-limit=3.2s")
                .pcap("hazard")
                .run();
        Path capture = run.file("hazard.pcap");
        assertThat(tshark(capture, "frame.protocols" + FAULTS))
                .hasSizeGreaterThan(100)
                .allMatch(frame -> frame.matches(".*:llc:gnw(:btpb:its)?;;"));
        assertThat(tshark(capture, "cam.stationType")).as("cars and trucks").containsOnly("", "5", "8");

        String[] logged = Files.readAllLines(run.file("warnings.csv")).get(1).split(",");
        List<String> denms = tshark(
                        capture,
                        "btpb.dstport geonw.bh.rhl geonw.ch.htype geonw.gxc.angle geonw.gxc.distanceb"
                                + " its.originatingStationID its.sequenceNumber its.causeCode its.subCauseCode"
                                + " denm.detectionTime denm.relevanceTrafficDirection denm.stationType its.headingValue"
                                + " its.latitude its.longitude")
                .stream()
                .filter(frame -> frame.startsWith("2002;"))
                .toList();
        String values = ";0x41;90;50;" + logged[2] + ";0;99;1;3000;1;5;901;";
        assertThat(denms).allMatch(frame -> frame.contains(values));
        assertThat(denms)
                .as("sent, and forwarded")
                .anyMatch(frame -> frame.startsWith("2002;40;"))
                .anyMatch(frame -> frame.startsWith("2002;39;"));
        String[] place = denms.get(0).split(values)[1].split(";");
        // The metres of a degree at 48 N, and how far a parallel bends away from the map's x axis.
        double east = Double.parseDouble(logged[7]);
        double north = Double.parseDouble(logged[8]) - east * east * Math.tan(Math.toRadians(48)) / (2 * 6_389_960);
        assertThat((Long.parseLong(place[0]) / 1e7 - 48) * 111_190).isCloseTo(north, within(0.05));
        assertThat((Long.parseLong(place[1]) / 1e7 - 11) * 74_625.3).isCloseTo(east, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nic80211p", "NicLteV2x", "NicNrV2x"})
    void everyRadioCarriesTheHeadersAndTheTrueLengths(String nic) throws Exception {
        Path street = RecordedStreet.write(
                folder,
                "**.nicType = \"" + nic + "\"",
                "**.layerType = \"GeoNetworking\"",
                "**.geonet.beaconTimer = 0.5s",
                "*.node[1].applType = \"" + Notes.class.getName() + "\"",
                "**.applType = \"CpService\"\n");
        Path capture = CoupledRun.of(street).pcap("own").run().file("own.pcap");
        List<String> frames = tshark(
                capture,
                "geonw.ch.htype btpa.dstport btpb.dstport its.messageID geonw.ch.plength frame.len _ws.malformed");
        assertThat(frames)
                .contains("0x10;;;;0;97;", "0x51;77;;;7;108;", "0x50;;79;;9;110;")
                .anyMatch(frame -> frame.startsWith("0x50;;2009;14;"))
                .allSatisfy(frame -> {
                    String[] fields = frame.split(";");
                    // Radiotap, the link layer, and GeoNetworking.
                    int headers = 23 + 38 + (fields[0].equals("0x10") ? 36 : 40);
                    assertThat(frame).endsWith(";" + (headers + Integer.parseInt(fields[4])) + ";");
                });
    }

    @Test
    void aCellularNodesOwnPacketsAreCapturedToo() throws Exception {
        Path street = RecordedStreet.write(
                folder,
                "*.node[*].nicType = \"NicNrUu\"",
                "*.gnb[0].x = 30m",
                "*.server[*].applType = \"EdgeServer\"",
                "*.gnb[0].y = -100m",
                "*.node[*].applType = \"CaService CpService\"\n");
        Path capture = CoupledRun.of(street).pcap("own").run().file("own.pcap");
        assertThat(tshark(capture, "radiotap.present.dbm_tx_power btpb.dstport _ws.malformed"))
                .as("sent, and received")
                .contains("1;2001;", "1;2009;", "0;2001;")
                .allMatch(frame -> frame.endsWith(";"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"CaService", "MyVeinsApp"})
    void everyFifthCamAtTenHertzHasTheLowFrequencyContainer(String application) throws Exception {
        Path street =
                RecordedStreet.write(folder, "**.applType = \"" + application + "\"", "**.appl.maxInterval = 0.1s\n");
        Path capture = CoupledRun.of(street)
                .pcap("own")
                .beaconsAs(BeaconFormat.CAM)
                .run()
                .file("own.pcap");
        List<String> own = tshark(capture, "its.stationID cam.vehicleRole geonw.ch.plength" + FAULTS).stream()
                .filter(frame -> frame.startsWith("3;"))
                .toList();
        assertThat(own).hasSizeGreaterThan(20);
        for (int index = 0; index < own.size(); index++) {
            assertThat(own.get(index)).isEqualTo(index % 5 == 0 ? "3;0;47;;" : "3;;45;;");
        }
    }
}
