package org.venule.models.geometry;

/** The quick test that spares most obstacles the exact one. */
public final class Circles {
    private Circles() {}

    /** False only if a circle does not touch the line of that length which goes so far from the origin. */
    public static boolean mayTouch(double x, double y, double radius, double east, double north, double length) {
        double reach = radius * length;
        if (Math.abs(east * y - north * x) > reach) {
            return false;
        }
        double along = east * x + north * y;
        return along >= -reach && along <= length * length + reach;
    }
}
