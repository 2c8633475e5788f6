package org.venule.scenarios.codecs;

import java.util.OptionalDouble;
import org.venule.scenarios.codecs.ItsDatum.Wgs84Point;

/** What the messages share of the common data dictionary, ETSI TS 102 894-2. Confidences are written "unavailable". */
final class DataElements {
    /** The protocol version in the header of all three messages. */
    static final int VERSION = 2;

    static final int TIMESTAMP_BITS = 42;

    /** An angle of 12 bits, or a speed of 14, is followed by so many. */
    static final int CONFIDENCE_BITS = 7;

    /** In tenths of a degree. */
    static final int FULL_TURN = 3600;

    private static final int NO_ANGLE = 3601;
    private static final int NO_SPEED = 16_383;
    private static final int NO_CONFIDENCE = 127;

    private DataElements() {}

    /** An ItsPduHeader. */
    static BitWriter header(int messageId, int stationId) {
        return new BitWriter().put(VERSION, 8).put(messageId, 8).put(stationId, 32);
    }

    /** A ReferencePosition. */
    static void putPosition(BitWriter out, Wgs84Point point) {
        out.number((double) point.latitude(), -Wgs84Point.MOST_LATITUDE, Wgs84Point.MOST_LATITUDE + 1);
        out.number((double) point.longitude(), -Wgs84Point.MOST_LONGITUDE, Wgs84Point.MOST_LONGITUDE + 1);
        out.put(4095, 12).put(4095, 12).put(NO_ANGLE, 12); // confidence ellipse
        out.put(900_001, 20).put(15, 4); // altitude
    }

    /** A ReferencePosition, facing east. */
    static Wgs84Point position(BitReader in) {
        int latitude = in.number(-Wgs84Point.MOST_LATITUDE, Wgs84Point.MOST_LATITUDE + 1);
        int longitude = in.number(-Wgs84Point.MOST_LONGITUDE, Wgs84Point.MOST_LONGITUDE + 1);
        in.skip(36 + 24); // confidence ellipse and altitude
        return new Wgs84Point(latitude, longitude, 90);
    }

    /** From 0 to 3599. */
    static int tenths(double degrees) {
        return Math.floorMod(Math.round(degrees * 10), FULL_TURN);
    }

    /** A Heading, Wgs84Angle or CartesianAngle. */
    static void putAngle(BitWriter out, double degrees) {
        out.number(tenths(degrees), 0, NO_ANGLE).number(NO_CONFIDENCE, 1, NO_CONFIDENCE);
    }

    /** One of those, in degrees. */
    static OptionalDouble angle(BitReader in) {
        OptionalDouble degrees = angleValue(in);
        in.skip(CONFIDENCE_BITS);
        return degrees;
    }

    /** The same without a confidence. */
    static OptionalDouble angleValue(BitReader in) {
        int tenths = in.number(0, NO_ANGLE);
        return tenths == NO_ANGLE ? OptionalDouble.empty() : OptionalDouble.of(tenths % FULL_TURN / 10.0);
    }

    /** A SpeedValue. */
    static long centimetersPerSecond(double metersPerSecond) {
        return Math.min(NO_SPEED - 1, Math.round(Math.abs(metersPerSecond) * 100));
    }

    static void putSpeed(BitWriter out, double metersPerSecond) {
        out.put(centimetersPerSecond(metersPerSecond), 14).number(NO_CONFIDENCE, 1, NO_CONFIDENCE);
    }

    /** In metres a second. */
    static OptionalDouble speed(BitReader in) {
        int value = in.number(0, NO_SPEED);
        in.skip(CONFIDENCE_BITS);
        return value == NO_SPEED ? OptionalDouble.empty() : OptionalDouble.of(value / 100.0);
    }
}
