package org.venule.core.den;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.venule.core.app.Node.Position;
import org.venule.core.den.Denm.PathPoint;

/** A vehicle's way over its last 600 m, with at least 22.5 m between two points. */
final class PathHistory {
    private static final double SPACING_METERS = 22.5;
    private static final double LENGTH_METERS = 600;

    private final Deque<PathPoint> points = new ArrayDeque<>();

    void add(Position place, long time) {
        double step = points.isEmpty()
                ? LENGTH_METERS
                : place.distanceTo(points.getFirst().position());
        if (step >= LENGTH_METERS) {
            // The vehicle is new, or SUMO has teleported it.
            points.clear();
        }
        if (step >= SPACING_METERS) {
            points.addFirst(new PathPoint(place, time));
        }
        if (points.size() > LENGTH_METERS / SPACING_METERS + 1) {
            points.removeLast();
        }
    }

    /** The points before a time, the latest first. */
    List<PathPoint> before(Position place, long time) {
        List<PathPoint> trace = new ArrayList<>();
        Position last = place;
        double meters = 0;
        for (PathPoint point : points) {
            if (point.time() < time && meters < LENGTH_METERS) {
                trace.add(point);
                meters += last.distanceTo(point.position());
                last = point.position();
            }
        }
        return trace;
    }
}
