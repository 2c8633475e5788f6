package org.venule.mobility.traci;

/** Converts between SUMO's angles, degrees clockwise from the north, and headings, radians anticlockwise from east. */
public final class SumoAngle {
    private SumoAngle() {}

    /** The heading, from -π up to π. */
    public static double toHeadingRadians(double degrees) {
        double fromEast = (90 - degrees) % 360;
        if (fromEast < -180) {
            fromEast += 360;
        } else if (fromEast >= 180) {
            fromEast -= 360;
        }
        return fromEast / 180 * Math.PI;
    }

    static double ofHeadingRadians(double heading) {
        double degrees = (90 - heading / Math.PI * 180) % 360;
        return degrees < 0 ? degrees + 360 : degrees;
    }
}
