package org.venule.models.buildings;

import java.util.Arrays;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.ObstacleModel;

/**
 * For each surviving link of a window, its factor if that cannot change, or else the buildings that it may touch. The
 * window is cut into 16 slices, and a building is looked at only in those in which it matters. Immutable.
 *
 * @param middleTime with {@code seconds} the window
 * @param knownFactors not a number where a link has buildings
 * @param liveSlices a bit for each slice in which the link is not proved lost
 * @param ends where each link's buildings end in {@code records}
 * @param records the buildings, as places among the {@link Walls}
 * @param slices a bit for each slice in which the link may touch that building
 */
record BuildingLists(
        ThreadLocal<BuildingSearch> searches,
        long middleTime,
        double seconds,
        double[] knownFactors,
        char[] liveSlices,
        int[] ends,
        int[] records,
        char[] slices)
        implements ObstacleModel.ObstacleLists {
    private static final int SLICES = Character.SIZE;
    private static final char ALL_SLICES = 0xffff;

    /** Takes the links in their order, each after its buildings. */
    static final class Builder {
        private final double[] factors;
        private final char[] liveSlices;
        private final int[] ends;
        private final int[] records;
        private final char[] slices;
        private int links;
        private int size;

        Builder(int mostLinks, int mostBuildings) {
            factors = new double[mostLinks];
            liveSlices = new char[mostLinks];
            ends = new int[mostLinks];
            records = new int[mostBuildings];
            slices = new char[mostBuildings];
        }

        /** Adds a building unless it has no slice. */
        void offer(int record, int touched) {
            records[size] = record;
            slices[size] = (char) touched;
            size += -touched >>> 31;
        }

        void endMovingLink(int live) {
            endLink(size == (links == 0 ? 0 : ends[links - 1]) ? 1 : Double.NaN, live);
        }

        void endStillLink(double factor) {
            endLink(factor, ALL_SLICES);
        }

        private void endLink(double factor, int live) {
            factors[links] = factor;
            liveSlices[links] = (char) live;
            ends[links++] = size;
        }

        BuildingLists build(ThreadLocal<BuildingSearch> searches, long middleTime, double seconds) {
            return new BuildingLists(
                    searches,
                    middleTime,
                    seconds,
                    factors,
                    liveSlices,
                    ends,
                    Arrays.copyOf(records, size),
                    Arrays.copyOf(slices, size));
        }
    }

    /** The slices during all of which a linear function with these values at the ends of the window is positive. */
    static int slicesAboveZero(double first, double last) {
        if (first > 0 == last > 0) {
            return first > 0 ? ALL_SLICES : 0;
        }
        return slicesAround((int) (SLICES * first / (first - last)), first > 0);
    }

    private static int slicesAround(int crossing, boolean before) {
        return before ? (1 << crossing) - 1 : -2 << crossing;
    }

    @Override
    public long bytes() {
        return 14L * ends.length + 6L * records.length;
    }

    @Override
    public void factors(Links links, double[] factors) {
        double share = 0.5 + Time.toSeconds(links.time() - middleTime) / seconds;
        int now = 1 << Math.min(SLICES - 1, (int) (SLICES * share));
        Ray ray = searches.get().ray;
        ray.prefetch(records);
        ray.startAt(links.senderX(), links.senderY());
        for (int link = 0, start = 0; link < links.size(); start = ends[link++]) {
            double factor = (liveSlices[link] & now) == 0 ? 0 : knownFactors[link];
            if (Double.isNaN(factor)) {
                ray.aimAt(links, link);
                for (int at = start; at < ends[link] && !ray.isLost(); at++) {
                    if ((slices[at] & now) != 0) {
                        ray.cross(records[at]);
                    }
                }
                factor = ray.factor();
            }
            factors[link] = factor;
        }
    }
}
