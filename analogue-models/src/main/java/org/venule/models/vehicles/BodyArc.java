package org.venule.models.vehicles;

import org.jspecify.annotations.Nullable;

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
    // The sections that it is coupled to.
    private @Nullable BodyArc ahead;
    private @Nullable BodyArc behind;
    private boolean holdsSender;

    /**
     * Takes on a body as it stands some time after its snapshot.
     *
     * @return its least distance from the sender, or 0 if it holds the sender, which leaves this object undefined
     */
    double project(BodyIndex.Box box, double seconds, double senderX, double senderY) {
        ahead = neighbour(box.ahead(), ahead, seconds, senderX, senderY);
        behind = neighbour(box.behind(), behind, seconds, senderX, senderY);
        return projectAt(
                box,
                box.frontX() + box.velocityX() * seconds - senderX,
                box.frontY() + box.velocityY() * seconds - senderY);
    }

    private static @Nullable BodyArc neighbour(
            BodyIndex.@Nullable Box box, @Nullable BodyArc reused, double seconds, double senderX, double senderY) {
        if (box == null) {
            return null;
        }
        BodyArc arc = reused == null ? new BodyArc() : reused;
        arc.holdsSender = arc.project(box, seconds, senderX, senderY) == 0;
        return arc;
    }

    /** The front bumper has its middle at (x, y) from the sender. */
    private double projectAt(BodyIndex.Box box, double x, double y) {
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

    /** Whether a ray that meets this section has entered the vehicle already, in a section next to it. */
    boolean isEnteredFromWithin(long bearing, double east, double north) {
        return ahead != null && ahead.nearness(bearing, east, north) >= lengthOverEntry(east, north)
                || behind != null && behind.nearness(bearing, east, north) > lengthOverEntry(east, north);
    }

    private double nearness(long bearing, double east, double north) {
        return holdsSender ? Double.POSITIVE_INFINITY : holds(bearing) ? lengthOverEntry(east, north) : 0;
    }

    /** For a vector that points at the body: how many times as long it is as its part up to the body. */
    double lengthOverEntry(double east, double north) {
        return Math.min(east * endEast + north * endNorth, east * flankEast + north * flankNorth);
    }
}
