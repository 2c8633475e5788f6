package org.venule.scenarios.codecs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.cp.Cpm;
import org.venule.core.cp.PerceivedObject;
import org.venule.core.cp.SensorInformation;
import org.venule.scenarios.codecs.ItsDatum.MapPoint;
import org.venule.scenarios.codecs.ItsDatum.Wgs84Point;

/** The CPM of ETSI TS 103 324 V2.1.1. Each container is an open type, so what is not needed of it is not read. */
final class CpmCodec {
    static final int MESSAGE_ID = 14;

    private static final int VEHICLE = 1;
    private static final int ROADSIDE_UNIT = 2;
    private static final int SENSORS = 3;
    private static final int OBJECTS = 5;
    private static final int LAST_CONTAINER_ID = 16;
    private static final int MOST_CONTAINERS = 8;
    private static final int MOST_SEGMENTS = 8;
    private static final int MOST_SENSORS = 128;
    private static final int MOST_OBJECTS = 255;

    private record Container(int id, BitReader content) {}

    private CpmCodec() {}

    static byte[] write(Cpm cpm, ItsDatum datum) {
        Wgs84Point reference = datum.toGlobe(cpm.referencePosition(), 0);
        EastNorthFrame frame =
                new EastNorthFrame(cpm.referencePosition(), Math.toRadians(reference.courseDegrees() - 90));
        BitWriter out = DataElements.header(MESSAGE_ID, cpm.stationId());
        out.put(0, 2).flag(cpm.segments() > 1).flag(false); // no extensions, and no range of rates
        DataElements.putPosition(out.put(datum.millis(cpm.referenceTime()), DataElements.TIMESTAMP_BITS), reference);
        if (cpm.segments() > 1) {
            out.number(cpm.segments(), 1, MOST_SEGMENTS).number(cpm.segment(), 1, MOST_SEGMENTS);
        }
        out.number(1 + (cpm.sensors().isEmpty() ? 0 : 1) + (cpm.objects().isEmpty() ? 0 : 1), 1, MOST_CONTAINERS);
        BitWriter station = new BitWriter().put(0, cpm.isFromVehicle() ? 4 : 2); // without options
        if (cpm.isFromVehicle()) {
            DataElements.putAngle(station, 90 - frame.degreesOf(cpm.headingRadians()));
        }
        putContainer(out, cpm.isFromVehicle() ? VEHICLE : ROADSIDE_UNIT, station);
        if (!cpm.sensors().isEmpty()) {
            BitWriter list = new BitWriter().extensible(cpm.sensors().size(), 1, MOST_SENSORS);
            cpm.sensors().stream().limit(MOST_SENSORS).forEach(sensor -> SensorCodec.write(list, sensor, frame));
            putContainer(out, SENSORS, list);
        }
        if (!cpm.objects().isEmpty()) {
            BitWriter list = new BitWriter().flag(false).number(cpm.numberOfPerceivedObjects(), 0, MOST_OBJECTS);
            list.extensible(cpm.objects().size(), 0, MOST_OBJECTS);
            cpm.objects().stream()
                    .limit(MOST_OBJECTS)
                    .forEach(object -> PerceivedObjectCodec.write(list, object, frame, cpm.referenceTime()));
            putContainer(out, OBJECTS, list);
        }
        return out.toBytes();
    }

    private static void putContainer(BitWriter out, int id, BitWriter content) {
        out.number(id, 1, LAST_CONTAINER_ID).openType(content);
    }

    /** Null for a CPM without a place on the map. The stack's clock is unknown, so it dates from now. */
    static @Nullable Cpm read(BitReader in, MessageContext context) {
        int stationId = (int) in.take(32);
        boolean payloadIsExtended = in.flag();
        boolean isExtended = in.flag();
        BitReader has = in.part(2);
        Wgs84Point reference = DataElements.position(in.skip(DataElements.TIMESTAMP_BITS));
        boolean isSegmented = has.flag();
        int segments = isSegmented ? in.number(1, MOST_SEGMENTS) : 1;
        int segment = isSegmented ? in.number(1, MOST_SEGMENTS) : 1;
        in.skipIf(has.flag(), 20).skipExtensions(isExtended); // the range of rates
        List<Container> containers = containers(in, payloadIsExtended);
        MapPoint at = context.datum().toMap(reference);
        if (at == null) {
            return null;
        }
        EastNorthFrame frame = new EastNorthFrame(at.position(), at.headingRadians());
        Double heading = null;
        int perceived = 0;
        List<SensorInformation> sensors = new ArrayList<>();
        List<PerceivedObject> objects = new ArrayList<>();
        for (Container container : containers) {
            BitReader content = container.content;
            if (container.id == VEHICLE) {
                heading =
                        frame.headingOf(90 - DataElements.angle(content.skip(4)).orElse(context.courseDegrees()));
            } else if (container.id == SENSORS) {
                for (int left = content.extensibleSize(1, MOST_SENSORS); left > 0; left--) {
                    sensors.addAll(SensorCodec.read(content, frame));
                }
            } else if (container.id == OBJECTS) {
                perceived = content.skip(1).number(0, MOST_OBJECTS);
                for (int left = content.extensibleSize(0, MOST_OBJECTS); left > 0; left--) {
                    objects.add(PerceivedObjectCodec.read(content, frame, context.now()));
                }
            }
        }
        return new Cpm(
                stationId,
                context.now(),
                at.position(),
                heading != null,
                Objects.requireNonNullElse(heading, 0.0),
                segment,
                segments,
                sensors.subList(0, Math.min(sensors.size(), MOST_SENSORS)),
                objects.isEmpty() ? 0 : perceived,
                objects);
    }

    /**
     * Compilers of ASN.1 disagree on whether a further constraint takes the extension bit from this list. Venule writes
     * none, as asn1c does, and reads the form with which the message ends where its bytes do.
     */
    private static List<Container> containers(BitReader in, boolean payloadIsExtended) {
        BitReader other = in.copy();
        try {
            return containers(in, in.number(1, MOST_CONTAINERS), payloadIsExtended);
        } catch (MalformedPacketException e) {
            return containers(other, other.extensibleSize(1, MOST_CONTAINERS), payloadIsExtended);
        }
    }

    private static List<Container> containers(BitReader in, int count, boolean payloadIsExtended) {
        List<Container> containers = new ArrayList<>();
        while (containers.size() < count) {
            containers.add(new Container(in.number(1, LAST_CONTAINER_ID), in.openType()));
        }
        in.skipExtensions(payloadIsExtended);
        if (in.remaining() >= Byte.SIZE) {
            throw new MalformedPacketException("bytes follow the last container");
        }
        return containers;
    }
}
