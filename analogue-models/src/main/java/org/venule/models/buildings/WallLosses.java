package org.venule.models.buildings;

import org.venule.models.geometry.Branchless;
import org.venule.phy.propagation.Links;

/**
 * Sums up the losses of a frame's links from their {@link WallEntries}, by the rules of a {@link Ray}. A wall adds
 * nothing unless the link's endless line cuts it. Then it adds its cut, if that lies between the antennas, and the way
 * along the link up to the wall: taken away where the line enters the building, and added where it leaves.
 *
 * <p>The work is three short loops without an unpredictable branch, so that the processor overlaps many walls. One
 * thread owns an instance.
 */
final class WallLosses {
    private final Walls walls;
    private final Ray ray;

    /** By link, in LossUnits. */
    private long[] losses = {};

    private double[] east = {};
    private double[] north = {};

    // For each wall that is cut: where on the line that is, first as a fraction, and then that within the link.
    private double[] along = {};
    private double[] divisors = {};
    private double[] within = {};

    WallLosses(Walls walls) {
        this.walls = walls;
        ray = new Ray(walls);
    }

    /** Returns the losses by link, which are valid until the next call. It uses up the entries. */
    long[] of(Links links, WallEntries entries) {
        if (losses.length < links.size()) {
            losses = new long[2 * links.size()];
            east = new double[losses.length];
            north = new double[losses.length];
        }
        if (along.length < entries.size) {
            along = new double[2 * entries.size];
            divisors = new double[along.length];
            within = new double[along.length];
        }
        aim(links);
        int count = keepCutWalls(links, entries.entries, entries.size);
        divide(count);
        add(links.distanceMeters(), entries.entries, count);
        entries.size = 0;
        return losses;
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
            int wall = WallEntries.placeOf(entries[at]);
            int link = WallEntries.linkOf(entries[at]);
            if ((wall & 1) != 0) {
                ray.aimAt(links, link);
                losses[link] += ray.lossIn(wall - 1);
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
            along[count] = fromSide * (x * toX + y * toY) - toSide * (x * fromX + y * fromY);
            divisors[count] = (fromSide - toSide) * (x * x + y * y);
            entries[count] = entries[at];
            count += Branchless.negative(fromSide) ^ Branchless.negative(toSide);
        }
        return count;
    }

    /** The JIT vectorises it. */
    private void divide(int count) {
        for (int at = 0; at < count; at++) {
            double share = along[at] / divisors[at] + 0.0;
            along[at] = share;
            within[at] = Math.max(0, Math.min(1, share));
        }
    }

    private void add(double[] lengthsMeters, long[] entries, int count) {
        for (int at = 0; at < count; at++) {
            int link = WallEntries.linkOf(entries[at]);
            int material = walls.materialOf(WallEntries.placeOf(entries[at]));
            long way = (long) (within[at] * lengthsMeters[link] * walls.unitsPerMeter[material]);
            long fromRight = Double.doubleToRawLongBits(divisors[at]) >> 63;
            long moved = Double.doubleToRawLongBits(along[at]) ^ Double.doubleToRawLongBits(within[at]);
            losses[link] += (way ^ fromRight) - fromRight + (walls.unitsPerCut[material] & ~(moved | -moved) >> 63);
        }
    }
}
