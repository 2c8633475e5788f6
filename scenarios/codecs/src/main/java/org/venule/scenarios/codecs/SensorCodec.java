package org.venule.scenarios.codecs;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.venule.core.app.Node.Position;
import org.venule.core.cp.SensorInformation;

/** The SensorInformation of a CPM, and the Shape of ETSI TS 102 894-2. */
final class SensorCodec {
    private static final int RECTANGULAR = 0;
    private static final int CIRCULAR = 1;
    private static final int POLYGONAL = 2;
    private static final int ELLIPTICAL = 3;
    private static final int RADIAL = 4;
    private static final int RADIAL_SHAPES = 5;
    private static final int MOST_DECIMETERS = 4095;
    private static final int MOST_PARTS = 16;
    private static final Position NO_OFFSET = new Position(0, 0);

    /** A circle or a part of one, in the CPM's frame. It opens anticlockwise from its start. */
    record Sector(Position offset, double rangeMeters, double startDegrees, double openingDegrees) {}

    private SensorCodec() {}

    static void write(BitWriter out, SensorInformation sensor, EastNorthFrame frame) {
        Position offset = frame.fromMap(sensor.position());
        out.flag(false).flag(true).flag(false); // a shape, and no confidence
        out.number(sensor.sensorId(), 0, 255).number(sensor.sensorType(), 0, 31);
        out.extensible(sensor.isCircular() ? CIRCULAR : RADIAL, 0, RADIAL_SHAPES);
        out.flag(true).put(0, sensor.isCircular() ? 1 : 2).flag(false); // a reference point, and nothing vertical
        out.number(100 * offset.x(), Short.MIN_VALUE, Short.MAX_VALUE);
        out.number(100 * offset.y(), Short.MIN_VALUE, Short.MAX_VALUE);
        out.number(10 * sensor.rangeMeters(), 0, MOST_DECIMETERS);
        if (!sensor.isCircular()) {
            int start =
                    DataElements.tenths(frame.degreesOf(sensor.directionRadians() - sensor.fieldOfViewRadians() / 2));
            long opening = Math.round(10 * Math.toDegrees(sensor.fieldOfViewRadians()));
            long end = start + Math.max(1, Math.min(DataElements.FULL_TURN - 1, opening));
            out.put(start, 12).put(end % DataElements.FULL_TURN, 12);
        }
        out.flag(sensor.shadowingApplies());
    }

    /** One for each circle or sector of the sensor's field, and so none for other shapes. */
    static List<SensorInformation> read(BitReader in, EastNorthFrame frame) {
        boolean isExtended = in.flag();
        BitReader has = in.part(2);
        int id = in.number(0, 255);
        int type = in.number(0, 31);
        List<Sector> sectors = has.flag() ? shape(in) : List.of();
        boolean shadowingApplies =
                in.skipIf(has.flag(), DataElements.CONFIDENCE_BITS).flag();
        in.skipExtensions(isExtended);
        List<SensorInformation> fields = new ArrayList<>();
        for (Sector sector : sectors) {
            boolean isCircle = sector.openingDegrees == 360;
            fields.add(new SensorInformation(
                    id,
                    type,
                    frame.toMap(sector.offset.x(), sector.offset.y()),
                    sector.rangeMeters,
                    isCircle ? 0 : frame.headingOf(sector.startDegrees + sector.openingDegrees / 2),
                    isCircle ? 2 * Math.PI : Math.toRadians(sector.openingDegrees),
                    shadowingApplies));
        }
        return fields;
    }

    /** Passes any shape, and gives its circles and sectors. */
    static List<Sector> shape(BitReader in) {
        int kind = in.extensibleChoice(RADIAL_SHAPES + 1);
        if (kind == BitReader.ADDED_LATER) {
            return List.of();
        } else if (kind == RADIAL_SHAPES) {
            return radialShapes(in);
        }
        BitReader has = in.part(kind == CIRCULAR || kind == POLYGONAL ? 2 : 3);
        Position offset = has.flag() ? point(in) : NO_OFFSET;
        List<Sector> sectors = List.of();
        if (kind == RECTANGULAR || kind == ELLIPTICAL) {
            in.skip(24);
        } else if (kind == POLYGONAL) {
            for (int left = in.extensibleSize(3, MOST_PARTS); left > 0; left--) {
                point(in);
            }
        } else {
            sectors = kind == CIRCULAR ? List.of(new Sector(offset, range(in), 0, 360)) : sector(in, offset);
        }
        skipOptions(in, has);
        return sectors;
    }

    /** Those of a trailer are left out, since its place is not known. */
    private static List<Sector> radialShapes(BitReader in) {
        boolean hasHeight = in.flag();
        boolean isOnTrailer = in.take(8) != 0;
        Position offset = new Position(in.number(-3094, 1001) / 100.0, in.number(-3094, 1001) / 100.0);
        List<Sector> sectors = new ArrayList<>();
        for (int left = in.skipIf(hasHeight, 12).extensibleSize(1, MOST_PARTS); left > 0; left--) {
            BitReader has = in.part(2);
            sectors.addAll(sector(in, offset));
            skipOptions(in, has);
        }
        return isOnTrailer ? List.of() : sectors;
    }

    /** None if an angle is unavailable. One that ends where it starts is a circle. */
    private static List<Sector> sector(BitReader in, Position offset) {
        double range = range(in);
        OptionalDouble start = DataElements.angleValue(in);
        OptionalDouble end = DataElements.angleValue(in);
        if (start.isEmpty() || end.isEmpty()) {
            return List.of();
        }
        double opening = end.getAsDouble() - start.getAsDouble();
        return List.of(new Sector(offset, range, start.getAsDouble(), opening > 0 ? opening : opening + 360));
    }

    /** Orientations, heights and vertical angles end a shape, and have 12 bits each. */
    private static void skipOptions(BitReader in, BitReader has) {
        while (has.remaining() > 0) {
            in.skipIf(has.flag(), 12);
        }
    }

    private static double range(BitReader in) {
        return in.number(0, MOST_DECIMETERS) / 10.0;
    }

    private static Position point(BitReader in) {
        boolean hasHeight = in.flag();
        double east = in.number(Short.MIN_VALUE, Short.MAX_VALUE) / 100.0;
        double north = in.number(Short.MIN_VALUE, Short.MAX_VALUE) / 100.0;
        in.skipIf(hasHeight, 16);
        return new Position(east, north);
    }
}
