package org.venule.models.buildings;

import java.util.Arrays;
import org.venule.models.geometry.Signs;
import org.venule.phy.propagation.Links;

/**
 * Proves for most links of a frame at once that too many buildings stand in their way, without following any of them.
 * Each receiver marks its bin of direction at the level of shadow that would cut it off; the sectors are swept; each
 * receiver looks whether its level was reached before it. One thread owns an instance.
 */
final class ShadowCull {
    private static final int SECTORS = Octant.COUNT * Sector.PER_OCTANT;
    private static final int BINS = SECTORS * Long.SIZE;
    private static final int SAMPLED_LINKS = 8;
    /** Adding this to a small number leaves the nearest whole number in the low bits, sooner than a cast does. */
    private static final double ROUNDER = 0x1.8p52;

    private final Skyline skyline;
    private final Sector[] sectors = new Sector[SECTORS];
    private final Sector[] unfinished = new Sector[SECTORS];
    private final long[] waiting = new long[SECTORS * Sector.LEVELS];
    /** For each link: the word of {@link #waiting} that it marks, times 64, plus its bit. */
    private int[] marks = new int[0];
    /** For each link: how far its receiver is along the axis of its octant. */
    private double[] depths = new double[0];
    /** Is stored only to keep the compiler from dropping the reads that fill the cache. */
    private float fetched;

    ShadowCull(Skyline skyline) {
        this.skyline = skyline;
        Arrays.setAll(sectors, at -> new Sector(skyline.screens(at / Sector.PER_OCTANT), at % Sector.PER_OCTANT));
    }

    void cull(Links links) {
        double senderX = links.senderX();
        double senderY = links.senderY();
        if (!skyline.canCull(senderX, senderY)) {
            return;
        }
        if (marks.length < links.size()) {
            marks = new int[2 * links.size()];
            depths = new double[marks.length];
        }
        int screens = screensAtLevel0(links);
        double greatestDepth = markReceivers(links, senderX, senderY, screens);
        int count = 0;
        for (int at = 0; at < SECTORS; at++) {
            sectors[at].start(senderX, senderY, screens);
            sectors[at].await(waiting, at * Sector.LEVELS, greatestDepth);
            unfinished[count] = sectors[at];
            count += sectors[at].isDone() ? 0 : 1;
        }
        while (count > 0) {
            count = advance(count);
        }
        dropCutOff(links.headroom(), links.size());
    }

    /** Puts the middle level where a few links have their greatest need. Any choice is safe. */
    private int screensAtLevel0(Links links) {
        double greatestDb = 0;
        int stride = links.size() / SAMPLED_LINKS + 1;
        for (int link = stride / 2; link < links.size(); link += stride) {
            greatestDb = Math.max(greatestDb, Headroom.atMostDb(links.headroom()[link]));
        }
        return Math.max(1, Math.min(Sector.MOST_SCREENS, (int) (greatestDb / skyline.dbPerScreen())));
    }

    /** Returns a bound on the depths. */
    private double markReceivers(Links links, double senderX, double senderY, int screens) {
        Arrays.fill(waiting, 0);
        double[] x = links.x();
        double[] y = links.y();
        double[] headroom = links.headroom();
        long level0 = Headroom.rank(skyline.lossOf(screens));
        long level1 = Headroom.rank(skyline.lossOf(screens + 1));
        long level2 = Headroom.rank(skyline.lossOf(screens + 2));
        int deepest = 0;
        for (int link = 0; link < links.size(); link++) {
            double east = x[link] - senderX;
            double north = y[link] - senderY;
            // The greater of |east| and |north|, without a branch.
            double depth = 0.5 * (Math.abs(east + north) + Math.abs(north - east));
            int bin = bin(east, north, depth);
            long rank = Headroom.rank(headroom[link]);
            int level = (int) ((level0 - rank >>> 63) + (level1 - rank >>> 63) + (level2 - rank >>> 63));
            int word = (bin >> 6) * Sector.LEVELS + level;
            waiting[word] |= 1L << bin;
            marks[link] = word << 6 | bin & 63;
            depths[link] = depth;
            deepest = Math.max(deepest, (int) (Double.doubleToRawLongBits(depth) >> 32));
        }
        return Double.longBitsToDouble(deepest + 1L << 32);
    }

    /**
     * Bins divide the edge of a square around the sender evenly. From the south-east to the north-west, (north - east)
     * / depth rises along that edge from -2 to 2, and on the way back it falls again.
     */
    private static int bin(double east, double north, double depth) {
        double position = (north - east) / depth * (BINS / 8) + (BINS / 4 - 0.5);
        int outward = (int) Double.doubleToRawLongBits(position + ROUNDER);
        return (outward ^ -Signs.negative(east + north)) & BINS - 1;
    }

    /**
     * Moves the unfinished sectors one strip on, and returns how many remain. A city does not fit the cache, so all
     * sectors take each step together: their waits for memory then overlap.
     */
    private int advance(int count) {
        for (int at = 0; at < count; at++) {
            unfinished[at].locateStrip();
        }
        float sum = 0;
        for (int at = 0; at < count; at++) {
            sum += unfinished[at].fetchStrip();
        }
        fetched = sum;
        int remaining = 0;
        for (int at = 0; at < count; at++) {
            Sector sector = unfinished[at];
            sector.addStrip();
            if (!sector.isDone()) {
                unfinished[remaining++] = sector;
            }
        }
        return remaining;
    }

    private void dropCutOff(double[] headroom, int size) {
        for (int link = 0; link < size; link++) {
            int mark = marks[link];
            long cutOff = sectors[mark >> 8].binsCutOff(mark >> 6 & Sector.LEVELS - 1, depths[link]) >>> mark & 1;
            headroom[link] = Double.longBitsToDouble(Double.doubleToRawLongBits(headroom[link]) & cutOff - 1);
        }
    }
}
