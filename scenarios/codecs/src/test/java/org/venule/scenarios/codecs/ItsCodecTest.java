package org.venule.scenarios.codecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.venule.scenarios.codecs.RandomPackets.DATUM;
import static org.venule.scenarios.codecs.RandomPackets.NOW;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.venule.core.app.Node;
import org.venule.core.cp.Cpm;
import org.venule.core.cp.ObjectClass;
import org.venule.core.den.Denm;
import org.venule.core.etsi.Cam;
import org.venule.core.geonet.Btp;
import org.venule.core.geonet.GeoHeader;
import org.venule.core.geonet.GeoHeader.Transport;
import org.venule.core.units.Time;

class ItsCodecTest {
    private static final int ROUNDS = 300;
    private static final MessageContext CONTEXT = new MessageContext(DATUM, NOW, 12.5, 180);

    private final RandomPackets random = new RandomPackets(24);

    @Test
    void simulatedLengthsAreThoseOfTheEncodings() {
        for (int round = 0; round < ROUNDS; round++) {
            Transport transport = Transport.values()[round % 3 + 1];
            GeoHeader header = random.header(transport, 1);
            Denm denm = random.denm();
            Cpm cpm = random.cpm();
            Cam cam = random.cam();
            assertThat(ItsEncoder.packet(header, denm, DATUM)).hasSize(transport.headerBytes() + denm.bytes());
            assertThat(ItsEncoder.packet(header, cpm, DATUM)).hasSize(transport.headerBytes() + cpm.bytes());
            assertThat(ItsEncoder.packet(header, cam, DATUM))
                    .hasSize(transport.headerBytes() + (cam.hasLowFrequencyContainer() ? 43 : 41));
        }
        assertThat(ItsEncoder.packet(random.header(Transport.BEACON, 0), new byte[0], DATUM))
                .hasSize(Transport.BEACON.headerBytes());
    }

    @Test
    void whatIsWrittenIsReadSignedOrNot() {
        for (int round = 0; round < ROUNDS / 5; round++) {
            GeoHeader header = random.header(Transport.values()[round % 4], 0);
            assertSame(read(ItsEncoder.packet(header, new byte[round], DATUM), round), new DecodedPacket(header, null));
            Cam cam = random.cam();
            header = random.header(Transport.SINGLE_HOP, Btp.CAM_PORT);
            assertSame(read(ItsEncoder.packet(header, cam, DATUM), round), new DecodedPacket(header, cam));
            Denm denm = random.denm();
            header = random.header(Transport.GEOBROADCAST, Btp.DENM_PORT);
            assertSame(read(ItsEncoder.packet(header, denm, DATUM), round), new DecodedPacket(header, denm));
            Cpm cpm = random.cpm();
            header = random.header(Transport.SINGLE_HOP, Cpm.PORT);
            assertSame(read(ItsEncoder.packet(header, cpm, DATUM), round), new DecodedPacket(header, cpm));
        }
    }

    @Test
    void aPacketThatIsCutOffIsMalformed() {
        for (byte[] packet : List.of(
                ItsEncoder.packet(random.header(Transport.SINGLE_HOP, Btp.CAM_PORT), random.cam(), DATUM),
                ItsEncoder.packet(random.header(Transport.GEOBROADCAST, Btp.DENM_PORT), random.denm(), DATUM),
                ItsEncoder.packet(random.header(Transport.TOPOLOGICAL, Cpm.PORT), random.cpm(), DATUM))) {
            for (int length = 0; length < packet.length; length++) {
                byte[] cut = Arrays.copyOf(RandomPackets.enveloped(packet, length % 3), length);
                assertThatThrownBy(() -> RandomPackets.decoder().read(cut, DATUM, NOW))
                        .isInstanceOf(MalformedPacketException.class);
            }
        }
    }

    @Test
    void whatVenuleDoesNotKnowStaysBytes() {
        GeoHeader header = random.header(Transport.SINGLE_HOP, Cpm.PORT);
        byte[] packet = ItsEncoder.packet(header, random.cpm(), DATUM);
        packet[Transport.SINGLE_HOP.headerBytes()] = 1;
        assertSame(read(packet, 0), new DecodedPacket(header, null));
        packet[5] = 0x20;
        assertThat(read(packet, 0)).as("a unicast").isNull();
        assertThat(read(new byte[] {0x12, 0, 5, 1, 3, (byte) 0x82}, 0))
                .as("encrypted")
                .isNull();
    }

    @Test
    void aCamLandsWhereItsSenderWasOnAMapWhoseNorthIsOff() {
        ItsDatum datum = new ItsDatum(MapProjection.withOrigin(-60, 170), Instant.parse("2030-01-01T00:00:00Z"));
        for (int round = 0; round < ROUNDS; round++) {
            Cam near = random.cam();
            Cam sent = new Cam(5, 12 * near.x(), 12 * near.y(), 3, near.headingRadians(), false);
            Cam cam = CamCodec.read(
                    new BitReader(CamCodec.write(sent, 1, 5, datum)).skip(16), new MessageContext(datum, 5, 0, 0));
            assertThat(Math.hypot(cam.x() - sent.x(), cam.y() - sent.y())).isLessThan(0.015);
            assertThat(cam.headingRadians()).isCloseTo(sent.headingRadians(), within(Math.toRadians(0.06)));
        }
    }

    @Test
    void theHeadersMotionStandsInForOneThatACamCallsUnavailable() {
        byte[] bytes = CamCodec.write(new Cam(0, 0, 0, 3, 0, false), 1, 5, DATUM);
        bytes = replaced(replaced(bytes, 208, 12, out -> out.put(3601, 12)), 227, 14, out -> out.put(16_383, 14));
        assertThat(CamCodec.read(new BitReader(bytes).skip(16), CONTEXT))
                .isEqualTo(new Cam(NOW, 0, 0, 12.5, -Math.PI / 2, false));
        bytes = replaced(bytes, 76, 31, out -> out.put(1_800_000_001, 31));
        assertThat(CamCodec.read(new BitReader(bytes).skip(16), CONTEXT))
                .as("no latitude")
                .isNull();
    }

    /** No version of today has additions to these sequences, so no other encoder can make them. */
    @Test
    void additionsOfLaterVersionsAreSkipped() {
        Consumer<BitWriter> additions = out -> out.put(2, 7)
                .put(0b101, 3)
                .openType(new BitWriter().put(new byte[200]))
                .openType(new BitWriter().put(-1, 3));
        Denm denm = Stream.generate(random::denm)
                .filter(each -> each.location() != null && each.validity() == Denm.DEFAULT_VALIDITY)
                .findFirst()
                .orElseThrow();
        byte[] bytes = DenmCodec.write(denm, DATUM);
        bytes = extended(extended(bytes, 331, 348, additions), 51, 325, additions); // the cause; the management
        assertSame(DenmCodec.read(new BitReader(bytes).skip(16), CONTEXT, null), denm);

        Cam cam = random.cam();
        bytes = extended(CamCodec.write(cam, 1, 5, DATUM), 67, 199, additions);
        assertSame(CamCodec.read(new BitReader(bytes).skip(16), CONTEXT), cam);

        BitWriter classes = new BitWriter().put(1, 3).put(0b1_0_000101, 8).openType(new BitWriter().put(-1, 20));
        classes.put(10, 7).put(0, 3).put(8, 4).put(90, 7);
        assertThat(ObjectClassCodec.read(new BitReader(classes.toBytes()))).isEqualTo(ObjectClass.HEAVY_TRUCK);
    }

    @Test
    void aCpmIsReadWithAnExtensionBitBeforeItsContainersToo() {
        for (int round = 0; round < ROUNDS / 5; round++) {
            Cpm cpm = random.cpm();
            byte[] bytes =
                    replaced(CpmCodec.write(cpm, DATUM), cpm.segments() > 1 ? 223 : 217, 0, out -> out.flag(false));
            int containers = 1
                    + Integer.signum(cpm.sensors().size())
                    + Integer.signum(cpm.objects().size());
            int bits = 221 + (cpm.segments() > 1 ? 6 : 0) + 4 * containers;
            // All else is whole bytes, so this tells whether the bit has found room in the padding.
            byte[] exact = Arrays.copyOf(bytes, cpm.bytes() + (bits % Byte.SIZE == 1 ? 1 : 0));
            assertSame(CpmCodec.read(new BitReader(exact).skip(16), CONTEXT), cpm);
        }
    }

    @Test
    void aStacksClockIsShiftedOnlyWhereItIsOffAndRepetitionsKeepTheirTimes() {
        long validity = 10 * Time.SECOND;
        StackClock right = new StackClock();
        assertThat(right.shiftFor(NOW - 20 * Time.MILLISECOND, validity, NOW)).isZero();
        assertThat(right.shiftFor(NOW - 20 * Time.MILLISECOND, validity, NOW + 9 * Time.SECOND))
                .isZero();
        for (long off : List.of(-5 * Time.SECOND, 3600 * Time.SECOND)) {
            StackClock clock = new StackClock();
            assertThat(clock.shiftFor(NOW + off, validity, NOW)).isEqualTo(-off);
            assertThat(clock.shiftFor(NOW + off, validity, NOW + 9 * Time.SECOND))
                    .isEqualTo(-off);
            assertThat(clock.shiftFor(NOW - 60 * Time.SECOND, validity, NOW))
                    .as("set back")
                    .isEqualTo(60 * Time.SECOND);
        }
    }

    private static DecodedPacket read(byte[] packet, int envelope) {
        return RandomPackets.decoder().read(RandomPackets.enveloped(packet, envelope % 3), DATUM, NOW);
    }

    /** Places are in centimetres, and a CPM's are turned by up to 0.01 degrees. An area's angle is in whole degrees. */
    private static void assertSame(Object actual, Object expected) {
        assertThat(actual)
                .usingRecursiveComparison()
                .withComparatorForType(closerThan(Math.toRadians(0.11)), Double.class)
                .withComparatorForType((one, other) -> one.distanceTo(other) < 0.03 ? 0 : 1, Node.Position.class)
                .withComparatorForFields(closerThan(0.015), "x", "y", "message.x", "message.y")
                .withComparatorForFields(closerThan(Math.toRadians(0.51)), "header.area.headingRadians")
                .isEqualTo(expected);
    }

    private static Comparator<Double> closerThan(double most) {
        return (one, other) -> Math.abs(one - other) < most ? 0 : 1;
    }

    /** Sets a sequence's extension bit, and puts additions at its end. Bits count from the start. */
    private static byte[] extended(byte[] bytes, int flagAt, int end, Consumer<BitWriter> additions) {
        return replaced(replaced(bytes, end, 0, additions), flagAt, 1, out -> out.flag(true));
    }

    private static byte[] replaced(byte[] bytes, int from, int bits, Consumer<BitWriter> replacement) {
        BitReader in = new BitReader(bytes);
        BitWriter out = new BitWriter();
        for (int at = 0; in.remaining() > 0; at++) {
            if (at == from) {
                replacement.accept(out);
                in.skip(bits);
            }
            out.flag(in.flag());
        }
        return out.toBytes();
    }
}
