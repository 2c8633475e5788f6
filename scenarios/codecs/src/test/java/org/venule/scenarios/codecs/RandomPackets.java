package org.venule.scenarios.codecs;

import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.venule.core.app.Node.Position;
import org.venule.core.cp.Cpm;
import org.venule.core.cp.ObjectClass;
import org.venule.core.cp.PerceivedObject;
import org.venule.core.cp.SensorInformation;
import org.venule.core.den.ActionId;
import org.venule.core.den.CauseCode;
import org.venule.core.den.Denm;
import org.venule.core.den.Relevance;
import org.venule.core.etsi.Cam;
import org.venule.core.geonet.Btp;
import org.venule.core.geonet.GeoArea;
import org.venule.core.geonet.GeoHeader;
import org.venule.core.geonet.GeoHeader.Transport;
import org.venule.core.geonet.PositionVector;
import org.venule.core.geonet.bytes.Lifetime;
import org.venule.core.radio.RawFrame;
import org.venule.core.units.Time;

/** Headers and messages with every value that the services may give them, up to 8 km from the origin of a map. */
final class RandomPackets {
    /** Its time of ITS stations is the simulated time. */
    static final ItsDatum DATUM = new ItsDatum(MapProjection.withOrigin(48, 11), Instant.EPOCH);

    static final long NOW = 3000 * Time.SECOND;

    /** That of the stack which the decoder is for. */
    static final int STACK = 7;

    /** Release 2 of the DENM has no others. */
    private static final int CAUSES = 129;

    private final Random random;

    RandomPackets(long seed) {
        random = new Random(seed);
    }

    static ItsDecoder decoder() {
        return new ItsDecoder(STACK, RawFrame::addressOf);
    }

    /** Signed with zeros by version 1.2 or 1.3 of TS 103 097, or for 0 unsigned. */
    static byte[] enveloped(byte[] plain, int kind) {
        HexFormat hex = HexFormat.of();
        int bytes = plain.length - 4;
        String longLength =
                kind == 1 ? hex.toHexDigits((short) (0x8000 | bytes)) : "82" + hex.toHexDigits((short) bytes);
        String inner =
                (bytes < 128 ? hex.toHexDigits((byte) bytes) : longLength) + hex.formatHex(plain, 4, plain.length);
        String basic = "12" + hex.formatHex(plain, 1, 4);
        String signature = "00".repeat(64);
        return switch (kind) {
            case 0 -> plain;
            case 1 -> hex.parseHex(basic + "02" + "020524" + "01" + inner + "43010000" + signature);
            default -> hex.parseHex(basic + "03810040" + "0380" + inner + "000124" + "82" + "8080" + signature);
        };
    }

    GeoHeader header(Transport transport, int port) {
        int limit = transport.isForwarded() ? random.nextInt(1, 256) : 1;
        GeoArea area = transport != Transport.GEOBROADCAST
                ? null
                : random.nextInt(3) == 0
                        ? GeoArea.circle(place(), random.nextInt(1, 65_536))
                        : new GeoArea(
                                GeoArea.Shape.values()[random.nextInt(1, 3)],
                                place(),
                                random.nextInt(1, 65_536),
                                random.nextInt(1, 65_536),
                                heading());
        boolean isInteractive = port == 0 && random.nextBoolean();
        return new GeoHeader(
                transport,
                Lifetime.decode(Lifetime.encode(random.nextLong(Lifetime.LEAST, Lifetime.MOST))),
                random.nextInt(limit) + 1,
                limit,
                random.nextInt(4),
                random.nextBoolean(),
                transport.isForwarded() ? random.nextInt(65_536) : 0,
                new PositionVector(
                        random.nextInt(8, 9999),
                        random.nextInt(12),
                        before(NOW, 900),
                        place(),
                        random.nextBoolean(),
                        speed(),
                        heading()),
                area,
                transport == Transport.BEACON ? null : new Btp(isInteractive, port, random.nextInt(65_536)));
    }

    Cam cam() {
        Position place = place();
        return new Cam(NOW, place.x(), place.y(), speed(), heading(), random.nextBoolean());
    }

    Denm denm() {
        Position event = place();
        long detected = before(NOW, 5000);
        boolean ends = random.nextInt(4) == 0;
        List<Denm.PathPoint> trace = Stream.iterate(
                        new Denm.PathPoint(event, detected),
                        last -> new Denm.PathPoint(
                                near(last.position(), 50),
                                last.time() - 10 * Time.MILLISECOND * random.nextInt(1, 999)))
                .skip(1)
                .limit(random.nextInt(41))
                .toList();
        return new Denm(
                random.nextInt(9999),
                random.nextInt(16),
                new ActionId(random.nextInt(9999), random.nextInt(65_536)),
                detected,
                detected,
                before(NOW, 500),
                ends ? oneOf(Denm.Termination.values()) : null,
                event,
                new Relevance(oneOf(Relevance.Distance.values()), oneOf(Relevance.Direction.values())),
                random.nextBoolean() ? Denm.DEFAULT_VALIDITY : Time.SECOND * random.nextInt(86_401),
                ends
                        ? null
                        : new Denm.Situation(
                                random.nextInt(8), new CauseCode(random.nextInt(CAUSES), random.nextInt(256))),
                ends ? null : new Denm.Location(speed(), heading(), trace));
    }

    Cpm cpm() {
        Position reference = place();
        boolean isFromVehicle = random.nextBoolean();
        int segments = random.nextBoolean() ? 1 : random.nextInt(1, 9);
        List<PerceivedObject> objects = some(random.nextBoolean() ? 6 : 40, () -> object(reference));
        return new Cpm(
                random.nextInt(9999),
                NOW,
                reference,
                isFromVehicle,
                isFromVehicle ? heading() : 0,
                random.nextInt(segments) + 1,
                segments,
                some(random.nextBoolean() ? 2 : 16, () -> sensor(reference)),
                objects.isEmpty() ? 0 : random.nextInt(objects.size(), 256),
                objects);
    }

    private SensorInformation sensor(Position reference) {
        boolean isCircular = random.nextBoolean();
        return new SensorInformation(
                random.nextInt(256),
                random.nextInt(32),
                near(reference, 20),
                random.nextInt(4096) / 10.0,
                isCircular ? 0 : heading(),
                isCircular ? 2 * Math.PI : Math.toRadians(random.nextInt(1, 360)),
                random.nextBoolean());
    }

    private PerceivedObject object(Position reference) {
        return new PerceivedObject(
                random.nextInt(65_536),
                PerceivedObject.UNMATCHED,
                before(NOW, 2049),
                before(NOW, 1501),
                near(reference, 100),
                speed(),
                heading(),
                random.nextInt(255) / 10.0,
                random.nextInt(255) / 10.0,
                random.nextInt(255) / 10.0,
                oneOf(ObjectClass.values()));
    }

    private <T> List<T> some(int bound, Supplier<T> maker) {
        return Stream.generate(maker).limit(random.nextInt(bound)).toList();
    }

    private <T> T oneOf(T[] values) {
        return values[random.nextInt(values.length)];
    }

    private long before(long time, int boundMillis) {
        return time - Time.MILLISECOND * random.nextInt(boundMillis);
    }

    private Position place() {
        return near(new Position(0, 0), 8000);
    }

    private Position near(Position place, double meters) {
        return new Position(
                place.x() + random.nextDouble(-meters, meters), place.y() + random.nextDouble(-meters, meters));
    }

    private double speed() {
        return random.nextInt(16_383) / 100.0;
    }

    private double heading() {
        return random.nextDouble(-3.1, 3.1);
    }
}
