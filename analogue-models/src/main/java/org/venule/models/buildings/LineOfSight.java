package org.venule.models.buildings;

import org.venule.models.geometry.Circles;

/**
 * Tells whether a wall stands between two points on the ground. It stops at the first that it finds, so it is much
 * cheaper than a loss. A wall that an end touches does not count, so a mast may hang on one. A corner exactly on the
 * line counts as lying to its right. Any thread may ask.
 */
public final class LineOfSight {
    private static final double TOUCH_METERS = 1e-6;

    private final BuildingTree tree;

    LineOfSight(BuildingTree tree) {
        this.tree = tree;
    }

    public boolean isBlocked(double fromX, double fromY, double toX, double toY) {
        double east = fromX - toX;
        double north = fromY - toY;
        double length = Math.sqrt(east * east + north * north);
        return tree.root() >= 0 && length > 0 && isBlockedWithin(tree.root(), toX, toY, east, north, length);
    }

    private boolean isBlockedWithin(int node, double x, double y, double east, double north, double length) {
        if (!Circles.mayTouch(tree.x(node) - x, tree.y(node) - y, tree.radius(node), east, north, length)) {
            return false;
        } else if (tree.isBuilding(node) == 1) {
            return tree.walls().isCut(tree.record(node), x, y, east, north, TOUCH_METERS * length);
        }
        for (int child = tree.firstChild(node); child < tree.firstChild(node + 1); child++) {
            if (isBlockedWithin(child, x, y, east, north, length)) {
                return true;
            }
        }
        return false;
    }
}
