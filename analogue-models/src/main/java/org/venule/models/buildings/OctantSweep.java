package org.venule.models.buildings;

import java.util.Arrays;
import org.venule.models.geometry.StripIndex;

/**
 * Counts, for one frame and one octant, the buildings that are sure to stand in each direction.
 *
 * <p>The octant's slopes are divided into sectors of 64 bins, one bit each. Each sector is swept outward, strip by
 * strip. After each strip a row of words is kept, whose n-th word marks the bins that n or more screens cover in full.
 * The sweep looks only where a receiver still waits for more screens, and ends when none does. To overlook a screen is
 * always safe, so the search may be as rough as is quick. One thread owns an instance.
 */
final class OctantSweep {
    /** A number of screens that is never reached. */
    static final int TOO_MANY = 15;

    private static final int SECTORS = 4;
    private static final int ROW = TOO_MANY + 1;
    private static final int MAX_ROWS = 128;
    /** Just under the number of bins, so that the diagonal falls into the last one. */
    private static final float BINS_PER_SLOPE = SECTORS * Long.SIZE - 0x1p-6f;
    /** How far a typical screen's middle lies before the end of its building, and from its own ends. */
    private static final double TYPICAL_RADIUS_METERS = 6;

    private final Screens screens;
    private final StripIndex index;
    private final double stripsPerMeter;
    /** For each sector and number of screens, the bins with a receiver that so many would cut off. */
    private final long[] waiting = new long[SECTORS * ROW];

    private final long[] rows = new long[SECTORS * MAX_ROWS * ROW];
    private final int[] lastRows = new int[SECTORS];
    private double senderU;
    private double senderV;
    private int senderStrip;
    private double metersIntoStrip;

    OctantSweep(Screens screens) {
        this.screens = screens;
        index = screens.index();
        stripsPerMeter = 1 / index.stripMeters();
        for (int row = 0; row < rows.length; row += ROW) {
            rows[row] = -1;
        }
    }

    void startAt(double senderX, double senderY) {
        senderU = screens.u(senderX, senderY);
        senderV = screens.v(senderX, senderY);
        senderStrip = index.strip(senderU);
        metersIntoStrip = senderU - index.stripStart(senderStrip);
        Arrays.fill(waiting, 0);
    }

    /**
     * Notes a receiver at (u, v) from the sender, which the given number of screens would cut off.
     *
     * @return its ticket for {@link #isCutOff}
     */
    int await(double u, double v, int screensNeeded) {
        int bin = (int) (BINS_PER_SLOPE * v / u);
        int row = Math.max(0, Math.min(MAX_ROWS - 1, (int) ((u + metersIntoStrip) * stripsPerMeter)));
        waiting[(bin >> 6) * ROW + screensNeeded] |= 1L << bin;
        return row << 16 | bin << 4 | screensNeeded;
    }

    /** 1 if the sweep has found enough screens before the receiver with this ticket, else 0. */
    int isCutOff(int ticket) {
        int bin = ticket >> 4 & 0xfff;
        int sector = bin >> 6;
        int row = Math.min(ticket >> 16, lastRows[sector]);
        return (int) (rows[(sector * MAX_ROWS + row) * ROW + (ticket & 0xf)] >>> bin) & 1;
    }

    /**
     * @param mostScreens the most that any receiver waits for, short of {@link #TOO_MANY}
     * @param greatestTicket that of a farthest receiver
     */
    void sweep(int mostScreens, int greatestTicket) {
        int lastRow = Math.min(greatestTicket >> 16, index.strips() - senderStrip);
        for (int sector = 0; sector < SECTORS; sector++) {
            long open = 0;
            for (int count = 1; count <= mostScreens; count++) {
                open |= waiting[sector * ROW + count];
            }
            int row = 0;
            while (open != 0 && row < lastRow) {
                open = addStrip(sector, row++, open, mostScreens);
            }
            lastRows[sector] = row;
        }
    }

    /** Derives the next row from the screens of one strip, and returns the bins in which a receiver still waits. */
    private long addStrip(int sector, int row, long open, int mostScreens) {
        int strip = senderStrip + row;
        int firstBin = sector * Long.SIZE;
        double nearU = row * index.stripMeters() - metersIntoStrip - TYPICAL_RADIUS_METERS;
        double lowV = (firstBin + Long.numberOfTrailingZeros(open)) * (1 / BINS_PER_SLOPE) * nearU;
        double highV = (firstBin + Long.SIZE - Long.numberOfLeadingZeros(open))
                * (1 / BINS_PER_SLOPE)
                * (nearU + index.stripMeters());
        int endSlot = index.endSlot(strip, senderV + highV + TYPICAL_RADIUS_METERS);
        long once = 0;
        long twice = 0;
        long thrice = 0;
        for (int slot = index.firstSlot(strip, senderV + lowV - TYPICAL_RADIUS_METERS); slot < endSlot; slot++) {
            long covered = coveredBins(Screens.FLOATS * slot, firstBin);
            thrice |= twice & covered;
            twice |= once & covered;
            once |= covered;
        }
        int at = (sector * MAX_ROWS + row) * ROW;
        long oneFewer = -1;
        long twoFewer = -1;
        long threeFewer = -1;
        long stillOpen = 0;
        for (int count = 1; count <= mostScreens; count++) {
            long before = rows[at + count];
            long after = before | oneFewer & once | twoFewer & twice | threeFewer & thrice;
            rows[at + ROW + count] = after;
            stillOpen |= waiting[sector * ROW + count] & ~after;
            threeFewer = twoFewer;
            twoFewer = oneFewer;
            oneFewer = before;
        }
        return stillOpen;
    }

    /** The bins of a sector that lie wholly between a screen's ends. */
    private long coveredBins(int at, int firstBin) {
        float[] screen = screens.screens();
        float u = (float) senderU;
        float v = (float) senderV;
        if (screen[at + 4] <= u) {
            // Only a building that lies wholly ahead is sure to have both cuts ahead.
            return 0;
        }
        float lower = BINS_PER_SLOPE * (screen[at + 1] - v) / (screen[at] - u) - firstBin;
        float upper = BINS_PER_SLOPE * (screen[at + 3] - v) / (screen[at + 2] - u) - firstBin;
        return bitsBelow((int) upper) & ~bitsBelow((int) (lower + 1));
    }

    private static long bitsBelow(int bit) {
        int count = Math.max(0, Math.min(Long.SIZE, bit));
        return (1L << count) - 1 - (count >> 6);
    }
}
