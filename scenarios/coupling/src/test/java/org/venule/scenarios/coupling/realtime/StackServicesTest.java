package org.venule.scenarios.coupling.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venule.core.app.Node;
import org.venule.core.app.Node.Position;
import org.venule.core.cp.CpService;
import org.venule.core.cp.Cpm;
import org.venule.core.cp.ObjectClass;
import org.venule.core.cp.PerceivedObject;
import org.venule.core.den.ActionId;
import org.venule.core.den.CauseCode;
import org.venule.core.den.DenBasicService;
import org.venule.core.den.Denm;
import org.venule.core.den.Relevance;
import org.venule.core.event.Timer;
import org.venule.core.geonet.Btp;
import org.venule.core.geonet.GeoArea;
import org.venule.core.geonet.GeoHeader;
import org.venule.core.geonet.GeoHeader.Transport;
import org.venule.core.geonet.PositionVector;
import org.venule.core.radio.RawFrame;
import org.venule.core.radio.Reception;
import org.venule.core.units.Time;
import org.venule.scenarios.codecs.ItsDatum;
import org.venule.scenarios.codecs.ItsDecoder;
import org.venule.scenarios.codecs.ItsEncoder;
import org.venule.scenarios.codecs.MapProjection;
import org.venule.scenarios.coupling.capture.MacAddresses;
import org.venule.scenarios.coupling.devices.InputRecorder;
import org.venule.scenarios.run.fixtures.BackgroundRun;
import org.venule.scenarios.run.fixtures.RecordedStreet;

/** A stack on "own", whose clock is years off, warns "near" and tells it of an object. */
@Timeout(60)
class StackServicesTest {
    private static final ItsDatum STACKS_DATUM =
            new ItsDatum(MapProjection.withOrigin(48, 11), Instant.parse("2010-01-01T00:00:00Z"));
    private static final long STACKS_MAC = 0x0200_0000_9901L;
    private static final Position ORIGIN = new Position(0, 0);
    private static final int ETHERNET_BYTES = 14;

    @TempDir
    Path folder;

    /** Records what it knows of the stack's object and warning. */
    public static final class Listener extends CpService {
        private Runnable onCpm;

        @Override
        public void start(Node node) {
            super.start(node);
            DenBasicService.of(node)
                    .listen(denm -> node.statistics()
                            .series("warned")
                            .record(denm.eventPosition().x()));
            Timer look = node.timer(() -> knownObjects().stream()
                    .filter(known -> known.position().distanceTo(new Position(-300, 40)) < 0.1)
                    .forEach(known -> node.statistics().scalar("stacksObjectSpeed", known.speedMetersPerSecond())));
            onCpm = () -> look.scheduleAt(node.now());
        }

        @Override
        public void onReception(Reception reception) {
            super.onReception(reception);
            if (reception.message() instanceof Cpm) {
                onCpm.run();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nic80211p", "NicLteV2x", "NicNrV2x"})
    void itsDenmsAndCpmsReachTheServicesAndBadBytesDoNot(String nic) throws Exception {
        Path street = RecordedStreet.write(
                folder,
                "**.nicType = \"" + nic + "\"",
                "**.layerType = \"GeoNetworking\"",
                "**.geonet.areaForwarding = \"simple\"",
                "*.node[1].applType = \"" + Listener.class.getName() + "\"",
                "**.applType = \"DenService\"\n");
        BackgroundRun run = CoupledRun.of(street)
                .ethernet("own=tcp:0")
                .waitFor(1)
                .warmUp("0s")
                .speed(2)
                .start();
        byte[] denm = denm(0);
        List<byte[]> heard = new ArrayList<>();
        try (Socket stack = new Socket("127.0.0.1", Integer.parseInt(run.port("by TCP to")))) {
            DataOutputStream out = new DataOutputStream(stack.getOutputStream());
            for (byte[] packet : List.of(denm, Arrays.copyOf(denm(1), 80), denm(2), cpm())) {
                out.write(frame(packet));
            }
            DataInputStream in = new DataInputStream(stack.getInputStream());
            for (int high = in.read(); high >= 0; high = in.read()) {
                byte[] frame = in.readNBytes(high << Byte.SIZE | in.read());
                heard.add(Arrays.copyOfRange(frame, ETHERNET_BYTES, frame.length));
            }
        }
        assertThat(run.ends().err()).containsOnlyOnce("was dropped: it is cut off");
        assertThat(List.of(
                        run.count("denmsFromDevices"),
                        run.count("cpmsFromDevices"),
                        run.count("malformed"),
                        run.count("framesFromDevices")))
                .containsExactly(2L, 1L, 1L, 3L);
        String scalars = Files.readString(run.file("scalars.csv"));
        assertThat(scalars)
                .containsPattern("node\\[1].*,receivedDENMs,2\\R")
                .as("the second is a repetition")
                .containsPattern("warned:count,1\\R")
                .containsPattern("warned:max,25\\R")
                .containsPattern("stacksObjectSpeed,14\\R");
        // "near" forwards the stack's own bytes, with a hop less.
        assertThat(heard).anySatisfy(packet -> {
            assertThat(packet[3]).isEqualTo((byte) 4);
            assertThat(Arrays.copyOfRange(packet, 4, packet.length))
                    .isEqualTo(Arrays.copyOfRange(denm, 4, denm.length));
        });
        assertThat(heard)
                .map(packet -> new ItsDecoder(0, RawFrame::addressOf)
                        .read(packet, STACKS_DATUM, 0)
                        .message())
                .anyMatch(message ->
                        message instanceof Cpm cpm && cpm.referencePosition().distanceTo(new Position(100, 0)) < 0.02);

        BackgroundRun replay =
                CoupledRun.of(street).replay(run.file(InputRecorder.FILE_NAME)).run();
        assertThat(replay.summary("fingerprint")).isEqualTo(run.summary("fingerprint"));
        assertThat(replay.file("scalars.csv")).hasContent(scalars);
        assertThat(replay.file("warnings.csv")).hasSameTextualContentAs(run.file("warnings.csv"));
    }

    private static byte[] denm(int sequenceNumber) {
        Denm denm = new Denm(
                9901,
                5,
                new ActionId(9901, 4),
                0,
                0,
                0,
                null,
                new Position(25, 0),
                Relevance.EVERYBODY,
                2 * Time.SECOND,
                new Denm.Situation(1, CauseCode.ROADWORKS),
                new Denm.Location(0, 0, List.of()));
        GeoHeader header = header(Transport.GEOBROADCAST, sequenceNumber, GeoArea.circle(ORIGIN, 500), Btp.DENM_PORT);
        return withStacksAddress(ItsEncoder.packet(header, denm, STACKS_DATUM), 18);
    }

    private static byte[] cpm() {
        PerceivedObject object =
                new PerceivedObject(1, 0, 0, 0, new Position(-300, 40), 14, 1, 4, 2, 1, ObjectClass.UNKNOWN);
        Cpm cpm = new Cpm(9901, 0, ORIGIN, true, 0, 1, 1, List.of(), 1, List.of(object));
        return withStacksAddress(
                ItsEncoder.packet(header(Transport.SINGLE_HOP, 0, null, Cpm.PORT), cpm, STACKS_DATUM), 14);
    }

    private static GeoHeader header(Transport transport, int sequenceNumber, GeoArea area, int port) {
        PositionVector source = new PositionVector(0, 5, 0, ORIGIN, true, 0, 0);
        int hops = area == null ? 1 : 5;
        return new GeoHeader(transport, Time.SECOND, hops, hops, 0, false, sequenceNumber, source, area, Btp.to(port));
    }

    private static byte[] withStacksAddress(byte[] packet, int at) {
        MacAddresses.put(ByteBuffer.wrap(packet).position(at), STACKS_MAC);
        return packet;
    }

    private static byte[] frame(byte[] packet) {
        ByteBuffer frame = ByteBuffer.allocate(2 + ETHERNET_BYTES + packet.length);
        MacAddresses.put(frame.putChar((char) (ETHERNET_BYTES + packet.length)), RawFrame.BROADCAST);
        MacAddresses.put(frame, STACKS_MAC);
        return frame.putChar((char) ItsEncoder.ETHER_TYPE).put(packet).array();
    }
}
