package org.venule.core.geonet;

import org.venule.core.app.Area;
import org.venule.core.app.Node.Position;

/**
 * A destination area of ETSI EN 302 931, in SUMO's frame.
 *
 * @param aMeters from the centre to the border along the heading
 * @param bMeters the same across it
 * @param headingRadians anticlockwise from the east
 */
public record GeoArea(Shape shape, Position centre, double aMeters, double bMeters, double headingRadians)
        implements Area {
    /** The greatest distance that a header can hold. */
    public static final int MOST_METERS = 65_535;

    /** In the order of the header's subtypes. */
    public enum Shape {
        CIRCLE,
        RECTANGLE,
        ELLIPSE
    }

    /** Refuses what no header can hold. */
    public GeoArea {
        if (!(Math.min(aMeters, bMeters) > 0 && Math.max(aMeters, bMeters) <= MOST_METERS)) {
            throw new IllegalArgumentException("an area reaches more than 0 and at most " + MOST_METERS
                    + " m from its centre, not " + aMeters + " by " + bMeters + " m");
        }
        if (!Double.isFinite(centre.x() + centre.y() + headingRadians)) {
            throw new IllegalArgumentException("an area needs a finite centre and heading");
        }
    }

    /** All within a radius. */
    public static GeoArea circle(Position centre, double radiusMeters) {
        return new GeoArea(Shape.CIRCLE, centre, radiusMeters, radiusMeters, 0);
    }

    /** A rectangle by its whole length, which lies along the heading, and its whole width. */
    public static GeoArea rectangle(Position centre, double lengthMeters, double widthMeters, double headingRadians) {
        return new GeoArea(Shape.RECTANGLE, centre, lengthMeters / 2, widthMeters / 2, headingRadians);
    }

    /** The ellipse within that {@link #rectangle}. */
    public static GeoArea ellipse(Position centre, double lengthMeters, double widthMeters, double headingRadians) {
        return new GeoArea(Shape.ELLIPSE, centre, lengthMeters / 2, widthMeters / 2, headingRadians);
    }

    @Override
    public double reachMeters() {
        return shape == Shape.RECTANGLE ? Math.sqrt(aMeters * aMeters + bMeters * bMeters) : Math.max(aMeters, bMeters);
    }

    /** The border is part of the area. */
    @Override
    public boolean contains(Position place) {
        if (shape == Shape.CIRCLE) {
            return place.distanceTo(centre) <= aMeters;
        }
        double east = place.x() - centre.x();
        double north = place.y() - centre.y();
        double cos = StrictMath.cos(headingRadians);
        double sin = StrictMath.sin(headingRadians);
        double along = (east * cos + north * sin) / aMeters;
        double across = (north * cos - east * sin) / bMeters;
        return shape == Shape.RECTANGLE
                ? Math.max(Math.abs(along), Math.abs(across)) <= 1
                : along * along + across * across <= 1;
    }

    /** Its size. */
    public double squareKilometers() {
        return (shape == Shape.RECTANGLE ? 4 : Math.PI) * aMeters * bMeters / 1e6;
    }
}
