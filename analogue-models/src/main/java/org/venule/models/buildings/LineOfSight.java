package org.venule.models.buildings;

/**
 * Tells whether a wall stands between two points on the ground. It stops at the first that it finds, so it is much
 * cheaper than a loss. A line that only touches a wall may count either way. Any thread may ask.
 */
public final class LineOfSight {
    private final BuildingTree tree;
    private final double[] walls;

    LineOfSight(BuildingTree tree) {
        this.tree = tree;
        walls = tree.walls().records();
    }

    public boolean isBlocked(double fromX, double fromY, double toX, double toY) {
        double east = toX - fromX;
        double north = toY - fromY;
        double length = Math.sqrt(east * east + north * north);
        return tree.root() >= 0
                && length > 0
                && isBlockedWithin(tree.root(), fromX, fromY, east / length, north / length, length);
    }

    /** @param east with {@code north}, a vector of length 1 */
    private boolean isBlockedWithin(int node, double x, double y, double east, double north, double length) {
        double radius = tree.radius(node);
        double along = (tree.x(node) - x) * east + (tree.y(node) - y) * north;
        double aside = (tree.y(node) - y) * east - (tree.x(node) - x) * north;
        if (Math.abs(aside) > radius || along < -radius || along > length + radius) {
            return false;
        } else if (tree.isBuilding(node) == 1) {
            return cutsWall(tree.record(node), x, y, east, north, length);
        }
        for (int child = tree.firstChild(node); child < tree.firstChild(node + 1); child++) {
            if (isBlockedWithin(child, x, y, east, north, length)) {
                return true;
            }
        }
        return false;
    }

    private boolean cutsWall(int building, double x, double y, double east, double north, double length) {
        for (int ring = building; ring >= 0; ring = (int) walls[ring + Walls.NEXT_RING]) {
            double lastAside = 0;
            double lastAlong = 0;
            for (int at = ring + Walls.CORNERS; at < walls[ring + Walls.END]; at += 2) {
                double aside = (walls[at + 1] - y) * east - (walls[at] - x) * north;
                double along = (walls[at] - x) * east + (walls[at + 1] - y) * north;
                if (at > ring + Walls.CORNERS && aside > 0 != lastAside > 0) {
                    double cut = lastAlong + (along - lastAlong) * lastAside / (lastAside - aside);
                    if (cut > 0 && cut < length) {
                        return true;
                    }
                }
                lastAside = aside;
                lastAlong = along;
            }
        }
        return false;
    }
}
