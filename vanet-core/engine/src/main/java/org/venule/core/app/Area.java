package org.venule.core.app;

import org.venule.core.app.Node.Position;

/** A part of the map, in SUMO's frame. It is immutable. {@code GeoArea} has circles, rectangles and ellipses. */
public interface Area {
    /** The point from which {@link #reachMeters} counts. */
    Position centre();

    /** No place of the area lies further from its centre. */
    double reachMeters();

    /** Whether a place is part of it. */
    boolean contains(Position place);
}
