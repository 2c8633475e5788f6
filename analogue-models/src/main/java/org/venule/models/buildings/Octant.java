package org.venule.models.buildings;

/**
 * An eighth of all directions, numbered anticlockwise from the south-east. Its axis u is the nearest point of the
 * compass, and v points to the left of that. So its rays have slopes v/u from -1 to 0, or from 0 to 1.
 *
 * @param east the east part of the unit vector of u; {@code north} likewise
 */
record Octant(double east, double north, int leastSlope) {
    static final int COUNT = 8;

    static Octant of(int number) {
        int sign = number < COUNT / 2 ? 1 : -1;
        int leastSlope = number % 2 - 1;
        return number / 2 % 2 == 0 ? new Octant(sign, 0, leastSlope) : new Octant(0, sign, leastSlope);
    }

    double u(double x, double y) {
        return east * x + north * y;
    }

    double v(double x, double y) {
        return east * y - north * x;
    }
}
