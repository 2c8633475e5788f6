package org.venule.models.buildings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.venule.models.geometry.Rings;
import org.venule.phy.propagation.Branchless;

/**
 * The outlines and materials of all buildings in one array, so that reading a building follows no pointer. A building
 * is known by where its record begins: a head, and then x and y of each corner, with the first corner once more at the
 * end. A wall is known by the place of the corner at which it ends. Immutable.
 *
 * <p>The loss in most buildings is a sum over their walls, because a line enters a simple outline at the walls that run
 * one way across it, and leaves at the others. That holds for holes too, as they run the other way round. Each
 * has a record of its own, after its building's.
 */
final class Walls {
    static final int DB_PER_CUT = 0;
    static final int DB_PER_METER = 1;
    static final int END = 2;
    static final int MATERIAL = 3;
    /** How far its corners are from the first. */
    static final int SPAN = 4;

    /** Where the record of the building's next hole begins, or -1. */
    static final int NEXT_RING = 5;

    static final int CORNERS = 6;

    /** Places are even, and below two to this power. */
    static final int PLACE_BITS = 27;

    static final int MATERIAL_BITS = 5;
    static final int MATERIALS = 1 << MATERIAL_BITS;

    /** In place of a material, for a building whose loss is no sum over its walls. */
    static final int WHOLE = 0;

    /** With more, a wall's term could overflow. */
    private static final double MOST_DB_PER_METER = 10;

    /** About that of a house with four corners. */
    private static final int TYPICAL_RECORD = 15;

    /** A type with the sense in which an outline runs. */
    private record Material(ObstacleType type, boolean isAnticlockwise) {}

    // By material, in LossUnits. That for a metre is for the way to a wall that runs from left to right.
    final double[] unitsPerCut = new double[MATERIALS];
    final double[] unitsPerMeter = new double[MATERIALS];

    private final double[] records;
    private final int[] starts;
    private final int mostWalls;

    Walls(List<Building> buildings) {
        starts = new int[buildings.size() + 1];
        int most = 0;
        for (int number = 0; number < buildings.size(); number++) {
            int size = sizeOf(buildings.get(number).corners());
            for (double[] hole : buildings.get(number).holes()) {
                size += sizeOf(hole);
            }
            starts[number + 1] = starts[number] + size;
            most = Math.max(most, size / 2);
            if (starts[number + 1] >> PLACE_BITS > 0) {
                throw new IllegalArgumentException("the buildings have some 60 million corners; cut the map");
            }
        }
        mostWalls = most;
        records = new double[starts[buildings.size()] + TYPICAL_RECORD + 1];
        Map<Material, Integer> numbers = new HashMap<>();
        for (int number = 0; number < buildings.size(); number++) {
            Building building = buildings.get(number);
            int material = numberOf(building, numbers);
            int start = starts[number];
            for (int hole = -1; hole < building.holes().size(); hole++) {
                double[] ring = hole < 0 ? building.corners() : building.holes().get(hole);
                int end = start + sizeOf(ring);
                write(ring, building.type(), start, end);
                records[start + MATERIAL] = material;
                records[start + NEXT_RING] = end < starts[number + 1] ? end : -1;
                start = end;
            }
        }
        numbers.forEach((material, number) -> {
            unitsPerCut[number] = LossUnits.of(material.type.dbPerCut());
            unitsPerMeter[number] = (material.isAnticlockwise ? -1 : 1) * material.type.dbPerMeter() * LossUnits.PER_DB;
        });
    }

    private static int sizeOf(double[] ring) {
        return CORNERS + ring.length + 2;
    }

    private void write(double[] ring, ObstacleType type, int start, int end) {
        records[start + DB_PER_CUT] = type.dbPerCut();
        records[start + DB_PER_METER] = type.dbPerMeter();
        records[start + END] = end;
        records[start + SPAN] = Math.sqrt(Rings.farthestSquared(ring, ring[0], ring[1]));
        System.arraycopy(ring, 0, records, start + CORNERS, ring.length);
        System.arraycopy(ring, 0, records, end - 2, 2);
    }

    private static int numberOf(Building building, Map<Material, Integer> numbers) {
        if (!building.isSimple() || building.type().dbPerMeter() > MOST_DB_PER_METER) {
            return WHOLE;
        }
        Material material = new Material(building.type(), Rings.isAnticlockwise(building.corners()));
        if (numbers.size() + 1 < MATERIALS) {
            numbers.putIfAbsent(material, numbers.size() + 1);
        }
        return numbers.getOrDefault(material, WHOLE);
    }

    /**
     * Two corners that lie about as far apart as any along an axis, as their places in the high and the low half.
     *
     * @param east with {@code north} the direction of the axis, no longer than one over the building's radius
     */
    long widestChord(int record, double east, double north) {
        int first = record + CORNERS;
        int end = Math.min((int) records[record + END] - 2, first + 0xffff);
        // With the corner in the low bits of its coordinate, min and max find the corner without a branch.
        int least = 0;
        int most = 0;
        for (int at = first + 2; at < end; at += 2) {
            double along = east * (records[at] - records[first]) + north * (records[at + 1] - records[first + 1]);
            int key = Branchless.round(along * 0x1p13) << 16 | at - first;
            least = Math.min(least, key);
            most = Math.max(most, key);
        }
        return (long) (first + (least & 0xffff)) << Integer.SIZE | first + (most & 0xffff);
    }

    /**
     * Whether the line that goes so far from a place cuts a wall of a building, by the rule of {@link Ray}.
     *
     * @param margin the metres at each end in which no wall counts, times the line's length
     */
    boolean isCut(int building, double x, double y, double east, double north, double margin) {
        for (int ring = building; ring >= 0; ring = (int) records[ring + NEXT_RING]) {
            int end = (int) records[ring + END];
            double before = east * (records[ring + CORNERS + 1] - y) - north * (records[ring + CORNERS] - x);
            for (int at = ring + CORNERS + 2; at < end; at += 2) {
                double side = east * (records[at + 1] - y) - north * (records[at] - x);
                if (before < 0 != side < 0) {
                    double share = before / (before - side);
                    double along = east * (records[at - 2] - x + share * (records[at] - records[at - 2]))
                            + north * (records[at - 1] - y + share * (records[at + 1] - records[at - 1]));
                    if (along >= margin && along <= east * east + north * north - margin) {
                        return true;
                    }
                }
                before = side;
            }
        }
        return false;
    }

    /** Reads the start of a record, only so that it comes into the cache. */
    double touch(int record) {
        return records[record] + records[record + TYPICAL_RECORD];
    }

    double[] records() {
        return records;
    }

    /** Where the record of a building of the list begins. */
    int start(int number) {
        return starts[number];
    }

    /** No building has more, with those of its holes. */
    int mostWalls() {
        return mostWalls;
    }
}
