package org.venule.models.buildings;

import java.util.Arrays;
import org.venule.phy.propagation.Branchless;
import org.venule.phy.propagation.CountingSort;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.MovingLinks;

/**
 * A sender's links as the rays of part A of the drawing in {@code docs/propagation.md}. A ray's <i>rank</i> is its
 * place anticlockwise, by its bearing at the middle of the window. So the rays that point at a circle, or lie in a
 * shadow, have consecutive ranks, and a set of rays is one bit for each rank. One thread owns an instance.
 *
 * <p>A range of ranks may pass the last ray and go on at the first. Its end then has {@link #wrap} added.
 */
final class RaysByBearing {
    static final int UNITS_PER_DB = 16;

    // The fields of a ray in the flat array. The first three hold a number for each quarter of the window (part B), as
    // Quarters. The first two bound the bearing at the middle of each quarter.
    static final int LEAST_BEARING = 0;
    static final int GREATEST_BEARING = 1;
    /** The loss that the link can still take, in units, plus {@link Quarters#SIGNS}. */
    static final int HEADROOM = 2;
    /** Its least length on the ground, in whole metres. */
    static final int SHORTEST = 3;

    /** How far its bearing turns from the middle of a quarter to either end. */
    static final int EIGHTH = 4;

    static final int FIELDS = 5;

    private static final int BEARINGS_A_BIN = 16;
    private static final int BINS = BearingRanges.TURN / BEARINGS_A_BIN;

    /** The last bin holds the links that are lost already. */
    private final int[] firstOfBin = new int[BINS + 2];

    private final BearingRanges ranges = new BearingRanges();
    private int[] bearings = {};
    private int[] bins = {};

    // By rank: the fields, the link, and its greatest length.
    long[] rays = {};
    int[] links = {};
    double[] longest = {};

    int count;
    /** The power of two at which ranks wrap around. */
    int wrap;

    double senderX;
    double senderY;
    // How far the sender moves along its line in half the window, and how far it may stray from that.
    double shiftX;
    double shiftY;
    double senderStray;

    /** How far it can be from its place at the middle of the window. */
    double shift;

    /** The same for the fastest antenna, and so for any point of any ray. */
    double greatestShift;

    double greatestLength;

    void set(MovingLinks moving) {
        Links middle = moving.middle();
        senderX = middle.senderX();
        senderY = middle.senderY();
        shiftX = middle.sender().velocityX() * moving.halfSeconds();
        shiftY = middle.sender().velocityY() * moving.halfSeconds();
        senderStray = moving.senderStrayMeters();
        shift = Math.sqrt(shiftX * shiftX + shiftY * shiftY) + senderStray;
        if (links.length < middle.size()) {
            links = new int[2 * middle.size()];
            bearings = new int[links.length];
            bins = new int[links.length];
            longest = new double[links.length];
            rays = new long[FIELDS * links.length];
        }
        findBins(middle.x(), middle.y(), middle.headroom(), middle.size());
        CountingSort.sort(bins, middle.size(), firstOfBin, links);
        count = firstOfBin[BINS];
        wrap = Math.max(Long.SIZE, 2 * Integer.highestOneBit(count));
        describe(moving);
    }

    private void findBins(double[] x, double[] y, double[] headroom, int size) {
        for (int link = 0; link < size; link++) {
            bearings[link] = BearingRanges.bearing(x[link] - senderX, y[link] - senderY);
            bins[link] = headroom[link] < 1 ? BINS : bearings[link] / BEARINGS_A_BIN;
        }
    }

    private void describe(MovingLinks moving) {
        Links middle = moving.middle();
        double senderZ = middle.senderZ();
        double greatestSquared = 0;
        double greatestStray = 0;
        double farthest = 1;
        for (int rank = 0; rank < count; rank++) {
            int link = links[rank];
            double east = middle.x()[link] - senderX;
            double north = middle.y()[link] - senderY;
            double ownX = moving.shiftX(link);
            double ownY = moving.shiftY(link);
            double ownStray = moving.strayMeters(link);
            double eastward = ownX - shiftX;
            double northward = ownY - shiftY;
            boolean isBounded = ranges.set(bearings[link], east, north, eastward, northward, ownStray + senderStray);
            double length = middle.distanceMeters()[link];
            double change = Math.abs(eastward) + Math.abs(northward) + ownStray + senderStray + Building.SLACK_METERS;
            double units = UNITS_PER_DB * DecibelBound.atMostDb(middle.headroom()[link]) + 1;
            boolean canBeLost = isBounded && units < Quarters.LIMIT - 1;
            int at = FIELDS * rank;
            rays[at + LEAST_BEARING] = ranges.least;
            rays[at + GREATEST_BEARING] = ranges.greatest;
            rays[at + HEADROOM] = Quarters.all(canBeLost ? Branchless.round(units) : 0) + Quarters.SIGNS;
            rays[at + SHORTEST] =
                    canBeLost ? Branchless.round(length - change - Math.abs(middle.z()[link] - senderZ)) - 1 : 0;
            rays[at + EIGHTH] = ranges.eighth;
            longest[rank] = length + change;
            if (ownX * ownX + ownY * ownY > greatestSquared) {
                greatestSquared = ownX * ownX + ownY * ownY;
            }
            if (ownStray > greatestStray) {
                greatestStray = ownStray;
            }
            if (length + change > farthest) {
                farthest = length + change;
            }
        }
        greatestShift = Math.max(shift, Math.sqrt(greatestSquared) + greatestStray);
        greatestLength = farthest;
    }

    /** No ray at or after this bearing has an earlier rank. */
    int from(int bearing) {
        return firstOfBin[bearing / BEARINGS_A_BIN];
    }

    /** The rank after the rays from one bearing anticlockwise to another. It exceeds {@link #wrap} if they do. */
    int to(int first, int last) {
        return firstOfBin[last / BEARINGS_A_BIN + 1] + (wrap & last - first >> 31);
    }

    /** Makes a set hold all rays. */
    long[] fill(long[] set) {
        long[] all = set.length < wrap / Long.SIZE ? new long[wrap / Long.SIZE] : set;
        Arrays.fill(all, 0, wrap / Long.SIZE, 0);
        Arrays.fill(all, 0, count / Long.SIZE, -1L);
        all[count / Long.SIZE] = (1L << count) - 1;
        return all;
    }

    /** Of the 64 ranks from {@code first} on, those that are in a set and in a range. */
    long select(long[] set, int first, int from, int to) {
        return set[(first & wrap - 1) >> 6] & -1L << Math.max(0, from - first) & -1L >>> Math.max(0, first + 64 - to);
    }
}
