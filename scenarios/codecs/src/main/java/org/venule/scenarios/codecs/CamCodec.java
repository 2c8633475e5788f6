package org.venule.scenarios.codecs;

import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.etsi.Cam;
import org.venule.core.geonet.StationType;
import org.venule.scenarios.codecs.ItsDatum.MapPoint;
import org.venule.scenarios.codecs.ItsDatum.Wgs84Point;

/** The CAM of ETSI EN 302 637-2. What a {@link Cam} does not say is "unavailable", and its path history is empty. */
final class CamCodec {
    static final int MESSAGE_ID = 2;

    private static final int VEHICLE = 0;
    private static final int ROADSIDE_UNIT = 1;

    /** Direction, size, acceleration, curvature and yaw rate. */
    private static final int OTHER_MANDATORY_BITS = 2 + 19 + 16 + 17 + 20;

    private CamCodec() {}

    static byte[] write(Cam cam, int stationId, int stationType, ItsDatum datum) {
        boolean isVehicle = stationType != StationType.ROADSIDE_UNIT;
        boolean hasLowFrequencyContainer = isVehicle && cam.hasLowFrequencyContainer();
        Wgs84Point point = datum.toGlobe(new Node.Position(cam.x(), cam.y()), cam.headingRadians());
        BitWriter out = DataElements.header(MESSAGE_ID, stationId).put(datum.millis(cam.generatedAt()), 16);
        out.flag(false).flag(hasLowFrequencyContainer).flag(false); // no extensions, and no special vehicle
        out.flag(false).put(stationType, 8);
        DataElements.putPosition(out, point);
        if (!isVehicle) {
            return out.extensible(ROADSIDE_UNIT, 0, 1).put(0, 2).toBytes(); // without protected zones
        }
        out.extensible(VEHICLE, 0, 1).put(0, 7); // without optional fields
        DataElements.putAngle(out, point.courseDegrees());
        DataElements.putSpeed(out, cam.speedMetersPerSecond());
        out.put(0, 2); // forward
        out.put(1022, 10).put(4, 3).put(61, 6); // length and width
        out.put(321, 9).put(102, 7); // acceleration
        out.put(2046, 11).put(7, 3).put(2, 3); // curvature
        out.put(65_533, 16).put(8, 4); // yaw rate
        if (hasLowFrequencyContainer) {
            out.flag(false).put(0, 4).put(0, 8).put(0, 6); // of a vehicle: the default role, no lights, no points
        }
        return out.toBytes();
    }

    /**
     * Reads up to the last mandatory field, and gives null for a CAM without a place on the map. The stack's clock is
     * unknown, so it dates from now. A roadside unit stands facing east.
     */
    static @Nullable Cam read(BitReader in, MessageContext context) {
        boolean hasLowFrequencyContainer = in.skip(32 + 16 + 1).flag(); // after station, time and an extension bit
        boolean basicsAreExtended = in.skip(1).flag();
        Wgs84Point point = DataElements.position(in.skip(8));
        in.skipExtensions(basicsAreExtended);
        double course = context.courseDegrees();
        double speed = context.speedMetersPerSecond();
        int kind = in.extensibleChoice(2);
        if (kind == VEHICLE) {
            course = DataElements.angle(in.skip(7)).orElse(course);
            speed = DataElements.speed(in).orElse(speed);
            in.skip(OTHER_MANDATORY_BITS);
        } else if (kind == ROADSIDE_UNIT) {
            course = point.courseDegrees();
            speed = 0;
        }
        MapPoint at = context.datum().toMap(point.facing(course));
        return at == null
                ? null
                : new Cam(
                        context.now(),
                        at.position().x(),
                        at.position().y(),
                        speed,
                        at.headingRadians(),
                        hasLowFrequencyContainer);
    }
}
