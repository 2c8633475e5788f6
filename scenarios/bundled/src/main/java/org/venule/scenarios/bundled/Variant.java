package org.venule.scenarios.bundled;

import java.util.Random;

/**
 * Which of many like scenarios a generator makes. The bundled recordings belong to one variant and the values measured
 * from Veins to another, so neither may change. They differ only in their random numbers.
 *
 * @param scale multiplies both the vehicles and the road
 */
record Variant(boolean isReference, int scale) {
    static final Variant BUNDLED = new Variant(false, 1);

    Random random(int seed) {
        return isReference ? new PythonRandom(seed) : new Random(seed);
    }

    /** The cell of a square, numbered row by row, that draws in this turn. The reference goes column by column. */
    int cell(int turn, int side) {
        return isReference ? turn % side * side + turn / side : turn;
    }

    /** Where on its lane a vehicle starts. The reference has whole decimetres. */
    String departPos(double meters) {
        return Centimetres.format(isReference ? Math.round(meters * 10) / 10.0 : meters);
    }
}
