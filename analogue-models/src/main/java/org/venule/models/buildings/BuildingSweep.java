package org.venule.models.buildings;

import static org.venule.models.buildings.BearingRanges.TURN;
import static org.venule.models.buildings.BearingRanges.bearing;
import static org.venule.models.buildings.RaysByBearing.FIELDS;
import static org.venule.models.buildings.RaysByBearing.GREATEST_BEARING;
import static org.venule.models.buildings.RaysByBearing.HEADROOM;
import static org.venule.models.buildings.RaysByBearing.LEAST_BEARING;
import static org.venule.models.buildings.RaysByBearing.SHORTEST;

import java.util.Arrays;
import org.venule.phy.propagation.Branchless;

/**
 * Proves rays lost, for all of a sender's rays at once: part A of the drawing in {@code docs/propagation.md}. It is
 * hierarchical occlusion culling (Greene, Kass and Miller, SIGGRAPH 1993). One thread owns an instance.
 *
 * <p>The sweep goes outward, ring by ring. A ray is <i>alive</i> until it is proved lost, and <i>open</i> while it is
 * alive and the sweep has not passed its receiver. A node of the {@link BuildingTree} waits in the ring in which its
 * circle begins, and is entered only if an open ray points at it. So every building that a surviving ray can touch is
 * visited, and few others are.
 *
 * <p>Each building that is visited casts the shadow of a chord between two of its corners. A ray through the chord cuts
 * the outline at least twice, whatever its shape, and loses that much of its headroom. Everything moves during a window
 * (part B), so a ray has a headroom for each quarter, and loses only in the quarters that it spends wholly in the
 * shadow. It is lost when all four are spent.
 */
final class BuildingSweep {
    // An entry is a node that waits in a ring: the node, the ranks of the rays that point at it, and the ring's next
    // entry.
    static final int NODE = 0;
    static final int FROM = 1;
    static final int TO = 2;
    private static final int NEXT = 3;
    private static final int ENTRY = 4;
    /** Ends a list. No entry begins here. */
    private static final int NONE = 0;

    private static final int RINGS = 64;

    private final BuildingTree tree;
    private final double[] walls;
    private final RaysByBearing rays;
    private final int[] firstEntryOfRing = new int[RINGS];
    private final int[] firstRayOfRing = new int[RINGS];
    private final BearingRanges rightEnd = new BearingRanges();
    private final BearingRanges leftEnd = new BearingRanges();
    private int[] nextRay = {};
    private long[] open = {};
    private int size;
    private int ring;
    private double ringsPerMeter;
    /** The inner nodes that are about to be entered. */
    private int[] entered = new int[256];
    /** Is stored only to keep the compiler from dropping the reads that fill the cache. */
    private double prefetchSink;

    int[] entries = new int[ENTRY * entered.length];
    /** The entries of the buildings that were visited, roughly the nearest first. */
    int[] visited = new int[entered.length];

    int visitedCount;
    /** The rays that are not proved lost. */
    long[] alive = {};

    BuildingSweep(BuildingTree tree, RaysByBearing rays) {
        this.tree = tree;
        this.rays = rays;
        walls = tree.walls().records();
    }

    void sweep() {
        open = rays.fill(open);
        alive = rays.fill(alive);
        ringsPerMeter = (RINGS - 1) / rays.greatestLength;
        sortRaysIntoRings();
        Arrays.fill(firstEntryOfRing, NONE);
        size = ENTRY;
        visitedCount = 0;
        ring = 0;
        enqueue(Math.max(0, tree.root()), tree.root() + 1);
        for (; ring < RINGS; ring++) {
            while (firstEntryOfRing[ring] != NONE) {
                visitRing();
            }
            for (int rank = firstRayOfRing[ring]; rank >= 0; rank = nextRay[rank]) {
                open[rank >> 6] &= ~(1L << rank);
            }
        }
    }

    private void sortRaysIntoRings() {
        if (nextRay.length < rays.count) {
            nextRay = new int[2 * rays.count];
        }
        Arrays.fill(firstRayOfRing, -1);
        for (int rank = 0; rank < rays.count; rank++) {
            int own = (int) (rays.longest[rank] * ringsPerMeter);
            nextRay[rank] = firstRayOfRing[own];
            firstRayOfRing[own] = rank;
        }
    }

    /** A city does not fit the cache, so each step is taken for all entries: their waits for memory then overlap. */
    private void visitRing() {
        int firstBuilding = visitedCount;
        int buildings = visitedCount;
        int inner = 0;
        for (int entry = firstEntryOfRing[ring]; entry != NONE; entry = entries[entry + NEXT]) {
            int isMet = isAnyOpen(entries[entry + FROM], entries[entry + TO]);
            int isBuilding = tree.isBuilding(entries[entry + NODE]);
            visited[buildings] = entry;
            entered[inner] = entries[entry + NODE];
            buildings += isMet & isBuilding;
            inner += isMet & ~isBuilding;
        }
        firstEntryOfRing[ring] = NONE;
        visitedCount = buildings;
        double sum = 0;
        for (int at = 0; at < inner; at++) {
            int child = tree.firstChild(entered[at]);
            sum += tree.x(child) + tree.x(tree.firstChild(entered[at] + 1) - 1);
        }
        for (int at = firstBuilding; at < buildings; at++) {
            sum += tree.walls().touch(tree.record(entries[visited[at] + NODE]));
        }
        prefetchSink = sum;
        for (int at = firstBuilding; at < buildings; at++) {
            castShadow(entries[visited[at] + NODE]);
        }
        for (int at = 0; at < inner; at++) {
            enqueue(tree.firstChild(entered[at]), tree.firstChild(entered[at] + 1));
        }
    }

    /** 1 or 0. */
    private int isAnyOpen(int from, int to) {
        long any = 0;
        for (int first = from & -Long.SIZE; first < to; first += Long.SIZE) {
            any |= rays.select(open, first, from, to);
        }
        return (int) ((any | -any) >>> 63);
    }

    /** Puts nodes into the ring in which they begin, with the rays between their tangents. */
    private void enqueue(int firstNode, int endNode) {
        if (entries.length < size + ENTRY * BuildingTree.CHILDREN) {
            entries = Arrays.copyOf(entries, 2 * entries.length);
            entered = Arrays.copyOf(entered, 2 * entered.length);
            visited = Arrays.copyOf(visited, entered.length);
        }
        for (int node = firstNode; node < endNode; node++) {
            double east = tree.x(node) - rays.senderX;
            double north = tree.y(node) - rays.senderY;
            double radius = tree.radius(node) + rays.greatestShift;
            double distance = Math.sqrt(east * east + north * north);
            double near = distance - radius;
            double sum = Math.abs(east) + Math.abs(north);
            // At most how far the circle's tangents are from its centre's bearing, in quarter turns.
            double turn = distance * radius / (sum * (sum - 1.415 * radius));
            int from = 0;
            int to = rays.count;
            if (turn > 0 && turn < 1.9) {
                int centre = bearing(east, north);
                int spread = Branchless.round(turn * (TURN / 4)) + 2;
                from = rays.from(centre - spread & TURN - 1);
                to = rays.to(centre - spread & TURN - 1, centre + spread & TURN - 1);
            }
            int own = Math.max(ring, (int) (near * ringsPerMeter));
            if (own < RINGS) {
                entries[size + NODE] = node;
                entries[size + FROM] = from;
                entries[size + TO] = to;
                entries[size + NEXT] = firstEntryOfRing[own];
                firstEntryOfRing[own] = size;
                size += ENTRY;
            }
        }
    }

    /**
     * Finds the chord that looks widest from the sender, and the bearings of its right and left end in each quarter.
     */
    private void castShadow(int building) {
        double east = tree.x(building) - rays.senderX;
        double north = tree.y(building) - rays.senderY;
        double distance = Math.sqrt(east * east + north * north);
        double reach = tree.radius(building) + rays.shift;
        if (distance <= 1.01 * reach) {
            // Only a building that lies wholly ahead is sure to have both cuts ahead.
            return;
        }
        int record = tree.record(building);
        double perSquare = 1 / (distance * reach);
        long chord = tree.walls().widestChord(record, -north * perSquare, east * perSquare);
        double rightX = walls[(int) (chord >> Integer.SIZE)] - rays.senderX;
        double rightY = walls[(int) (chord >> Integer.SIZE) + 1] - rays.senderY;
        double leftX = walls[(int) chord] - rays.senderX;
        double leftY = walls[(int) chord + 1] - rays.senderY;
        int right = bearing(rightX, rightY);
        int left = BearingRanges.near(right, bearing(leftX, leftY));
        if (right < left
                && rightEnd.set(right, rightX, rightY, -rays.shiftX, -rays.shiftY, rays.senderStray)
                && leftEnd.set(left, leftX, leftY, -rays.shiftX, -rays.shiftY, rays.senderStray)) {
            int loss = (int) (2 * RaysByBearing.UNITS_PER_DB * walls[record + Walls.DB_PER_CUT]);
            shade(
                    right - 2 * Math.abs(rightEnd.eighth),
                    left + 2 * Math.abs(leftEnd.eighth),
                    (int) (distance + reach),
                    Math.min(Quarters.LIMIT, loss));
        }
    }

    /**
     * Takes a loss from the open rays in the chord's shadow.
     *
     * @param least with {@code most} the bearings between which such rays lie at the middle of the window
     * @param far a ray must be longer than this to pass the building
     */
    private void shade(int least, int most, long far, int loss) {
        int from = rays.from(least & TURN - 1);
        int to = rays.to(least & TURN - 1, most & TURN - 1);
        long[] ray = rays.rays;
        int rightEighth = rightEnd.eighth;
        int leftEighth = leftEnd.eighth;
        for (int first = from & -Long.SIZE; first < to; first += Long.SIZE) {
            // A shadow may span the bearing 0. Whole turns are added so that rays and chord can be compared.
            long turns = Quarters.all((least & -TURN) + (first < rays.wrap ? 0 : TURN));
            long afterRight = Quarters.SIGNS + turns - rightEnd.greatest;
            long beforeLeft = Quarters.SIGNS - turns + leftEnd.least;
            int word = (first & rays.wrap - 1) >> 6;
            long lost = 0;
            for (long bits = rays.select(open, first, from, to); bits != 0; bits &= bits - 1) {
                int at = FIELDS * (Long.SIZE * word + Long.numberOfTrailingZeros(bits));
                int eighth = (int) ray[at + RaysByBearing.EIGHTH];
                // For each quarter: the ray stays left of the right end, right of the left end, and is long enough.
                long isCut = (afterRight + ray[at + LEAST_BEARING] - Quarters.all(Math.abs(eighth - rightEighth)))
                        & (beforeLeft - ray[at + GREATEST_BEARING] - Quarters.all(Math.abs(eighth - leftEighth)))
                        & far - ray[at + SHORTEST] >> 63;
                long headroom = ray[at + HEADROOM] - Quarters.where(isCut & ray[at + HEADROOM], loss);
                ray[at + HEADROOM] = headroom;
                lost |= bits & -bits & Quarters.isNone(headroom);
            }
            open[word] &= ~lost;
            alive[word] &= ~lost;
        }
    }
}
