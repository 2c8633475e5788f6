package org.venule.models.buildings;

import org.venule.phy.propagation.Branchless;
import org.venule.phy.propagation.Links;

/**
 * Sums up the losses of a frame's links from their {@link WallEntries}, by the rules of a {@link Ray}. A wall adds
 * nothing unless the link's endless line cuts it. Then it adds its cut, if that lies between the antennas, and the way
 * along the link up to the wall: taken away where the line enters the building, and added where it leaves.
 *
 * <p>The work is a few short loops without an unpredictable branch, so that the processor overlaps many walls. One
 * thread owns an instance.
 */
final class WallLosses {
    /** Takes any difference that occurs beyond 1. */
    private static final double HUGE = 1e300;

    private final Walls walls;
    private final Ray ray;

    /** By link, in LossUnits. */
    private long[] losses = {};

    private double[] east = {};
    private double[] north = {};

    // For each wall that is cut: its share of the way along the link, first as a fraction, and what it costs.
    private double[] shares = {};
    private double[] divisors = {};
    private double[] unitsOfWay = {};
    private double[] unitsOfCut = {};

    /** Is stored only to keep the compiler from dropping the reads that fill the cache. */
    @SuppressWarnings("unused")
    private long prefetched;

    WallLosses(Walls walls) {
        this.walls = walls;
        ray = new Ray(walls);
    }

    /** Returns the losses by link, which are valid until the next call. It overwrites the entries. */
    long[] of(Links links, WallEntries entries) {
        if (losses.length < links.size()) {
            losses = new long[2 * links.size()];
            east = new double[losses.length];
            north = new double[losses.length];
        }
        if (shares.length < entries.size) {
            shares = new double[2 * entries.size];
            divisors = new double[shares.length];
            unitsOfWay = new double[shares.length];
            unitsOfCut = new double[shares.length];
        }
        prefetch(entries.entries, entries.size);
        aim(links);
        int count = keepCutWalls(links, entries.entries, entries.size);
        findCosts(links.distanceMeters(), entries.entries, count);
        findTerms(count);
        add(entries.entries, count);
        return losses;
    }

    private void prefetch(long[] entries, int size) {
        double[] corners = walls.records();
        long sum = 0;
        for (int at = 0; at < size; at++) {
            sum += Double.doubleToRawLongBits(corners[WallEntries.placeOf(entries[at])]);
        }
        prefetched = sum;
    }

    private void aim(Links links) {
        double senderX = links.senderX();
        double senderY = links.senderY();
        ray.startAt(senderX, senderY);
        for (int link = 0; link < links.size(); link++) {
            north[link] = links.y()[link] - senderY;
            east[link] = Ray.eastOf(links.x()[link] - senderX, north[link]);
            losses[link] = 0;
        }
    }

    private int keepCutWalls(Links links, long[] entries, int size) {
        double senderX = links.senderX();
        double senderY = links.senderY();
        double[] corners = walls.records();
        int count = 0;
        for (int at = 0; at < size; at++) {
            long entry = entries[at];
            int wall = WallEntries.placeOf(entry);
            int link = WallEntries.linkOf(entry);
            if (WallEntries.materialOf(entry) == Walls.WHOLE) {
                ray.aimAt(links, link);
                losses[link] += ray.lossIn(wall);
                continue;
            }
            double x = east[link];
            double y = north[link];
            double fromX = corners[wall - 2] - senderX;
            double fromY = corners[wall - 1] - senderY;
            double toX = corners[wall] - senderX;
            double toY = corners[wall + 1] - senderY;
            double fromSide = x * fromY - y * fromX + 0.0;
            double toSide = x * toY - y * toX + 0.0;
            // Interpolating between the wall's ends keeps the crossing on the wall, however flat the angle.
            shares[count] = fromSide * (x * toX + y * toY) - toSide * (x * fromX + y * fromY);
            divisors[count] = (fromSide - toSide) * (x * x + y * y);
            entries[count] = entry;
            count += Branchless.negative(fromSide) ^ Branchless.negative(toSide);
        }
        return count;
    }

    private void findCosts(double[] lengthsMeters, long[] entries, int count) {
        for (int at = 0; at < count; at++) {
            int material = WallEntries.materialOf(entries[at]);
            unitsOfWay[at] = lengthsMeters[WallEntries.linkOf(entries[at])] * walls.unitsPerMeter[material];
            unitsOfCut[at] = walls.unitsPerCut[material];
        }
    }

    /** Leaves each wall's term in {@link #unitsOfWay}. Each loop is small enough for the JIT to vectorise. */
    private void findTerms(int count) {
        for (int at = 0; at < count; at++) {
            shares[at] /= divisors[at];
            unitsOfWay[at] *= Math.max(-1, Math.min(1, divisors[at] * HUGE));
        }
        for (int at = 0; at < count; at++) {
            double within = Math.max(0, Math.min(1, shares[at]));
            double isBetween = Math.max(0, 1 - Math.abs(shares[at] - within) * HUGE);
            unitsOfWay[at] = within * unitsOfWay[at] + isBetween * unitsOfCut[at];
        }
    }

    private void add(long[] entries, int count) {
        for (int at = 0; at < count; at++) {
            losses[WallEntries.linkOf(entries[at])] += (long) unitsOfWay[at];
        }
    }
}
