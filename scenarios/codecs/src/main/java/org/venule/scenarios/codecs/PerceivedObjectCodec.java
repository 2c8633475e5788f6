package org.venule.scenarios.codecs;

import java.util.OptionalDouble;
import org.venule.core.app.Node.Position;
import org.venule.core.cp.ObjectClass;
import org.venule.core.cp.PerceivedObject;
import org.venule.core.units.Time;

/** The PerceivedObject of ETSI TS 102 894-2. A speed, size or age that a stack leaves out is read as 0. */
final class PerceivedObjectCodec {
    /** Of the 14 options: id, velocity, angles, the three dimensions, age and classification. */
    private static final int OWN_OPTIONS = 0b11_0100_1111_0010;

    private static final int MOST_CENTIMETERS = 131_071;
    private static final int MOST_DELTA_MILLIS = 2047;
    private static final int MOST_AGE_MILLIS = 1500;
    private static final int NO_COORDINATE_CONFIDENCE = 4096;
    private static final int NO_DIMENSION = 256;
    private static final int NO_DIMENSION_CONFIDENCE = 32;
    private static final int NO_COMPONENT = 16_383;
    private static final int ANGLE_BITS = 19;
    private static final int ACCELERATION_BITS = 16;
    private static final int MATRIX_SIZE = 13;

    /** The direction is anticlockwise from true east. */
    private record Velocity(double metersPerSecond, OptionalDouble degrees) {}

    private PerceivedObjectCodec() {}

    static void write(BitWriter out, PerceivedObject object, EastNorthFrame frame, long referenceTime) {
        Position offset = frame.fromMap(object.position());
        double degrees = frame.degreesOf(object.headingRadians());
        out.flag(false).put(OWN_OPTIONS, 14).put(object.objectId(), 16);
        out.number(millis(object.measurementTime() - referenceTime), -MOST_DELTA_MILLIS - 1, MOST_DELTA_MILLIS);
        out.flag(false); // no height
        putCoordinate(out, offset.x());
        putCoordinate(out, offset.y());
        DataElements.putSpeed(out.put(0, 2), object.speedMetersPerSecond()); // polar, and level
        DataElements.putAngle(out, degrees);
        DataElements.putAngle(out.put(0, 2), degrees); // about z alone
        putDimension(out, object.heightMeters());
        putDimension(out, object.widthMeters());
        putDimension(out, object.lengthMeters());
        out.number(
                Math.min(MOST_AGE_MILLIS, millis(referenceTime - object.firstDetectionTime())), 0, MOST_DELTA_MILLIS);
        ObjectClassCodec.write(out, object.objectClass());
    }

    private static double millis(long time) {
        return (double) time / Time.MILLISECOND;
    }

    private static void putCoordinate(BitWriter out, double meters) {
        out.number(100 * meters, -MOST_CENTIMETERS - 1, MOST_CENTIMETERS);
        out.number(NO_COORDINATE_CONFIDENCE, 1, NO_COORDINATE_CONFIDENCE);
    }

    private static void putDimension(BitWriter out, double meters) {
        out.number(meters > 0 ? Math.min(NO_DIMENSION - 1, 10 * meters) : NO_DIMENSION, 1, NO_DIMENSION);
        out.number(NO_DIMENSION_CONFIDENCE, 1, NO_DIMENSION_CONFIDENCE);
    }

    /** The heading is that of its motion, or else that of its body. */
    static PerceivedObject read(BitReader in, EastNorthFrame frame, long referenceTime) {
        boolean isExtended = in.flag();
        BitReader has = in.part(14);
        if (!has.flag()) {
            throw new MalformedPacketException("an object has no id");
        }
        int id = (int) in.take(16);
        long measured = referenceTime + Time.MILLISECOND * in.number(-MOST_DELTA_MILLIS - 1, MOST_DELTA_MILLIS);
        boolean hasHeight = in.flag();
        Position position = frame.toMap(coordinate(in), coordinate(in));
        in.skipIf(hasHeight, 30);
        Velocity velocity = has.flag() ? velocity(in) : new Velocity(0, OptionalDouble.empty());
        if (has.flag()) {
            skipAcceleration(in);
        }
        OptionalDouble body = has.flag() ? angleAboutZ(in) : OptionalDouble.empty();
        in.skipIf(has.flag(), 12); // the rate of turn
        if (has.flag()) {
            skipMatrices(in);
        }
        double height = dimension(in, has.flag());
        double width = dimension(in, has.flag());
        double length = dimension(in, has.flag());
        long age = has.flag() ? Time.MILLISECOND * in.number(0, MOST_DELTA_MILLIS) : 0;
        in.skipIf(has.flag(), 4); // quality
        in.skip(has.flag() ? (long) Byte.SIZE * in.extensibleSize(1, 128) : 0); // sensors
        ObjectClass objectClass = has.flag() ? ObjectClassCodec.read(in) : ObjectClass.UNKNOWN;
        if (has.flag()) {
            skipMapPosition(in);
        }
        in.skipExtensions(isExtended);
        double degrees = velocity.metersPerSecond > 0
                ? velocity.degrees.orElse(body.orElse(0))
                : body.orElse(velocity.degrees.orElse(0));
        return new PerceivedObject(
                id,
                PerceivedObject.UNMATCHED,
                measured,
                referenceTime - age,
                position,
                velocity.metersPerSecond,
                frame.headingOf(degrees),
                length,
                width,
                height,
                objectClass);
    }

    private static double coordinate(BitReader in) {
        double meters = in.number(-MOST_CENTIMETERS - 1, MOST_CENTIMETERS) / 100.0;
        in.skip(12);
        return meters;
    }

    private static Velocity velocity(BitReader in) {
        boolean isCartesian = in.flag();
        boolean hasVertical = in.flag();
        Velocity velocity;
        if (isCartesian) {
            int east = component(in);
            int north = component(in);
            velocity = Math.max(east, north) == NO_COMPONENT
                    ? new Velocity(0, OptionalDouble.empty())
                    : new Velocity(
                            StrictMath.hypot(east, north) / 100,
                            OptionalDouble.of(Math.toDegrees(StrictMath.atan2(north, east))));
        } else {
            velocity = new Velocity(DataElements.speed(in).orElse(0), DataElements.angle(in));
        }
        if (hasVertical) {
            component(in);
        }
        return velocity;
    }

    private static int component(BitReader in) {
        int centimetersPerSecond = in.number(-NO_COMPONENT, NO_COMPONENT);
        in.skip(DataElements.CONFIDENCE_BITS);
        return centimetersPerSecond;
    }

    private static void skipAcceleration(BitReader in) {
        boolean isCartesian = in.flag();
        boolean hasVertical = in.flag();
        in.skip(isCartesian ? 2 * ACCELERATION_BITS : 15 + ANGLE_BITS).skipIf(hasVertical, ACCELERATION_BITS);
    }

    private static OptionalDouble angleAboutZ(BitReader in) {
        BitReader has = in.part(2);
        OptionalDouble degrees = DataElements.angle(in);
        in.skipIf(has.flag(), ANGLE_BITS).skipIf(has.flag(), ANGLE_BITS);
        return degrees;
    }

    /** Each has a bit for each component, and columns of correlations. */
    private static void skipMatrices(BitReader in) {
        for (int matrices = in.number(1, 4); matrices > 0; matrices--) {
            in.skip(in.extensibleSize(MATRIX_SIZE, MATRIX_SIZE));
            for (int columns = in.extensibleSize(1, MATRIX_SIZE); columns > 0; columns--) {
                in.skip((long) Byte.SIZE * in.extensibleSize(1, MATRIX_SIZE));
            }
        }
    }

    private static double dimension(BitReader in, boolean isPresent) {
        int decimeters = isPresent ? in.number(1, NO_DIMENSION) : NO_DIMENSION;
        in.skipIf(isPresent, 5);
        return decimeters == NO_DIMENSION ? 0 : decimeters / 10.0;
    }

    private static void skipMapPosition(BitReader in) {
        boolean isExtended = in.flag();
        BitReader has = in.part(4);
        if (has.flag()) {
            in.skip(in.skip(1).flag() ? 32 : 16); // a segment or an intersection, with or without its region
        }
        in.skipIf(has.flag(), 8).skipIf(has.flag(), 8).skipIf(has.flag(), 25); // lane, connection, place along it
        in.skipExtensions(isExtended);
    }
}
