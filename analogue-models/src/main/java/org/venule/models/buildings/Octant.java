package org.venule.models.buildings;

import org.venule.models.geometry.Signs;

/**
 * An eighth of all directions, with axes u and v that are mirrored and swapped so that its rays have 0 ≤ v ≤ u.
 *
 * @param eastU the east part of the unit vector of u; the others likewise
 */
record Octant(double eastU, double northU, double eastV, double northV) {
    static final int COUNT = 8;

    /** The number of the octant that holds a direction. */
    static int numberOf(double east, double north) {
        int steep = Signs.negative(Math.abs(east) - Math.abs(north));
        return steep << 2 | Signs.negative(north) << 1 | Signs.negative(east);
    }

    static Octant of(int number) {
        double east = (number & 1) == 0 ? 1 : -1;
        double north = (number & 2) == 0 ? 1 : -1;
        return (number & 4) == 0 ? new Octant(east, 0, 0, north) : new Octant(0, north, east, 0);
    }

    double u(double x, double y) {
        return eastU * x + northU * y;
    }

    double v(double x, double y) {
        return eastV * x + northV * y;
    }
}
