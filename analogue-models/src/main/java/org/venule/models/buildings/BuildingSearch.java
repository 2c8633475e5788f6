package org.venule.models.buildings;

import java.util.Arrays;
import org.venule.models.geometry.Branchless;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.MovingLinks;

/**
 * Finds the buildings on a sender's links during a window of time; see the drawing in {@code docs/propagation.md}. One
 * thread owns an instance. It takes three steps:
 *
 * <ol>
 *   <li>The {@link BuildingSweep} drops the rays that are lost, and names the buildings that it has visited (part A).
 *   <li>Each of those is <i>paired</i> with the surviving rays that touch its circle at some time.
 *   <li>A pair's corners tell in which slices of the window the ray can cut the building: not while all of them lie on
 *       one side of it (part B). A link whose ends both stand still gets its exact loss instead.
 * </ol>
 *
 * <p>A point's <i>side</i> is its distance to the left of a ray, times the ray's length. Only the sides at the start
 * and at the end of the window are computed. In between, a side differs from a steady change by no more than the ray's
 * <i>slack</i>, which covers the turning of the ray, the straying of its ends, and rounding.
 */
final class BuildingSearch {
    // The fields of a surviving ray: its vector at both ends of the window, and its slack.
    private static final int FIRST_EAST = 0;
    private static final int FIRST_NORTH = 1;
    private static final int LAST_EAST = 2;
    private static final int LAST_NORTH = 3;
    private static final int SLACK = 4;
    private static final int FIELDS = 5;

    private final BuildingTree tree;
    private final double[] walls;
    private final RaysByBearing rays = new RaysByBearing();
    private final BuildingSweep sweep;
    final Ray ray;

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
    }

    /** Computes the factors of a single frame. */
    void factors(Links links, double[] into) {
        search(MovingLinks.at(links));
        for (int link = 0; link < links.size(); link++) {
            into[link] = ranks[link] < 0 ? 0 : trace(links, link);
        }
    }

    /** Lists the buildings of the links that may survive the window, and takes the headroom of all others. */
    BuildingLists find(MovingLinks moving, ThreadLocal<BuildingSearch> searches) {
        Links links = moving.middle();
        int survivors = search(moving);
        double[] headroom = links.headroom();
        BuildingLists.Builder lists = new BuildingLists.Builder(survivors, pairsSize / 2);
        for (int link = 0; link < links.size(); link++) {
            if (ranks[link] < 0) {
                headroom[link] = 0;
            } else if (rays.shift > 0
                    || moving.shiftX(link) != 0
                    || moving.shiftY(link) != 0
                    || moving.strayMeters(link) > 0) {
                list(ranks[link], lists);
            } else {
                double factor = trace(links, link);
                if (factor * headroom[link] < 1) {
                    headroom[link] = 0;
                } else {
                    lists.endStillLink(factor);
                }
            }
        }
        return lists.build(searches, links.time(), 2 * moving.halfSeconds());
    }

    /** Leaves the ranks and the pairs, and returns how many links survive. */
    private int search(MovingLinks moving) {
        int size = moving.middle().size();
        rays.set(moving);
        sweep.sweep();
        if (ranks.length < size) {
            ranks = new int[2 * size];
            firstPair = new int[ranks.length];
            vectors = new double[FIELDS * ranks.length];
        }
        Arrays.fill(ranks, 0, size, -1);
        int survivors = 0;
        for (int word = 0; word < rays.wrap / Long.SIZE; word++) {
            for (long bits = sweep.alive[word]; bits != 0; bits &= bits - 1, survivors++) {
                describe(moving, Long.SIZE * word + Long.numberOfTrailingZeros(bits));
            }
        }
        pairsSize = 2;
        int[] entries = sweep.entries;
        for (int at = sweep.visitedCount - 1; at >= 0; at--) {
            int entry = sweep.visited[at];
            pair(
                    entries[entry + BuildingSweep.NODE],
                    entries[entry + BuildingSweep.FROM],
                    entries[entry + BuildingSweep.TO]);
        }
        ray.startAt(rays.senderX, rays.senderY);
        return survivors;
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
        vectors[at + SLACK] = Math.abs(eastward * rays.shiftY - northward * rays.shiftX)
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

    /** The factor of a link that does not move. */
    private double trace(Links links, int link) {
        ray.aimAt(links, link);
        for (int pair = firstPair[ranks[link]]; pair != 0 && !ray.isLost(); pair = pairs[pair + 1]) {
            ray.cross(pairs[pair]);
        }
        return ray.factor();
    }

    private void list(int rank, BuildingLists.Builder lists) {
        int live = Quarters.sixteenths(rays.rays[RaysByBearing.FIELDS * rank + RaysByBearing.HEADROOM]);
        for (int pair = firstPair[rank]; pair != 0; pair = pairs[pair + 1]) {
            lists.offer(pairs[pair], live & slicesTouched(FIELDS * rank, pairs[pair]));
        }
        lists.endMovingLink(live);
    }

    /** The slices of the window in which a ray's line may have corners of a building on both sides. */
    private int slicesTouched(int at, int record) {
        double firstEast = vectors[at + FIRST_EAST];
        double firstNorth = vectors[at + FIRST_NORTH];
        double lastEast = vectors[at + LAST_EAST];
        double lastNorth = vectors[at + LAST_NORTH];
        double firstLeast = Double.MAX_VALUE;
        double firstMost = -Double.MAX_VALUE;
        double lastLeast = Double.MAX_VALUE;
        double lastMost = -Double.MAX_VALUE;
        int end = (int) walls[record + Walls.END];
        for (int corner = record + Walls.CORNERS + 2; corner < end; corner += 2) {
            double x = walls[corner] - rays.senderX;
            double y = walls[corner + 1] - rays.senderY;
            double firstSide = firstEast * y - firstNorth * x;
            double lastSide = lastEast * y - lastNorth * x;
            firstLeast = Math.min(firstLeast, firstSide);
            firstMost = Math.max(firstMost, firstSide);
            lastLeast = Math.min(lastLeast, lastSide);
            lastMost = Math.max(lastMost, lastSide);
        }
        // What the sender's own movement adds to each side.
        double first = firstEast * rays.shiftY - firstNorth * rays.shiftX;
        double last = lastNorth * rays.shiftX - lastEast * rays.shiftY;
        double slack = vectors[at + SLACK];
        int allLeft = BuildingLists.slicesAboveZero(firstLeast + first - slack, lastLeast + last - slack);
        int allRight = BuildingLists.slicesAboveZero(-firstMost - first - slack, -lastMost - last - slack);
        return ~(allLeft | allRight);
    }
}
