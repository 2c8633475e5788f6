package org.venule.scenarios.codecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.venule.scenarios.codecs.RandomPackets.DATUM;
import static org.venule.scenarios.codecs.RandomPackets.NOW;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.venule.core.cp.Cpm;
import org.venule.core.den.Denm;
import org.venule.core.etsi.Cam;
import org.venule.core.geonet.Btp;
import org.venule.core.geonet.GeoHeader;
import org.venule.core.geonet.GeoHeader.Transport;
import org.venule.core.units.Time;

/** A fixed series of damaged packets. With {@code -Dvenule.fuzz.seconds=N} the series goes on for that long. */
class ItsDecoderFuzzTest {
    private static final int ROUNDS = 5000;

    private final SplittableRandom random = new SplittableRandom(24);

    @Test
    void anyBytesGiveSafeValuesOrARefusal() throws IOException {
        List<byte[]> seeds = seeds();
        ItsDecoder decoder = RandomPackets.decoder();
        Set<Object> outcomes = new HashSet<>();
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("venule.fuzz.seconds", 0));
        for (long round = 0; round < ROUNDS || System.nanoTime() < end; round++) {
            try {
                DecodedPacket packet = decoder.read(damage(seeds.get(random.nextInt(seeds.size()))), DATUM, NOW);
                outcomes.add(
                        packet == null
                                ? "unknown"
                                : packet.message() == null
                                        ? "header"
                                        : packet.message().getClass());
                if (packet != null) {
                    check(packet);
                }
            } catch (MalformedPacketException e) {
                outcomes.add("malformed");
            }
        }
        assertThat(outcomes).containsOnly("unknown", "header", "malformed", Cam.class, Denm.class, Cpm.class);
    }

    /** An application may send what it has received, and then that is written. */
    private static void check(DecodedPacket packet) {
        GeoHeader header = packet.header();
        assertThat(packet.toString()).doesNotContain("NaN", "Infinity");
        assertThat(header.hops()).isPositive();
        assertThat(header.source().time()).isLessThanOrEqualTo(NOW);
        if (packet.message() instanceof Denm denm) {
            assertThat(denm.expiry()).isBetween(-Time.NEVER, Time.NEVER);
            assertThat(DenmCodec.write(denm, DATUM)).hasSize(denm.bytes());
        } else if (packet.message() instanceof Cpm cpm) {
            assertThat(CpmCodec.write(cpm, DATUM)).hasSize(cpm.bytes());
        }
    }

    private static List<byte[]> seeds() throws IOException {
        RandomPackets own = new RandomPackets(1);
        List<byte[]> seeds = new ArrayList<>();
        for (VanetzaMessages.Sample sample : VanetzaMessages.stored()) {
            int port = sample.isCpm() ? Cpm.PORT : Btp.DENM_PORT;
            GeoHeader header = own.header(Transport.values()[seeds.size() % 3 + 1], port);
            byte[] packet = ItsEncoder.packet(header, sample.bytes(), DATUM);
            // The source is no simulated node, and so the stack.
            packet[header.transport().isForwarded() ? 18 : 14] = 0;
            seeds.add(RandomPackets.enveloped(packet, seeds.size() / 3 % 3));
        }
        for (int envelope = 0; envelope < 9; envelope++) {
            byte[] cam = ItsEncoder.packet(own.header(Transport.SINGLE_HOP, Btp.CAM_PORT), own.cam(), DATUM);
            seeds.add(RandomPackets.enveloped(cam, envelope % 3));
        }
        seeds.add(ItsEncoder.packet(own.header(Transport.BEACON, 0), new byte[0], DATUM));
        return seeds;
    }

    private byte[] damage(byte[] seed) {
        byte[] bytes = seed.clone();
        for (int count = random.nextInt(1, 5); count > 0 && bytes.length > 0; count--) {
            int at = random.nextInt(bytes.length);
            switch (random.nextInt(8)) {
                case 0 -> bytes = Arrays.copyOf(bytes, random.nextInt(2 * bytes.length));
                case 1 -> Arrays.fill(bytes, at, Math.min(bytes.length, at + 4), (byte) -random.nextInt(2));
                case 2, 3 -> bytes[at] = (byte) random.nextInt();
                default -> bytes[at] ^= (byte) (1 << random.nextInt(8));
            }
        }
        return bytes;
    }
}
