package org.venule.models.buildings;

import org.venule.phy.propagation.Branchless;

/**
 * The bearings through which a moving vector turns in each quarter of a window. One thread owns an instance.
 *
 * <p>A bearing changes at the cross product of the vector and its change, over the square of |east| + |north|. That
 * product is constant. So if the sum can change by a share ε, the bearing strays from a steady turn by at most
 * ε / (1 - ε) of that turn.
 */
final class BearingRanges {
    /** A full turn of bearings. */
    static final int TURN = 1 << 15;

    // The signs of the times of the two inner and of the two outer quarters.
    private static final long INNER = (1L << 32) - (1L << 16);
    private static final long OUTER = (1L << 48) - 1;
    /** Covers four roundings to the nearest whole number. */
    private static final int ROUNDING = 2;

    // As Quarters.
    long least;
    long greatest;
    /** How far the bearing turns in an eighth of the window, either way. */
    int eighth;

    /** Grows anticlockwise from the south, as an angle does, but costs only a division. The west mirrors the east. */
    static int bearing(double east, double north) {
        double fromEast = north / (Math.abs(east) + Math.abs(north)) * (TURN / 4);
        return (Branchless.round(fromEast + (TURN / 4 - 0.5)) ^ -Branchless.negative(east)) & TURN - 1;
    }

    /** A bearing plus the whole turns that bring it nearest to another. */
    static int near(int other, int bearing) {
        return other + (bearing - other + TURN / 2 & TURN - 1) - TURN / 2;
    }

    /**
     * Takes a vector and its bearing at the middle of the window, and what it gains in half the window.
     *
     * @param strayMeters how far the vector may differ from that steady change
     * @return false if it changes too much for any bound
     */
    boolean set(int middle, double east, double north, double eastward, double northward, double strayMeters) {
        double perSum = 1 / (Math.abs(east) + Math.abs(north));
        double share = (Math.abs(eastward) + Math.abs(northward) + 1.415 * strayMeters) * perSum;
        double turn = (east * northward - north * eastward) * perSum * perSum * (TURN / 4);
        int step = Branchless.round(turn / 4);
        long middles = Quarters.all(middle) + step * INNER + Branchless.round(0.75 * turn) * OUTER;
        double deviation = Math.abs(turn) * share + strayMeters * perSum * (TURN / 4);
        long spread = Quarters.all(Branchless.round(deviation * (1 + 2 * share)) + ROUNDING);
        least = middles - spread;
        greatest = middles + spread;
        eighth = step;
        return share < 0.5;
    }
}
