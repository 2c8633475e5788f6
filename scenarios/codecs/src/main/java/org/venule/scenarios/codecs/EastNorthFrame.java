package org.venule.scenarios.codecs;

import org.venule.core.app.Node.Position;

/**
 * The frame of a CPM's places and angles: metres to the true east and north of its reference position.
 *
 * @param eastRadians the direction of true east on the map, anticlockwise from the map's
 */
record EastNorthFrame(Position origin, double eastRadians) {
    Position fromMap(Position place) {
        return turned(place.x() - origin.x(), place.y() - origin.y(), -eastRadians);
    }

    Position toMap(double eastMeters, double northMeters) {
        Position offset = turned(eastMeters, northMeters, eastRadians);
        return new Position(origin.x() + offset.x(), origin.y() + offset.y());
    }

    /** Anticlockwise from true east. */
    double degreesOf(double headingRadians) {
        return Math.toDegrees(headingRadians - eastRadians);
    }

    /** The inverse, from -π to π. */
    double headingOf(double degrees) {
        return StrictMath.IEEEremainder(Math.toRadians(degrees) + eastRadians, 2 * Math.PI);
    }

    private static Position turned(double x, double y, double radians) {
        double cos = StrictMath.cos(radians);
        double sin = StrictMath.sin(radians);
        return new Position(x * cos - y * sin, x * sin + y * cos);
    }
}
