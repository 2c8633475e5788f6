package org.venule.models.geometry;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Measures and converts rings that are x and y of each corner in turn. The last corner joins the first. */
public final class Rings {
    private Rings() {}

    /** Of a ring that does not cross itself. */
    public static boolean isAnticlockwise(double[] ring) {
        double twiceArea = 0;
        for (int at = 4; at < ring.length; at += 2) {
            twiceArea += (ring[at - 2] - ring[0]) * (ring[at + 1] - ring[1])
                    - (ring[at] - ring[0]) * (ring[at - 1] - ring[1]);
        }
        return twiceArea > 0;
    }

    public static double[] reversed(double[] ring) {
        double[] reversed = new double[ring.length];
        Arrays.setAll(reversed, at -> ring[ring.length - 1 - (at ^ 1)]);
        return reversed;
    }

    /** The square of the greatest distance from a point to a corner. */
    public static double farthestSquared(double[] ring, double x, double y) {
        double farthest = 0;
        for (int at = 0; at < ring.length; at += 2) {
            double east = ring[at] - x;
            double north = ring[at + 1] - y;
            farthest = Math.max(farthest, east * east + north * north);
        }
        return farthest;
    }

    /** For JTS, with the first corner once more at the end. */
    public static Coordinate[] closed(double[] ring) {
        Coordinate[] closed = new Coordinate[ring.length / 2 + 1];
        Arrays.setAll(closed, at -> new Coordinate(ring[2 * at % ring.length], ring[2 * at % ring.length + 1]));
        return closed;
    }

    /** Each ring needs two corners or more. */
    public static Polygon polygon(double[] outline, List<double[]> holes) {
        GeometryFactory geometry = new GeometryFactory();
        return geometry.createPolygon(
                geometry.createLinearRing(closed(outline)),
                holes.stream()
                        .map(hole -> geometry.createLinearRing(closed(hole)))
                        .toArray(LinearRing[]::new));
    }
}
