package org.venule.models.buildings;

import java.util.Arrays;
import org.venule.phy.propagation.Branchless;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.MovingLinks;
import org.venule.phy.propagation.SharedLists;
import org.venule.phy.propagation.ShortCut;

/**
 * Finds the buildings on a sender's links during a window of time; see the drawing in {@code docs/propagation.md}. One
 * thread owns an instance. It takes three steps:
 *
 * <ol>
 *   <li>The {@link BuildingSweep} drops the rays that are lost, and names the buildings that it has visited (part A).
 *   <li>Each of those is <i>paired</i> with the surviving rays that touch its circle at some time.
 *   <li>A pair's corners tell in which slices of the window the ray can cut each wall: not while both its ends lie on
 *       one side of it (part B). A link whose ends both stand still gets its exact loss instead.
 * </ol>
 *
 * <p>A point's <i>side</i> is its distance to the left of a ray, times the ray's length. Only the sides at the start
 * and at the end of the window are computed. In between, a side differs from a steady change by no more than the ray's
 * <i>slack</i>, which covers the turning of the ray, the straying of its ends, and rounding.
 */
final class BuildingSearch {
    // The fields of a surviving ray: its vector at both ends of the window, its slack between the antennas, the part of
    // that for its turning, and how far its receiver strays.
    private static final int FIRST_EAST = 0;
    private static final int FIRST_NORTH = 1;
    private static final int LAST_EAST = 2;
    private static final int LAST_NORTH = 3;
    private static final int SLACK = 4;
    private static final int TURNING = 5;
    private static final int STRAY = 6;
    private static final int FIELDS = 7;

    private static final int SLICES = WallEntries.SLICES;

    // For the links of one moment: those of a frame, or those that stand still.
    final WallEntries ofMoment = new WallEntries();
    final WallLosses losses;

    private final BuildingTree tree;
    private final double[] walls;
    private final RaysByBearing rays = new RaysByBearing();
    private final BuildingSweep sweep;
    private final WallLists.Builder lists = new WallLists.Builder();
    private final Ray ray;

    private double[] vectors = {};
    /** The rank of each link, or -1 if it is proved lost. */
    private int[] ranks = {};
    /** For each rank a list of pairs, the nearest building first. A pair is a record of the walls and the next pair. */
    private int[] firstPair = {};

    private int[] pairs = new int[1024];
    private int pairsSize;

    BuildingSearch(BuildingTree tree) {
        this.tree = tree;
        walls = tree.walls().records();
        sweep = new BuildingSweep(tree, rays);
        ray = new Ray(tree.walls());
        losses = new WallLosses(tree.walls());
    }

    /** Computes the factors of a single frame. */
    void factors(Links links, double[] into) {
        MovingLinks frame = MovingLinks.at(links);
        search(frame);
        long[] stillLosses = traceStill(frame);
        for (int link = 0; link < links.size(); link++) {
            into[link] = ranks[link] < 0 ? 0 : LossUnits.toFactor(stillLosses[link]);
        }
    }

    /** Lists the walls of the links that may survive the window, and takes the headroom of all others. */
    WallLists find(MovingLinks moving, SharedLists shared, ThreadLocal<BuildingSearch> searches) {
        Links links = moving.middle();
        double[] headroom = links.headroom();
        for (int link = 0; link < links.size(); link++) {
            headroom[link] = shared.reverseOf(link) == null ? headroom[link] : 0;
        }
        search(moving);
        long[] stillLosses = traceStill(moving);
        lists.clear();
        for (int link = 0; link < links.size(); link++) {
            ShortCut.Obstacles reverse = shared.reverseOf(link);
            if (reverse != null) {
                headroom[link] = 1;
                lists.addReverse((WallLists) reverse, shared.reverseLinks()[link]);
            } else if (ranks[link] >= 0 && !standsStill(moving, link)) {
                list(ranks[link]);
            } else if (ranks[link] < 0 || LossUnits.toFactor(stillLosses[link]) * headroom[link] < 1) {
                headroom[link] = 0;
            } else {
                lists.endStillLink(stillLosses[link]);
            }
        }
        return lists.build(searches, links.time(), 2 * moving.halfSeconds(), shared.memory());
    }

    private boolean standsStill(MovingLinks moving, int link) {
        return rays.shift == 0 && moving.shiftX(link) == 0 && moving.shiftY(link) == 0 && moving.strayMeters(link) == 0;
    }

    /** Leaves the ranks and the pairs. */
    private void search(MovingLinks moving) {
        int size = moving.middle().size();
        rays.set(moving);
        sweep.sweep();
        if (ranks.length < size) {
            ranks = new int[2 * size];
            firstPair = new int[ranks.length];
            vectors = new double[FIELDS * ranks.length];
        }
        Arrays.fill(ranks, 0, size, -1);
        for (int word = 0; word < rays.wrap / Long.SIZE; word++) {
            for (long bits = sweep.alive[word]; bits != 0; bits &= bits - 1) {
                describe(moving, Long.SIZE * word + Long.numberOfTrailingZeros(bits));
            }
        }
        pairsSize = 2;
        int[] visits = sweep.entries;
        for (int at = sweep.visitedCount - 1; at >= 0; at--) {
            int entry = sweep.visited[at];
            pair(
                    visits[entry + BuildingSweep.NODE],
                    visits[entry + BuildingSweep.FROM],
                    visits[entry + BuildingSweep.TO]);
        }
        ray.startAt(rays.senderX, rays.senderY);
    }

    private void describe(MovingLinks moving, int rank) {
        int link = rays.links[rank];
        ranks[link] = rank;
        firstPair[rank] = 0;
        double east = moving.middle().x()[link] - rays.senderX;
        double north = moving.middle().y()[link] - rays.senderY;
        double eastward = moving.shiftX(link) - rays.shiftX;
        double northward = moving.shiftY(link) - rays.shiftY;
        int at = FIELDS * rank;
        vectors[at + FIRST_EAST] = east - eastward;
        vectors[at + FIRST_NORTH] = north - northward;
        vectors[at + LAST_EAST] = east + eastward;
        vectors[at + LAST_NORTH] = north + northward;
        vectors[at + TURNING] = Math.abs(eastward * rays.shiftY - northward * rays.shiftX);
        vectors[at + STRAY] = moving.strayMeters(link);
        vectors[at + SLACK] = vectors[at + TURNING]
                + (Building.SLACK_METERS + Math.max(moving.strayMeters(link), rays.senderStray))
                        * (rays.longest[rank] + 1);
    }

    /** Pairs a building with the surviving rays of a range that touch its circle at some time. */
    private void pair(int building, int from, int to) {
        if (pairs.length < pairsSize + 2 * (to - from) + 2) {
            pairs = Arrays.copyOf(pairs, 2 * (pairsSize + 2 * (to - from)));
        }
        double east = tree.x(building) - rays.senderX;
        double north = tree.y(building) - rays.senderY;
        double radius = tree.radius(building);
        double near = Math.sqrt(east * east + north * north) - radius - rays.shift;
        double firstX = east + rays.shiftX;
        double firstY = north + rays.shiftY;
        double lastX = east - rays.shiftX;
        double lastY = north - rays.shiftY;
        int record = tree.record(building);
        int end = pairsSize;
        for (int first = from & -Long.SIZE; first < to; first += Long.SIZE) {
            for (long bits = rays.select(sweep.alive, first, from, to); bits != 0; bits &= bits - 1) {
                int rank = (first & rays.wrap - 1) + Long.numberOfTrailingZeros(bits);
                int at = FIELDS * rank;
                double firstSide = vectors[at + FIRST_EAST] * firstY - vectors[at + FIRST_NORTH] * firstX;
                double lastSide = vectors[at + LAST_EAST] * lastY - vectors[at + LAST_NORTH] * lastX;
                // Twice the least distance from zero of the values between the two.
                double gap = Math.abs(firstSide + lastSide) - Math.abs(firstSide - lastSide);
                double length = rays.longest[rank];
                int touches = Branchless.negative(gap - 2 * (radius * length + vectors[at + SLACK]))
                        & Branchless.negative(near - length);
                int before = firstPair[rank];
                pairs[end] = record;
                pairs[end + 1] = before;
                firstPair[rank] = before + (end - before & -touches);
                end += 2 * touches;
            }
        }
        pairsSize = end;
    }

    /** The losses of the surviving links whose ends both stand still. */
    private long[] traceStill(MovingLinks moving) {
        Links links = moving.middle();
        ofMoment.size = 0;
        for (int link = 0; rays.shift == 0 && link < links.size(); link++) {
            if (ranks[link] >= 0 && standsStill(moving, link)) {
                ray.aimAt(links, link);
                ofMoment.beginLink(link);
                listCutWalls(ranks[link]);
            }
        }
        return losses.of(links, ofMoment);
    }

    private void listCutWalls(int rank) {
        for (int pair = firstPair[rank]; pair != 0; pair = pairs[pair + 1]) {
            for (int ring = pairs[pair];
                    ring >= 0 && ofMoment.beginBuilding(walls, ring, WallEntries.ALL_SLICES);
                    ring = nextRing(ring)) {
                ray.listCutWalls(ring, ofMoment);
            }
        }
    }

    private void list(int rank) {
        int live = Quarters.sixteenths(rays.rays[RaysByBearing.FIELDS * rank + RaysByBearing.HEADROOM]);
        for (int pair = firstPair[rank]; pair != 0; pair = pairs[pair + 1]) {
            for (int ring = pairs[pair];
                    ring >= 0 && lists.entries.beginBuilding(walls, ring, live);
                    ring = nextRing(ring)) {
                listWalls(FIELDS * rank, ring, live);
            }
        }
        lists.endMovingLink(live);
    }

    private int nextRing(int ring) {
        return (int) walls[ring + Walls.NEXT_RING];
    }

    /** Lists each wall of a ring for the live slices in which its ends may lie on different sides of a ray. */
    private void listWalls(int at, int building, int live) {
        double firstEast = vectors[at + FIRST_EAST];
        double firstNorth = vectors[at + FIRST_NORTH];
        double eastward = vectors[at + LAST_EAST] - firstEast;
        double northward = vectors[at + LAST_NORTH] - firstNorth;
        // What the sender's own movement adds to each side.
        double first = firstEast * rays.shiftY - firstNorth * rays.shiftX;
        double change = vectors[at + LAST_NORTH] * rays.shiftX - vectors[at + LAST_EAST] * rays.shiftY - first;
        double slack = slackAt(at, building);
        int end = (int) walls[building + Walls.END];
        int before = -1;
        for (int corner = building + Walls.CORNERS; corner < end; corner += 2) {
            double x = walls[corner] - rays.senderX;
            double y = walls[corner + 1] - rays.senderY;
            int sides = sureSides(firstEast * y - firstNorth * x + first, eastward * y - northward * x + change, slack);
            int same = sides & before;
            lists.entries.offerWall(corner, corner == building + Walls.CORNERS ? 0 : live & ~(same | same >>> SLICES));
            before = sides;
        }
    }

    /** A building may reach beyond an antenna, where the straying of the other moves the line all the more. */
    private double slackAt(int at, int building) {
        double x = walls[building + Walls.CORNERS] - rays.senderX;
        double y = walls[building + Walls.CORNERS + 1] - rays.senderY;
        double pastX = x - (vectors[at + FIRST_EAST] + vectors[at + LAST_EAST]) / 2;
        double pastY = y - (vectors[at + FIRST_NORTH] + vectors[at + LAST_NORTH]) / 2;
        double more = walls[building + Walls.SPAN] + rays.greatestShift + 1;
        return vectors[at + TURNING]
                + (vectors[at + STRAY] + Building.SLACK_METERS) * (Math.sqrt(x * x + y * y) + more)
                + (rays.senderStray + Building.SLACK_METERS) * (Math.sqrt(pastX * pastX + pastY * pastY) + more);
    }

    /**
     * The slices during all of which a corner is sure to lie on the right, and in the high half those for the left.
     *
     * @param side at the start of the window, during which it grows by {@code change}
     */
    private static int sureSides(double side, double change, double slack) {
        int falls = Branchless.negative(change);
        // A little more slope spares a division by zero, and a little more slack covers that.
        double perSide = SLICES / (Math.abs(change) + 0.01 * slack);
        double toCross = Double.longBitsToDouble(Double.doubleToRawLongBits(-side) ^ (long) falls << 63);
        int before = Math.max(0, Math.min(SLICES, (int) ((toCross - 1.01 * slack) * perSide)));
        int after = Math.max(0, Math.min(SLICES, (int) ((toCross + 1.01 * slack) * perSide + 1)));
        return Integer.rotateLeft((1 << before) - 1 | -2 << SLICES - 1 + after, SLICES * falls);
    }
}
