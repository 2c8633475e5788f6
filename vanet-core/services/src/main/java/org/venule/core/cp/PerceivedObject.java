package org.venule.core.cp;

import org.venule.core.app.Node.Position;

/**
 * An object in a {@link Cpm}. Its encoding has a polar velocity, the heading once more as the angle about z, all three
 * dimensions, the age and one class.
 *
 * @param objectId the sender's own number for it, 0 to 65535
 * @param trueObject the run's number for it, by which receivers tell that two reports are of one object. It is not on
 *     air, so a decoded CPM has {@link #UNMATCHED}
 * @param firstDetectionTime its age on air is the time from then to the CPM's reference time, but at most 1.5 s
 * @param position of its middle
 * @param headingRadians anticlockwise from the east
 */
public record PerceivedObject(
        int objectId,
        int trueObject,
        long measurementTime,
        long firstDetectionTime,
        Position position,
        double speedMetersPerSecond,
        double headingRadians,
        double lengthMeters,
        double widthMeters,
        double heightMeters,
        ObjectClass objectClass) {
    /** In place of a {@code trueObject}. */
    public static final int UNMATCHED = -1;

    /** In unaligned PER: flags, id, time, position, velocity, angle, dimensions, age, and the class without value. */
    private static final int LEAST_BITS = 15 + 16 + 12 + 61 + 42 + 21 + 39 + 11 + 13;

    private static final int VEHICLE_CLASS_BITS = 4;
    private static final int VULNERABLE_CLASS_BITS = 7;

    static final int MOST_BITS = LEAST_BITS + VULNERABLE_CLASS_BITS;

    int bits() {
        return LEAST_BITS + (objectClass.isVulnerable() ? VULNERABLE_CLASS_BITS : VEHICLE_CLASS_BITS);
    }
}
