package org.venule.models.buildings;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.venule.models.geometry.Rings;

/**
 * A closed outline with its holes and its material. The last corner of a ring joins the first.
 *
 * @param corners x and y of each corner in turn, of which no two neighbours are equal
 * @param holes the same for each hole
 * @param isSimple whether no ring crosses or touches itself, and the holes lie apart from each other within the outline
 */
record Building(double[] corners, List<double[]> holes, ObstacleType type, boolean isSimple, Envelope box) {
    /** Far more than rounding can move a point, and far less than matters to a signal. */
    static final double SLACK_METERS = 1e-3;

    /** Turns the holes so that they run against the outline. All walls then have the inside on the same hand. */
    static Building of(double[] corners, List<double[]> holes, ObstacleType type, boolean isSimple) {
        Envelope box = new Envelope();
        expand(box, corners);
        List<double[]> turned = new ArrayList<>();
        for (double[] hole : holes) {
            expand(box, hole);
            turned.add(Rings.isAnticlockwise(hole) == Rings.isAnticlockwise(corners) ? Rings.reversed(hole) : hole);
        }
        return new Building(corners, List.copyOf(turned), type, isSimple, box);
    }

    private static void expand(Envelope box, double[] ring) {
        for (int at = 0; at < ring.length; at += 2) {
            box.expandToInclude(ring[at], ring[at + 1]);
        }
    }

    /** The square of the greatest distance from a point to a corner. */
    double farthestSquared(double x, double y) {
        double farthest = Rings.farthestSquared(corners, x, y);
        for (int hole = 0; hole < holes.size(); hole++) {
            farthest = Math.max(farthest, Rings.farthestSquared(holes.get(hole), x, y));
        }
        return farthest;
    }
}
