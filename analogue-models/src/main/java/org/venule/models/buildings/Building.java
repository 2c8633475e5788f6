package org.venule.models.buildings;

import org.locationtech.jts.geom.Envelope;

/**
 * A closed outline with its material. The last corner joins the first.
 *
 * @param corners x and y of each corner in turn, of which no two neighbours are equal
 * @param isSimple whether the outline neither crosses nor touches itself
 */
record Building(double[] corners, ObstacleType type, boolean isSimple, Envelope box) {
    /** Far more than rounding can move a point, and far less than matters to a signal. */
    static final double SLACK_METERS = 1e-3;

    static Building of(double[] corners, ObstacleType type, boolean isSimple) {
        Envelope box = new Envelope();
        for (int at = 0; at < corners.length; at += 2) {
            box.expandToInclude(corners[at], corners[at + 1]);
        }
        return new Building(corners, type, isSimple, box);
    }

    /** Of an outline that is simple. */
    boolean isAnticlockwise() {
        double twiceArea = 0;
        for (int at = 4; at < corners.length; at += 2) {
            twiceArea += (corners[at - 2] - corners[0]) * (corners[at + 1] - corners[1])
                    - (corners[at] - corners[0]) * (corners[at - 1] - corners[1]);
        }
        return twiceArea > 0;
    }

    /** The square of the greatest distance from a point to a corner. */
    double farthestSquared(double x, double y) {
        double farthest = 0;
        for (int at = 0; at < corners.length; at += 2) {
            double east = corners[at] - x;
            double north = corners[at + 1] - y;
            farthest = Math.max(farthest, east * east + north * north);
        }
        return farthest;
    }
}
