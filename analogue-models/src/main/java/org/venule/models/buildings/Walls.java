package org.venule.models.buildings;

import java.util.List;

/**
 * The outlines and materials of all buildings in one array, so that reading a building follows no pointer. A building
 * is known by where its record begins: its loss for a cut, its loss for a metre, where its record ends, and then x and
 * y of each corner, with the first corner once more at the end. Immutable.
 */
final class Walls {
    static final int DB_PER_CUT = 0;
    static final int DB_PER_METER = 1;
    static final int END = 2;
    static final int CORNERS = 3;
    /** That of a building with two corners. */
    static final int SMALLEST_RECORD = CORNERS + 6;

    private final double[] records;
    private final int[] starts;
    private final int mostWalls;

    Walls(List<Building> buildings) {
        starts = new int[buildings.size() + 1];
        int most = 0;
        for (int number = 0; number < buildings.size(); number++) {
            int coordinates = buildings.get(number).corners().length;
            starts[number + 1] = starts[number] + CORNERS + coordinates + 2;
            most = Math.max(most, coordinates / 2);
        }
        mostWalls = most;
        records = new double[starts[buildings.size()]];
        for (int number = 0; number < buildings.size(); number++) {
            write(buildings.get(number), starts[number], starts[number + 1]);
        }
    }

    private void write(Building building, int start, int end) {
        records[start + DB_PER_CUT] = building.type().dbPerCut();
        records[start + DB_PER_METER] = building.type().dbPerMeter();
        records[start + END] = end;
        System.arraycopy(building.corners(), 0, records, start + CORNERS, building.corners().length);
        System.arraycopy(building.corners(), 0, records, end - 2, 2);
    }

    double[] records() {
        return records;
    }

    /** Where the record of a building of the list begins. */
    int start(int number) {
        return starts[number];
    }

    int mostWalls() {
        return mostWalls;
    }
}
