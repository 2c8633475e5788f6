package org.venule.models.buildings;

import java.util.Arrays;
import org.venule.phy.propagation.Branchless;
import org.venule.phy.propagation.Links;

/**
 * One link on the map. Each thread reuses one.
 *
 * <p>A wall is cut if its ends lie on different sides of the link's line, where a corner exactly on the line counts as
 * lying to the left. So a ray through a corner fares as one just beside it. A wall that an antenna touches is cut.
 * Inside and outside follow the even-odd rule.
 */
final class Ray {
    private final double[] walls;
    private final double[] crossings;
    private double x;
    private double y;
    private double east;
    private double north;
    private double lengthMeters;

    Ray(Walls walls) {
        this.walls = walls.records();
        crossings = new double[walls.mostWalls()];
    }

    /** Where one antenna stands above the other, any tiny step tells whether they are inside a building. */
    static double eastOf(double east, double north) {
        return east == 0 && north == 0 ? 0x1p-200 : east;
    }

    void startAt(double senderX, double senderY) {
        x = senderX;
        y = senderY;
    }

    void aimAt(Links links, int link) {
        north = links.y()[link] - y;
        east = eastOf(links.x()[link] - x, north);
        lengthMeters = links.distanceMeters()[link];
    }

    /** Lists the walls of one ring of a building that the endless line cuts, for all slices. */
    void listCutWalls(int building, WallEntries entries) {
        int end = (int) walls[building + Walls.END];
        int before = Branchless.negative(side(building + Walls.CORNERS));
        for (int at = building + Walls.CORNERS + 2; at < end; at += 2) {
            int right = Branchless.negative(side(at));
            entries.offerWall(at, WallEntries.ALL_SLICES & -(right ^ before));
            before = right;
        }
    }

    /** The loss in any building, in LossUnits. In their order along the line, crossings enter and leave by turns. */
    long lossIn(int building) {
        int count = 0;
        int cuts = 0;
        for (int ring = building; ring >= 0; ring = (int) walls[ring + Walls.NEXT_RING]) {
            for (int at = ring + Walls.CORNERS + 2; at < walls[ring + Walls.END]; at += 2) {
                if (side(at - 2) < 0 != side(at) < 0) {
                    double share = side(at - 2) / (side(at - 2) - side(at));
                    double projected = (1 - share) * projected(at - 2) + share * projected(at);
                    double along = projected / (east * east + north * north);
                    cuts += along >= 0 && along <= 1 ? 1 : 0;
                    crossings[count++] = Math.max(0, Math.min(1, along));
                }
            }
        }
        Arrays.sort(crossings, 0, count);
        double inside = 0;
        for (int entry = 0; entry < count; entry += 2) {
            inside += crossings[entry + 1] - crossings[entry];
        }
        return LossUnits.of(cuts * walls[building + Walls.DB_PER_CUT]
                + inside * lengthMeters * walls[building + Walls.DB_PER_METER]);
    }

    /** Positive to the left of the line. Adding zero turns -0.0 into 0.0. */
    private double side(int at) {
        return east * (walls[at + 1] - y) - north * (walls[at] - x) + 0.0;
    }

    private double projected(int at) {
        return east * (walls[at] - x) + north * (walls[at + 1] - y);
    }
}
