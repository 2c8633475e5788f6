package org.venule.models.sensors;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.locationtech.jts.geom.Envelope;
import org.venule.core.app.Detection;
import org.venule.core.app.Node.Position;
import org.venule.core.app.Sensor;
import org.venule.models.buildings.NearWalls;
import org.venule.models.geometry.Circles;
import org.venule.models.geometry.StripIndex;

/**
 * Finds what can be seen from one place. It gathers the bodies and buildings around it once, and then holds each line
 * against their circles, beginning with the one that has blocked the last line. Each thread reuses one.
 */
final class SightSearch {
    /** Where a sensor is, and the unit vector along the middle of its field. */
    record Eye(double x, double y, double height, double axisX, double axisY) {}

    // The fields of a body that hides others: its circle as seen from the eye, and its slot in the scene.
    private static final int EAST = 0;
    private static final int NORTH = 1;
    private static final int RADIUS = 2;
    private static final int SLOT = 3;
    private static final int FIELDS = 4;

    private final NearWalls walls;

    /** Holds the eye and all gathered bodies, relative to the eye. */
    private final Envelope extent = new Envelope();

    /** The number of each gathered body's owner in the high half, and its slot in the low one. */
    private long[] targets = {};

    private int targetCount;
    private double[] blockers = {};
    private int blockersEnd;
    private int lastBlocker;

    SightSearch(NearWalls walls) {
        this.walls = walls;
    }

    /** The objects in sight, ascending by their numbers. The sensor's own neither hides nor is seen. */
    List<Detection> inSight(StepScene scene, Sensor sensor, Eye eye, int own) {
        double range = sensor.rangeMeters();
        gather(scene, eye, range, own);
        if (sensor.isOccluded() && targetCount > 0) {
            walls.gather(eye.x, eye.y, extent);
        }
        Arrays.sort(targets, 0, targetCount);
        double leastCosine =
                sensor.fieldOfViewRadians() < 2 * Math.PI ? FastMath.cos(sensor.fieldOfViewRadians() / 2) : -2;
        List<Detection> seen = new ArrayList<>();
        int lastSeen = Detection.NO_OBJECT;
        for (int target = 0; target < targetCount; target++) {
            BodyBox box = scene.boxes[(int) targets[target]];
            int object = (int) (targets[target] >> Integer.SIZE);
            for (int point = 0; point < BodyBox.POINTS && object != lastSeen; point++) {
                double east = box.pointX(point) - eye.x;
                double north = box.pointY(point) - eye.y;
                double length = Math.sqrt(east * east + north * north);
                if (length <= range
                        && east * eye.axisX + north * eye.axisY >= leastCosine * length
                        && !(sensor.isOccluded()
                                && (bodiesBlock(scene, eye, object, east, north, length)
                                        || walls.block(east, north)))) {
                    seen.add(box.owner());
                    lastSeen = object;
                }
            }
        }
        return seen;
    }

    /** Whether no wall lies on a line along the ground, and no vehicle but {@code own} and those at its end. */
    boolean isClear(StepScene scene, Position from, Position to, int own) {
        double east = to.x() - from.x();
        double north = to.y() - from.y();
        gather(scene, new Eye(from.x(), from.y(), 0, 1, 0), from.distanceTo(to), own);
        IntSet atEnd = new IntArraySet();
        IntSet inTheWay = new IntArraySet();
        for (int at = 0; at < blockersEnd; at += FIELDS) {
            BodyBox box = scene.boxes[(int) blockers[at + SLOT]];
            if (box.touches(to)) {
                atEnd.add(box.owner().object());
            } else if (box.blocks(from.x(), from.y(), 0, east, north)) {
                inTheWay.add(box.owner().object());
            }
        }
        extent.init(0, east, 0, north);
        walls.gather(from.x(), from.y(), extent);
        return atEnd.containsAll(inTheWay) && !walls.block(east, north);
    }

    private void gather(StepScene scene, Eye eye, double range, int own) {
        targetCount = 0;
        blockersEnd = 0;
        lastBlocker = 0;
        extent.init(0, 0, 0, 0);
        StripIndex index = scene.index;
        double reach = range + scene.greatestRadius;
        for (int strip = index.strip(eye.y - reach); strip <= index.strip(eye.y + reach); strip++) {
            int end = index.endSlot(strip, eye.x + reach);
            for (int slot = index.firstSlot(strip, eye.x - reach); slot < end; slot++) {
                BodyBox box = scene.boxes[slot];
                double east = box.x() - eye.x;
                double north = box.y() - eye.y;
                double furthest = range + box.radius();
                if (east * east + north * north <= furthest * furthest
                        && box.owner().object() != own) {
                    add(box, slot, east, north);
                }
            }
        }
    }

    private void add(BodyBox box, int slot, double east, double north) {
        targets = LongArrays.grow(targets, targetCount + 1);
        targets[targetCount++] = (long) box.owner().object() << Integer.SIZE | slot;
        extent.expandToInclude(east - box.radius(), north - box.radius());
        extent.expandToInclude(east + box.radius(), north + box.radius());
        if (!box.owner().truth().isPerson()) {
            blockers = DoubleArrays.grow(blockers, blockersEnd + FIELDS);
            blockers[blockersEnd + EAST] = east;
            blockers[blockersEnd + NORTH] = north;
            blockers[blockersEnd + RADIUS] = box.radius();
            blockers[blockersEnd + SLOT] = slot;
            blockersEnd += FIELDS;
        }
    }

    private boolean bodiesBlock(StepScene scene, Eye eye, int target, double east, double north, double length) {
        // One turn through all of them, from the last blocker on.
        for (int tried = 0, at = lastBlocker; tried < blockersEnd; tried += FIELDS) {
            if (Circles.mayTouch(
                    blockers[at + EAST], blockers[at + NORTH], blockers[at + RADIUS], east, north, length)) {
                BodyBox box = scene.boxes[(int) blockers[at + SLOT]];
                if (box.owner().object() != target && box.blocks(eye.x, eye.y, eye.height, east, north)) {
                    lastBlocker = at;
                    return true;
                }
            }
            at = at + FIELDS == blockersEnd ? 0 : at + FIELDS;
        }
        return false;
    }
}
