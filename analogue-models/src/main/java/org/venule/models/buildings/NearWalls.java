package org.venule.models.buildings;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import org.locationtech.jts.geom.Envelope;
import org.venule.models.geometry.Circles;

/**
 * The buildings around one place, for many lines of sight from there. A line is blocked if it cuts a wall, by the rule
 * of {@link Ray}. Each thread reuses one.
 */
public final class NearWalls {
    // The fields of a building: its circle as seen from the place, and its record among the walls.
    private static final int EAST = 0;
    private static final int NORTH = 1;
    private static final int RADIUS = 2;
    private static final int RECORD = 3;
    private static final int FIELDS = 4;

    private final BuildingTree tree;
    private final Walls walls;
    private double[] near = {};
    private int end;
    private double x;
    private double y;

    /** Lines that follow each other mostly end behind the same building. */
    private int lastBlocker;

    NearWalls(BuildingTree tree) {
        this.tree = tree;
        walls = tree.walls();
    }

    /** Prepares for lines from a place that stay within a box, whose bounds are relative to that place. */
    public void gather(double fromX, double fromY, Envelope box) {
        x = fromX;
        y = fromY;
        end = 0;
        lastBlocker = 0;
        if (tree.root() >= 0) {
            visit(tree.root(), box);
        }
    }

    private void visit(int node, Envelope box) {
        double east = tree.x(node) - x;
        double north = tree.y(node) - y;
        double radius = tree.radius(node);
        if (east + radius < box.getMinX()
                || east - radius > box.getMaxX()
                || north + radius < box.getMinY()
                || north - radius > box.getMaxY()) {
            return;
        } else if (tree.isBuilding(node) == 0) {
            for (int child = tree.firstChild(node); child < tree.firstChild(node + 1); child++) {
                visit(child, box);
            }
            return;
        }
        near = DoubleArrays.grow(near, end + FIELDS);
        near[end + EAST] = east;
        near[end + NORTH] = north;
        near[end + RADIUS] = radius;
        near[end + RECORD] = tree.record(node);
        end += FIELDS;
    }

    /** Whether a wall stands on the line that goes so far east and north. */
    public boolean block(double east, double north) {
        double length = Math.sqrt(east * east + north * north);
        if (end > 0 && blocks(lastBlocker, east, north, length)) {
            return true;
        }
        for (int at = 0; at < end; at += FIELDS) {
            if (blocks(at, east, north, length)) {
                lastBlocker = at;
                return true;
            }
        }
        return false;
    }

    private boolean blocks(int at, double east, double north, double length) {
        return Circles.mayTouch(near[at + EAST], near[at + NORTH], near[at + RADIUS], east, north, length)
                && walls.isCut((int) near[at + RECORD], x, y, east, north, 0);
    }
}
