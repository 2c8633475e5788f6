package org.venule.models.vehicles;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.venule.models.geometry.StripIndex;
import org.venule.phy.propagation.Body;
import org.venule.phy.propagation.Snapshot;
import org.venule.phy.propagation.Station;

/** The bodies of one snapshot, sorted by place, with what all frames would otherwise derive again. Immutable. */
final class BodyIndex {
    private static final double STRIP_METERS = 250;
    private static final double CELL_METERS = 50;

    /**
     * A body with the unit vector (cos, sin) of its heading.
     *
     * @param ahead with {@code behind} the sections that it is coupled to, without their own neighbours
     */
    record Box(
            int unit,
            double frontX,
            double frontY,
            double velocityX,
            double velocityY,
            double cos,
            double sin,
            double length,
            double halfWidth,
            double height,
            @Nullable Box ahead,
            @Nullable Box behind) {
        static Box of(List<Body> bodies, int at) {
            boolean hasAhead = at > 0 && bodies.get(at).isCoupled();
            boolean hasBehind = at + 1 < bodies.size() && bodies.get(at + 1).isCoupled();
            return of(
                    bodies.get(at),
                    hasAhead ? of(bodies.get(at - 1), null, null) : null,
                    hasBehind ? of(bodies.get(at + 1), null, null) : null);
        }

        private static Box of(Body body, @Nullable Box ahead, @Nullable Box behind) {
            return new Box(
                    body.unit(),
                    body.frontX(),
                    body.frontY(),
                    body.velocityX(),
                    body.velocityY(),
                    FastMath.cos(body.headingRadians()),
                    FastMath.sin(body.headingRadians()),
                    body.lengthMeters(),
                    body.widthMeters() / 2,
                    body.heightMeters(),
                    ahead,
                    behind);
        }
    }

    private final StripIndex strips;
    private final Box[] boxes;
    private final int[] stationUnits;
    private final double greatestSize;
    private final double greatestSpeed;
    private final double commonHeight;

    BodyIndex(Snapshot snapshot) {
        List<Body> bodies = snapshot.bodies();
        double[] x = bodies.stream().mapToDouble(Body::frontX).toArray();
        double[] y = bodies.stream().mapToDouble(Body::frontY).toArray();
        strips = new StripIndex(x, y, STRIP_METERS, CELL_METERS);
        boxes = new Box[x.length];
        double size = 0;
        double speed = 0;
        for (int slot = 0; slot < boxes.length; slot++) {
            Box box = Box.of(bodies, strips.point(slot));
            boxes[slot] = box;
            size = Math.max(size, box.length() + 2 * box.halfWidth());
            speed = Math.max(speed, Math.abs(box.velocityX()) + Math.abs(box.velocityY()));
        }
        greatestSize = size;
        greatestSpeed = speed;
        commonHeight = mostFrequent(
                bodies.stream().mapToDouble(Body::heightMeters).sorted().toArray());
        stationUnits = snapshot.stations().stream().mapToInt(Station::unit).toArray();
    }

    /** Commons Math's mode would load fifty classes at the first frame. */
    private static double mostFrequent(double[] sorted) {
        double most = 0;
        int longest = 0;
        for (int start = 0, at = 0; at < sorted.length; at++) {
            start = sorted[at] == sorted[start] ? start : at;
            if (at - start >= longest) {
                longest = at - start + 1;
                most = sorted[at];
            }
        }
        return most;
    }

    /** Where the front bumpers were at the snapshot, with x as u and y as v. */
    StripIndex strips() {
        return strips;
    }

    Box box(int slot) {
        return boxes[slot];
    }

    int stationUnit(int station) {
        return stationUnits[station];
    }

    /** The height that most bodies have. */
    double commonHeight() {
        return commonHeight;
    }

    /** No two points of a body are farther apart. */
    double greatestSize() {
        return greatestSize;
    }

    /** No part of a body is farther than this from its place in the index, some time after the snapshot. */
    double reachMeters(double seconds) {
        return greatestSize + greatestSpeed * Math.abs(seconds);
    }
}
