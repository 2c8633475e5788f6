package org.venule.mobility.articulated;

import java.util.List;
import java.util.stream.Stream;
import org.venule.core.mobility.TraciValue.Point;

/** A line through one point or more, measured in metres from its first. */
record Polyline(List<Point> points) {
    /** Where a line comes closest to a point: on its piece that ends at the point with the index {@code next}. */
    record Foot(int next, Point place, double metersOff) {}

    static double distance(Point from, Point to) {
        double east = to.x() - from.x();
        double north = to.y() - from.y();
        return Math.sqrt(east * east + north * north);
    }

    private static Point between(Point from, Point to, double share) {
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    double meters() {
        double meters = 0;
        for (int next = 1; next < points.size(); next++) {
            meters += distance(points.get(next - 1), points.get(next));
        }
        return meters;
    }

    /** Of the pieces that have a length, the last goes on beyond the line's end. */
    Point at(double meters) {
        Point place = points.get(0);
        double left = meters;
        for (int next = 1; next < points.size() && left > 0; next++) {
            double piece = distance(points.get(next - 1), points.get(next));
            place = piece > 0 ? between(points.get(next - 1), points.get(next), left / piece) : place;
            left -= piece;
        }
        return place;
    }

    /** Up to its first point that is so far along, or all of it. */
    Polyline reaching(double meters) {
        int count = 1;
        for (double left = meters; count < points.size() && left > 0; count++) {
            left -= distance(points.get(count - 1), points.get(count));
        }
        return new Polyline(List.copyOf(points.subList(0, count)));
    }

    Polyline followedBy(List<Point> more) {
        return new Polyline(Stream.concat(points.stream(), more.stream()).toList());
    }

    Foot footOf(Point point) {
        Foot nearest = new Foot(1, points.get(0), distance(points.get(0), point));
        for (int next = 1; next < points.size(); next++) {
            Point from = points.get(next - 1);
            double east = points.get(next).x() - from.x();
            double north = points.get(next).y() - from.y();
            double share =
                    (east * (point.x() - from.x()) + north * (point.y() - from.y())) / (east * east + north * north);
            Point place = between(from, points.get(next), share > 0 ? Math.min(1, share) : 0);
            if (distance(place, point) < nearest.metersOff) {
                nearest = new Foot(next, place, distance(place, point));
            }
        }
        return nearest;
    }
}
