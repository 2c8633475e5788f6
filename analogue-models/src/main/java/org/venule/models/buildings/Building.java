package org.venule.models.buildings;

/**
 * A closed outline with its material. The last corner joins the first.
 *
 * @param corners x and y of each corner in turn, of which no two neighbours are equal
 * @param radius that of a circle around ({@code centreX}, {@code centreY}) which holds all corners with room to spare
 */
record Building(double[] corners, ObstacleType type, double centreX, double centreY, double radius) {
    /** Far more than rounding can move a point, and far less than matters to a signal. */
    static final double SLACK_METERS = 1e-3;

    static Building of(double[] corners, ObstacleType type) {
        double x = (reach(corners, 1, 0) - reach(corners, -1, 0)) / 2;
        double y = (reach(corners, 0, 1) - reach(corners, 0, -1)) / 2;
        double farthest = 0;
        for (int at = 0; at < corners.length; at += 2) {
            double east = corners[at] - x;
            double north = corners[at + 1] - y;
            farthest = Math.max(farthest, east * east + north * north);
        }
        return new Building(corners, type, x, y, Math.sqrt(farthest) + SLACK_METERS);
    }

    /** Where in {@code corners} the corner is that lies farthest in the direction (east, north). */
    static int farthest(double[] corners, double east, double north) {
        int farthest = 0;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < corners.length; at += 2) {
            double reach = east * corners[at] + north * corners[at + 1];
            if (reach > greatest) {
                greatest = reach;
                farthest = at;
            }
        }
        return farthest;
    }

    /** The greatest product of a corner with the direction (east, north). */
    static double reach(double[] corners, double east, double north) {
        int at = farthest(corners, east, north);
        return east * corners[at] + north * corners[at + 1];
    }
}
