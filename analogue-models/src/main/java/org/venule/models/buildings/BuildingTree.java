package org.venule.models.buildings;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HilbertEncoder;

/**
 * Circles around buildings and around groups of them, such as the one at the right of part A of the drawing in {@code
 * docs/propagation.md}. Immutable.
 *
 * <p>The first <i>nodes</i> are the buildings, in their order along a Hilbert curve, so that neighbours in the order
 * are neighbours on the map (Kamel and Faloutsos, CIKM 1993). Each further level has a circle around every four nodes
 * of the level before, up to one around all. Circles are floats, to fill fewer cache lines, and are rounded outward.
 */
final class BuildingTree {
    static final int CHILDREN = 4;

    private static final int HILBERT_LEVEL = 15;

    private final int buildings;
    private final Walls walls;
    /** x, y and radius of each node, and its first child or the start of its walls as the bits of an int. */
    private final int[] nodes;

    private int count;

    BuildingTree(List<Building> unsorted) {
        List<Building> sorted = alongHilbertCurve(unsorted);
        buildings = sorted.size();
        walls = new Walls(sorted);
        int[] room = new int[4 * (2 * buildings + 2)];
        for (int building = 0; building < buildings; building++) {
            add(room, sorted.subList(building, building + 1), walls.start(building));
        }
        int firstChild = 0;
        for (int leaves = CHILDREN; count - firstChild > 1; leaves *= CHILDREN) {
            int levelEnd = count;
            for (int first = 0; first < buildings; first += leaves, firstChild += CHILDREN) {
                add(room, sorted.subList(first, Math.min(buildings, first + leaves)), firstChild);
            }
            firstChild = levelEnd;
        }
        room[4 * count + 3] = firstChild;
        nodes = Arrays.copyOf(room, 4 * count + 4);
    }

    private static List<Building> alongHilbertCurve(List<Building> buildings) {
        Envelope map = new Envelope();
        buildings.forEach(building -> map.expandToInclude(building.box()));
        // A square, so that the curve's cells are squares too.
        map.expandToInclude(map.getMinX() + map.maxExtent() + 1, map.getMinY() + map.maxExtent() + 1);
        HilbertEncoder curve = new HilbertEncoder(HILBERT_LEVEL, map);
        long[] keys = new long[buildings.size()];
        Arrays.setAll(keys, at -> (long) curve.encode(buildings.get(at).box()) << Integer.SIZE | at);
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToObj(key -> buildings.get((int) key)).toList();
    }

    private void add(int[] room, List<Building> members, int link) {
        Envelope box = new Envelope();
        for (Building member : members) {
            box.expandToInclude(member.box());
        }
        float x = (float) ((box.getMinX() + box.getMaxX()) / 2);
        float y = (float) ((box.getMinY() + box.getMaxY()) / 2);
        double farthest = 0;
        for (Building member : members) {
            farthest = Math.max(farthest, member.farthestSquared(x, y));
        }
        int at = 4 * count++;
        room[at] = Float.floatToRawIntBits(x);
        room[at + 1] = Float.floatToRawIntBits(y);
        room[at + 2] = Float.floatToRawIntBits(Math.nextUp((float) (Math.sqrt(farthest) + Building.SLACK_METERS)));
        room[at + 3] = link;
    }

    Walls walls() {
        return walls;
    }

    /** The last node, or -1 if there is no building. */
    int root() {
        return count - 1;
    }

    /** 1 or 0. */
    int isBuilding(int node) {
        return node - buildings >>> 31;
    }

    /** Where a building's record begins among the {@link Walls}. */
    int record(int building) {
        return nodes[4 * building + 3];
    }

    /** A node's children end where those of the next node begin. */
    int firstChild(int node) {
        return nodes[4 * node + 3];
    }

    double x(int node) {
        return Float.intBitsToFloat(nodes[4 * node]);
    }

    double y(int node) {
        return Float.intBitsToFloat(nodes[4 * node + 1]);
    }

    double radius(int node) {
        return Float.intBitsToFloat(nodes[4 * node + 2]);
    }
}
