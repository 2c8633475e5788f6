package org.venule.scenarios.coupling.devices;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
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
import org.venule.core.event.Message;
import org.venule.core.geonet.Btp;
import org.venule.core.geonet.GeoArea;
import org.venule.core.geonet.GeoHeader;
import org.venule.core.geonet.PositionVector;
import org.venule.scenarios.codecs.DecodedPacket;

/**
 * A {@link DecodedPacket} in a recording, exactly as it was decoded, so that a replay needs neither the projection nor
 * the date. Constants go by their ordinals, which are the standards' numbers or, for a few, held by a test.
 */
final class DecodedPacketCodec {
    private static final byte RAW = 0;
    private static final byte CAM = 1;
    private static final byte DENM = 2;
    private static final byte CPM = 3;

    private final ByteBuffer bytes;

    DecodedPacketCodec(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    void put(DecodedPacket packet) {
        putHeader(Objects.requireNonNull(packet.header()));
        if (packet.message() instanceof Cam cam) {
            bytes.put(CAM).putLong(cam.generatedAt());
            putDoubles(cam.x(), cam.y(), cam.speedMetersPerSecond(), cam.headingRadians());
            putFlag(cam.hasLowFrequencyContainer());
        } else if (packet.message() instanceof Denm denm) {
            bytes.put(DENM);
            putDenm(denm);
        } else if (packet.message() instanceof Cpm cpm) {
            bytes.put(CPM);
            putCpm(cpm);
        } else {
            bytes.put(RAW);
        }
    }

    DecodedPacket get() {
        GeoHeader header = header();
        Message message =
                switch (bytes.get()) {
                    case RAW -> null;
                    case CAM -> cam();
                    case DENM -> denm();
                    case CPM -> cpm();
                    default -> throw new IllegalArgumentException("an unknown kind of message");
                };
        return new DecodedPacket(header, message);
    }

    Cam cam() {
        return new Cam(bytes.getLong(), real(), real(), real(), real(), flag());
    }

    private void putHeader(GeoHeader header) {
        bytes.put((byte) header.transport().ordinal()).putLong(header.lifetime());
        putSmall(header.remainingHops(), header.hopLimit(), header.trafficClass());
        putFlag(header.storesAndCarries());
        PositionVector source = header.source();
        putSmall(header.sequenceNumber(), source.stationType());
        bytes.putInt(source.address()).putLong(source.time());
        putPlace(source.position());
        putFlag(source.isAccurate());
        putDoubles(source.speedMetersPerSecond(), source.headingRadians());
        GeoArea area = header.area();
        putFlag(area != null);
        if (area != null) {
            bytes.put((byte) area.shape().ordinal());
            putPlace(area.centre(), area.aMeters(), area.bMeters(), area.headingRadians());
        }
        Btp btp = header.btp();
        putFlag(btp != null);
        if (btp != null) {
            putFlag(btp.isInteractive());
            putSmall(btp.destinationPort(), btp.sourcePortOrInfo());
        }
    }

    private GeoHeader header() {
        return new GeoHeader(
                oneOf(GeoHeader.Transport.values()),
                bytes.getLong(),
                small(),
                small(),
                small(),
                flag(),
                small(),
                source(small()),
                flag() ? new GeoArea(oneOf(GeoArea.Shape.values()), place(), real(), real(), real()) : null,
                flag() ? new Btp(flag(), small(), small()) : null);
    }

    private PositionVector source(int stationType) {
        return new PositionVector(bytes.getInt(), stationType, bytes.getLong(), place(), flag(), real(), real());
    }

    private void putDenm(Denm denm) {
        bytes.putInt(denm.stationId()).putChar((char) denm.stationType());
        bytes.putInt(denm.actionId().originator())
                .putChar((char) denm.actionId().sequenceNumber());
        bytes.putLong(denm.firstDetectionTime()).putLong(denm.detectionTime()).putLong(denm.referenceTime());
        Denm.Termination termination = denm.termination();
        putFlag(termination != null);
        if (termination != null) {
            bytes.put((byte) termination.ordinal());
        }
        putPlace(denm.eventPosition());
        bytes.put((byte) denm.relevance().distance().ordinal());
        bytes.put((byte) denm.relevance().direction().ordinal()).putLong(denm.validity());
        Denm.Situation situation = denm.situation();
        putFlag(situation != null);
        if (situation != null) {
            putSmall(
                    situation.informationQuality(),
                    situation.eventType().cause(),
                    situation.eventType().subCause());
        }
        Denm.Location location = denm.location();
        putFlag(location != null);
        if (location != null) {
            putDoubles(location.speedMetersPerSecond(), location.headingRadians());
            putSmall(location.trace().size());
            for (Denm.PathPoint point : location.trace()) {
                putPlace(point.position());
                bytes.putLong(point.time());
            }
        }
    }

    private Denm denm() {
        return new Denm(
                bytes.getInt(),
                small(),
                new ActionId(bytes.getInt(), small()),
                bytes.getLong(),
                bytes.getLong(),
                bytes.getLong(),
                flag() ? oneOf(Denm.Termination.values()) : null,
                place(),
                new Relevance(oneOf(Relevance.Distance.values()), oneOf(Relevance.Direction.values())),
                bytes.getLong(),
                flag() ? new Denm.Situation(small(), new CauseCode(small(), small())) : null,
                flag()
                        ? new Denm.Location(real(), real(), list(() -> new Denm.PathPoint(place(), bytes.getLong())))
                        : null);
    }

    private void putCpm(Cpm cpm) {
        bytes.putInt(cpm.stationId()).putLong(cpm.referenceTime());
        putPlace(cpm.referencePosition());
        putFlag(cpm.isFromVehicle());
        putDoubles(cpm.headingRadians());
        putSmall(cpm.segment(), cpm.segments(), cpm.sensors().size());
        for (SensorInformation sensor : cpm.sensors()) {
            putSmall(sensor.sensorId(), sensor.sensorType());
            putPlace(sensor.position(), sensor.rangeMeters(), sensor.directionRadians(), sensor.fieldOfViewRadians());
            putFlag(sensor.shadowingApplies());
        }
        putSmall(cpm.numberOfPerceivedObjects(), cpm.objects().size());
        for (PerceivedObject object : cpm.objects()) {
            putSmall(object.objectId());
            bytes.putLong(object.measurementTime()).putLong(object.firstDetectionTime());
            putPlace(object.position(), object.speedMetersPerSecond(), object.headingRadians());
            putDoubles(object.lengthMeters(), object.widthMeters(), object.heightMeters());
            bytes.put((byte) object.objectClass().ordinal());
        }
    }

    private Cpm cpm() {
        return new Cpm(
                bytes.getInt(),
                bytes.getLong(),
                place(),
                flag(),
                real(),
                small(),
                small(),
                list(() -> new SensorInformation(small(), small(), place(), real(), real(), real(), flag())),
                small(),
                list(this::object));
    }

    private PerceivedObject object() {
        return new PerceivedObject(
                small(),
                PerceivedObject.UNMATCHED,
                bytes.getLong(),
                bytes.getLong(),
                place(),
                real(),
                real(),
                real(),
                real(),
                real(),
                oneOf(ObjectClass.values()));
    }

    private void putFlag(boolean isSet) {
        bytes.put((byte) (isSet ? 1 : 0));
    }

    /** Each from 0 to 65535. */
    private void putSmall(int... values) {
        for (int value : values) {
            bytes.putChar((char) value);
        }
    }

    private void putDoubles(double... values) {
        for (double value : values) {
            bytes.putDouble(value);
        }
    }

    private void putPlace(Position place, double... following) {
        putDoubles(place.x(), place.y());
        putDoubles(following);
    }

    private boolean flag() {
        return bytes.get() != 0;
    }

    private int small() {
        return bytes.getChar();
    }

    private double real() {
        return bytes.getDouble();
    }

    private Position place() {
        return new Position(real(), real());
    }

    private <T> T oneOf(T[] constants) {
        int ordinal = Byte.toUnsignedInt(bytes.get());
        if (ordinal >= constants.length) {
            throw new IllegalArgumentException("an unknown constant");
        }
        return constants[ordinal];
    }

    private <T> List<T> list(Supplier<T> element) {
        List<T> list = new ArrayList<>();
        for (int left = small(); left > 0; left--) {
            list.add(element.get());
        }
        return list;
    }
}
