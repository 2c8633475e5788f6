package org.venule.models.vehicles;

import org.venule.phy.propagation.Branchless;

/**
 * Directions as whole numbers that grow anticlockwise from the east and wrap around after a full turn, as a long does.
 * They are ordered as angles are, but cost only a division.
 */
final class Bearing {
    private static final double QUARTER_TURN = 0x1p62;

    private Bearing() {}

    static long of(double east, double north) {
        long eastern = (long) (north / (Math.abs(east) + Math.abs(north)) * QUARTER_TURN);
        long west = -Branchless.negative(east);
        // In the west it is half a turn less the mirrored bearing.
        return (eastern ^ west) - west + (west << 63);
    }
}
