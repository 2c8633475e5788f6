package org.venule.models.vehicles;

/** One body as a sender sees it: the arc that it fills and its one or two near sides. Reused from frame to frame. */
final class BodyArc {
    /** A sender this close to the line of a side counts as on it, because rounding cannot tell. */
    private static final double FLUSH_METERS = 1e-9;

    private int unit;
    private double height;
    private long firstBearing;
    private long arc;
    // Each side is its normal, divided by its distance from the sender.
    private double endEast;
    private double endNorth;
    private double flankEast;
    private double flankNorth;

    /**
     * Takes on a body whose front bumper has its middle at (x, y) from the sender.
     *
     * @return its least distance from the sender, or 0 if it holds the sender, which leaves this object undefined
     */
    double project(BodyIndex.Box box, double x, double y) {
        double cos = box.cos();
        double sin = box.sin();
        // In the body's axes, mirrored so that its centre lies ahead and to the left.
        double front = x * cos + y * sin;
        double rear = front - box.length();
        double aside = y * cos - x * sin;
        double forward = Math.copySign(1, front + rear);
        double leftward = Math.copySign(1, aside);
        double nearEnd = Math.min(forward * front, forward * rear);
        double nearFlank = Math.abs(aside) - box.halfWidth();
        boolean seesEnd = nearEnd > FLUSH_METERS;
        boolean seesFlank = nearFlank > FLUSH_METERS;
        if (!seesEnd && !seesFlank) {
            return 0;
        }
        double aheadEast = forward * cos;
        double aheadNorth = forward * sin;
        double leftEast = -leftward * sin;
        double leftNorth = leftward * cos;
        double perEnd = 1 / nearEnd;
        double perFlank = 1 / nearFlank;
        endEast = seesEnd ? aheadEast * perEnd : leftEast * perFlank;
        endNorth = seesEnd ? aheadNorth * perEnd : leftNorth * perFlank;
        flankEast = seesFlank ? leftEast * perFlank : endEast;
        flankNorth = seesFlank ? leftNorth * perFlank : endNorth;
        double innerAhead = seesFlank ? nearEnd + box.length() : nearEnd;
        double outerLeft = seesEnd ? nearFlank + 2 * box.halfWidth() : nearFlank;
        span(
                Bearing.of(
                        innerAhead * aheadEast + nearFlank * leftEast, innerAhead * aheadNorth + nearFlank * leftNorth),
                Bearing.of(nearEnd * aheadEast + outerLeft * leftEast, nearEnd * aheadNorth + outerLeft * leftNorth));
        unit = box.unit();
        height = box.height();
        return Math.sqrt((seesEnd ? nearEnd * nearEnd : 0) + (seesFlank ? nearFlank * nearFlank : 0));
    }

    /** Takes the shorter way between two bearings. */
    private void span(long one, long other) {
        long turn = other - one;
        long clockwise = turn >> 63;
        firstBearing = one + (turn & clockwise);
        arc = (turn ^ clockwise) - clockwise;
    }

    long firstBearing() {
        return firstBearing;
    }

    long lastBearing() {
        return firstBearing + arc;
    }

    double height() {
        return height;
    }

    int unit() {
        return unit;
    }

    /** Whether a ray at this bearing meets the body. */
    boolean holds(long bearing) {
        long intoArc = bearing - firstBearing;
        return (intoArc | arc - intoArc) >= 0;
    }

    /** For a vector that points at the body: how many times as long it is as its part up to the body. */
    double lengthOverEntry(double east, double north) {
        return Math.min(east * endEast + north * endNorth, east * flankEast + north * flankNorth);
    }
}
