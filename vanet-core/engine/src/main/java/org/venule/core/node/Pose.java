package org.venule.core.node;

import org.venule.core.app.Node;
import org.venule.core.mobility.Vehicle;
import org.venule.core.units.Time;

/**
 * A node's place and motion from one mobility step on, in metres and seconds.
 *
 * @param headingRadians anticlockwise from the east
 */
public record Pose(
        long time,
        double x,
        double y,
        double antennaX,
        double antennaY,
        double velocityX,
        double velocityY,
        double headingRadians) {
    public static Pose of(long time, Vehicle vehicle, Mounting mounting) {
        double east = StrictMath.cos(vehicle.headingRadians());
        double north = StrictMath.sin(vehicle.headingRadians());
        double x = vehicle.x() - mounting.behindBumper() * east;
        double y = vehicle.y() - mounting.behindBumper() * north;
        double speed = mounting.movesBetweenSteps() ? vehicle.speedMetersPerSecond() : 0;
        return new Pose(
                time,
                x,
                y,
                x + mounting.antennaAhead() * east + mounting.antennaRight() * north,
                y + mounting.antennaAhead() * north - mounting.antennaRight() * east,
                speed * east,
                speed * north,
                vehicle.headingRadians());
    }

    /** A roadside unit, which faces east. */
    public static Pose fixed(double x, double y, Mounting mounting) {
        return new Pose(0, x, y, x + mounting.antennaAhead(), y - mounting.antennaRight(), 0, 0, 0);
    }

    public Node.Position at(long later) {
        double seconds = Time.toSeconds(later - time);
        return new Node.Position(x + velocityX * seconds, y + velocityY * seconds);
    }
}
