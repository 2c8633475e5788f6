package org.venule.scenarios.codecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.venule.scenarios.codecs.RandomPackets.DATUM;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venule.core.app.Node;
import org.venule.core.demo.Beacon;
import org.venule.core.den.Denm;
import org.venule.core.etsi.Cam;
import org.venule.core.geonet.Btp;
import org.venule.core.geonet.GeoArea;
import org.venule.core.geonet.GeoHeader;
import org.venule.core.geonet.GeoHeader.Transport;
import org.venule.core.geonet.PositionVector;
import org.venule.core.geonet.bytes.Lifetime;
import org.venule.core.units.Time;

/** tshark is the oracle for every type of header, signed or not, and for CAMs and DENMs. */
class ItsEncoderTest {
    private final RandomPackets random = new RandomPackets(17);
    private final List<byte[]> packets = new ArrayList<>();
    private final List<Map<String, Object>> expected = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    @Tag("tshark")
    void tsharkReadsWhatIsWritten() throws Exception {
        for (int round = 0; round < 100; round++) {
            GeoHeader header = random.header(Transport.values()[round % 4], 0);
            add(ItsEncoder.packet(header, new byte[round], DATUM), header, Map.of());
            Cam cam = random.cam();
            header = random.header(Transport.SINGLE_HOP, Btp.CAM_PORT);
            add(RandomPackets.enveloped(ItsEncoder.packet(header, cam, DATUM), round % 3), header, fields(cam, header));
            Denm denm = random.denm();
            header = random.header(Transport.GEOBROADCAST, Btp.DENM_PORT);
            add(ItsEncoder.packet(header, denm, DATUM), header, fields(denm));
        }
        List<String> names = expected.stream()
                .flatMap(fields -> fields.keySet().stream())
                .distinct()
                .toList();
        List<String> lines = tshark(names);
        assertThat(lines).hasSameSizeAs(packets);
        for (int index = 0; index < lines.size(); index++) {
            List<String> values = List.of(lines.get(index).split(";", -1));
            expected.get(index)
                    .forEach((name, value) ->
                            assertThat(values.get(names.indexOf(name))).as(name).isEqualTo("" + value));
        }
    }

    private void add(byte[] packet, GeoHeader header, Map<String, Object> ofMessage) {
        Map<String, Object> fields = new TreeMap<>(ofMessage);
        PositionVector source = header.source();
        GnssFix fix = fix(source.position(), source.headingRadians());
        fields.put("_ws.malformed", "");
        fields.put("geonw.bh.lt", Lifetime.encode(header.lifetime()));
        fields.put("geonw.bh.rhl", header.remainingHops());
        fields.put("geonw.ch.mhl", header.hopLimit());
        fields.put("geonw.ch.tc.id", header.trafficClass());
        fields.put("geonw.ch.tc.buffer", header.storesAndCarries() ? 1 : 0);
        fields.put(
                "geonw.seq_num", header.transport().isForwarded() ? "0x%04x".formatted(header.sequenceNumber()) : "");
        fields.put("geonw.src_pos.addr.type", source.stationType());
        fields.put(
                "geonw.src_pos.addr.mid",
                "02:56:00:00:%02x:%02x".formatted(source.address() >> 8, source.address() & 255));
        fields.put("geonw.src_pos.tst", source.time() / Time.MILLISECOND);
        fields.put("geonw.src_pos.lat", Math.round(1e7 * fix.latitude()));
        fields.put("geonw.src_pos.long", Math.round(1e7 * fix.longitude()));
        fields.put("geonw.src_pos.pai", source.isAccurate() ? 1 : 0);
        fields.put("geonw.src_pos.speed", Math.round(100 * source.speedMetersPerSecond()));
        fields.put("geonw.src_pos.hdg", Math.round(10 * fix.courseDegrees()) % 3600);
        GeoArea area = header.area();
        fields.put(
                "geonw.ch.htype",
                area == null
                        ? List.of("0x10", "0x50", "0x51").get(header.transport().ordinal())
                        : "0x4" + area.shape().ordinal());
        if (area != null) {
            GnssFix centre = fix(area.centre(), area.headingRadians());
            fields.put("geonw.gxc.latitude", Math.round(1e7 * centre.latitude()));
            fields.put("geonw.gxc.longitude", Math.round(1e7 * centre.longitude()));
            boolean isCircle = area.shape() == GeoArea.Shape.CIRCLE;
            fields.put(isCircle ? "geonw.gxc.radius" : "geonw.gxc.distancea", Math.round(area.aMeters()));
            fields.put("geonw.gxc.distanceb", isCircle ? 0 : Math.round(area.bMeters()));
            fields.put("geonw.gxc.angle", isCircle ? 0 : Math.round(centre.courseDegrees()) % 360);
        }
        Btp btp = header.btp();
        if (btp != null) {
            fields.put(btp.isInteractive() ? "btpa.dstport" : "btpb.dstport", btp.destinationPort());
            fields.put("btpa.srcport", btp.isInteractive() ? btp.sourcePortOrInfo() : "");
        }
        packets.add(packet);
        expected.add(fields);
    }

    private static Map<String, Object> fields(Cam cam, GeoHeader header) {
        GnssFix fix = fix(new Node.Position(cam.x(), cam.y()), cam.headingRadians());
        return Map.of(
                "its.stationID", header.source().address(),
                "cam.stationType", header.source().stationType(),
                "cam.generationDeltaTime", cam.generatedAt() / Time.MILLISECOND % 65_536,
                "its.latitude", Math.round(1e7 * fix.latitude()),
                "its.longitude", Math.round(1e7 * fix.longitude()),
                "its.speedValue", Math.round(100 * cam.speedMetersPerSecond()),
                "its.headingValue", Math.round(10 * fix.courseDegrees()) % 3600,
                "cam.pathHistory", cam.hasLowFrequencyContainer() ? 0 : "");
    }

    private static Map<String, Object> fields(Denm denm) {
        return Map.of(
                "its.originatingStationID",
                denm.actionId().originator(),
                "its.sequenceNumber",
                denm.actionId().sequenceNumber(),
                "denm.detectionTime",
                denm.detectionTime() / Time.MILLISECOND,
                "denm.termination",
                denm.termination() == null ? "" : denm.termination().ordinal(),
                "its.latitude",
                Math.round(1e7 * fix(denm.eventPosition(), 0).latitude()),
                "denm.relevanceDistance",
                denm.relevance().distance().ordinal(),
                "denm.validityDuration",
                denm.validity() == Denm.DEFAULT_VALIDITY ? "" : denm.validity() / Time.SECOND,
                "denm.stationType",
                denm.stationType(),
                "its.causeCode",
                denm.situation() == null ? "" : denm.situation().eventType().cause(),
                "its.PathHistory",
                denm.location() == null ? "" : denm.location().trace().size());
    }

    private static GnssFix fix(Node.Position place, double headingRadians) {
        return DATUM.projection().fix(new Beacon(place.x(), place.y(), 0, headingRadians, null));
    }

    private List<String> tshark(List<String> fields) throws Exception {
        ByteBuffer pcap = ByteBuffer.allocate(1 << 20);
        pcap.putInt(0xa1b2c3d4).putInt(0x0002_0004).putLong(0).putInt(0xffff).putInt(1);
        for (byte[] packet : packets) {
            pcap.putLong(0).putInt(14 + packet.length).putInt(14 + packet.length);
            pcap.put(new byte[12]).putChar((char) ItsEncoder.ETHER_TYPE).put(packet);
        }
        Path file = Files.write(folder.resolve("packets.pcap"), Arrays.copyOf(pcap.array(), pcap.position()));
        List<String> command =
                new ArrayList<>(List.of("tshark", "-n", "-r", file.toString(), "-Tfields", "-Eseparator=;"));
        fields.forEach(field -> command.add("-e" + field));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = process.inputReader().lines().toList();
        assertThat(process.waitFor()).isZero();
        return lines;
    }
}
