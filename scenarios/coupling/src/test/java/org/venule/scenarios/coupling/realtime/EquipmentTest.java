package org.venule.scenarios.coupling.realtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.venule.scenarios.coupling.realtime.OutsidePrograms.tshark;

import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venule.core.demo.Beacon;
import org.venule.mobility.sumo.SumoPrograms;
import org.venule.mobility.xml.XmlStream;
import org.venule.scenarios.codecs.GnssFix;
import org.venule.scenarios.codecs.MapProjection;
import org.venule.scenarios.coupling.capture.BeaconFormat;
import org.venule.scenarios.coupling.geo.Nmea;
import org.venule.scenarios.run.fixtures.BackgroundRun;
import org.venule.scenarios.run.fixtures.RecordedStreet;

/** Other people's programs read what a run puts out. */
class EquipmentTest {
    /** Debian installs pynmea2 for its own Python. */
    private static final String PYTHON = System.getProperty("venule.python", "/usr/bin/python3");

    @TempDir
    Path folder;

    @Tag("tshark")
    @ParameterizedTest
    @CsvSource({
        "PLAIN, 256, llc:data",
        "CAM, 256, gnw:btpb:its",
        "CAM, 2720, gnw:btpb:its",
        "WSM, 256, wsmp",
        "WSM, 2720, wsmp"
    })
    void tsharkDecodesEveryFrame(BeaconFormat format, int bits, String protocols) throws Exception {
        BackgroundRun run = CoupledRun.of(RecordedStreet.write(folder, "**.beaconLengthBits = " + bits + "bit"))
                .pcap("own")
                .beaconsAs(format)
                .run();
        List<String> frames = tshark(
                run.file("own.pcap"),
                "frame.protocols wlan.fcs.status radiotap.channel.freq radiotap.datarate"
                        + " _ws.malformed _ws.expert.message");
        assertThat(run.out()).contains(frames.size() + " frames in");
        assertThat(frames)
                .hasSizeGreaterThan(60)
                .allSatisfy(frame -> assertThat(frame).contains(protocols).endsWith(";1;5890;6;;"));
    }

    @Test
    @Tag("tshark")
    void tsharkReadsAddressesPowersPlacesAndAcknowledgements() throws Exception {
        BackgroundRun run = CoupledRun.of(RecordedStreet.write(folder, "**.useAcks = true"))
                .lockstep()
                .pcap("own")
                .start();
        OutsidePrograms.device(run, "several");
        assertThat(tshark(
                        run.ends().file("own.pcap"),
                        "wlan.fc.type_subtype wlan.ra wlan.ta radiotap.txpower"
                                + " radiotap.dbm_antsignal wlan.fcs.status _ws.malformed"))
                .contains(
                        "0x0028;02:56:00:00:00:00;02:56:00:00:00:03;30;;1;",
                        "0x001d;02:56:00:00:00:03;;;-69;1;",
                        "0x0028;ff:ff:ff:ff:ff:ff;02:56:00:00:00:00;;-69;1;");
        BackgroundRun cams = CoupledRun.of(RecordedStreet.write(folder))
                .pcap("own")
                .beaconsAs(BeaconFormat.CAM)
                .origin("-33.5,-70.25")
                .run();
        assertThat(tshark(
                        cams.file("own.pcap"),
                        "its.stationID its.latitude its.longitude its.headingValue"
                                + " its.yawRateValue geonw.src_pos.lat geonw.src_pos.long"))
                .contains("3;-335000000;-702500000;900;32767;-335000000;-702500000");
    }

    @Test
    @Tag("tshark")
    void aRoadsideUnitSendsTheCamOfOne() throws Exception {
        Path ini = RecordedStreet.write(
                folder, "*.rsu[0].mobility.x = 30", "*.rsu[0].mobility.y = 100", "*.rsu[0].applType = \"CaService\"");
        BackgroundRun run =
                CoupledRun.of(ini).pcap("rsu[0]").beaconsAs(BeaconFormat.CAM).run();
        assertThat(tshark(
                        run.file("rsu-0.pcap"),
                        "cam.stationType geonw.src_pos.addr.type cam.highFrequencyContainer _ws.malformed"))
                .containsOnly("15;15;1;", "5;5;0;");
    }

    @Test
    @Tag("nmea")
    void pynmea2ReadsThePositionsOfARun() throws Exception {
        StringBuilder sentences = new StringBuilder();
        try (DatagramSocket receiver = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            CoupledRun.of(RecordedStreet.write(folder))
                    .speed(100)
                    .warmUp("0s")
                    .epoch("2030-12-31T23:59:58Z")
                    .nmea("hidden=" + receiver.getLocalPort())
                    .run();
            receiver.setSoTimeout(10_000);
            for (int fix = 0; fix < 25; fix++) {
                DatagramPacket datagram = new DatagramPacket(new byte[512], 512);
                receiver.receive(datagram);
                sentences.append(new String(datagram.getData(), 0, datagram.getLength(), StandardCharsets.US_ASCII));
            }
        }
        // At 48 degrees north, a degree of latitude is 111,190 m long.
        assertThat(pynmea2(sentences.toString()))
                .hasSize(75)
                .startsWith("GGA 48.000899 11.000000", "RMC 48.000899 11.000000 2030-12-31T23:59:59.100000 0.0 90.0")
                .endsWith("RMC 48.000899 11.000000 2031-01-01T00:00:01.500000 0.0 90.0", "GBS 0.5 0.5");
    }

    @Test
    @Tag("nmea")
    void pynmea2ReadsFixesThatRoundUp() throws Exception {
        assertThat(pynmea2(Nmea.sentences(
                        new GnssFix(-9.99999999, -179.5, 1852 / 36.0, 359.999),
                        Instant.parse("2030-01-02T03:04:05.999Z"))))
                .endsWith("RMC -10.000000 -179.500000 2030-01-02T03:04:05.990000 100.0 0.0", "GBS 0.5 0.5");
    }

    @Test
    @Tag("sumo")
    void placesFollowTheProjectionThatNetconvertChose() throws Exception {
        Files.writeString(
                folder.resolve("n.xml"),
                "<nodes><node id='a' x='11' y='49.5'/><node id='b' x='11' y='49.51'/></nodes>");
        Files.writeString(folder.resolve("e.xml"), "<edges><edge id='ab' from='a' to='b'/></edges>");
        Path net = folder.resolve("net.xml");
        OutsidePrograms.tool(
                "",
                List.of(
                        SumoPrograms.require("netconvert").toString(),
                        "-X",
                        "never",
                        "--proj.utm",
                        "-n",
                        folder + "/n.xml",
                        "-e",
                        folder + "/e.xml",
                        "-o",
                        net.toString()));
        Map<String, double[]> junctions = new HashMap<>();
        try (XmlStream xml = XmlStream.open(net)) {
            while (xml.next()) {
                if (xml.name().equals("junction")) {
                    junctions.put(xml.require("id"), new double[] {xml.number("x"), xml.number("y")});
                }
            }
        }
        double[] a = junctions.get("a");
        double[] b = junctions.get("b");
        GnssFix fix = MapProjection.ofScenario(List.of(folder.resolve("e.xml"), net))
                .fix(new Beacon(b[0], b[1], 0, Math.atan2(a[1] - b[1], a[0] - b[0]), null));
        assertThat(fix.latitude()).isCloseTo(49.51, within(2e-7));
        assertThat(fix.longitude()).isCloseTo(11, within(2e-7));
        assertThat(fix.courseDegrees()).isCloseTo(180, within(0.01));
    }

    private static List<String> pynmea2(String sentences) throws Exception {
        return OutsidePrograms.tool(sentences, List.of(PYTHON, OutsidePrograms.script("read_nmea.py")))
                .lines()
                .map(String::strip)
                .toList();
    }
}
