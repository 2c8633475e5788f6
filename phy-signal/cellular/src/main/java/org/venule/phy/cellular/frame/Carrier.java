package org.venule.phy.cellular.frame;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Band;

/**
 * The one carrier of all cells.
 *
 * @param hertz the centre of the downlink, which the path loss of both directions has
 * @param uplinkHertz the centre of the uplink
 * @param numerology 0, 1 or 2, for subcarriers of 15, 30 or 60 kHz
 * @param blocks the resource blocks of each direction
 * @param pattern a letter for each slot of TDD's period: D for down, U for up and S for both. Empty for FDD
 * @param specialDownSymbols those at the start of an S slot, which carry control and data
 * @param specialUpSymbols those at its end, which carry only control
 * @param syncPeriod how often the synchronisation block is sent; 0 for never
 * @param randomAccessPeriod how often blocks are kept for random access; 0 for never
 */
public record Carrier(
        double hertz,
        double uplinkHertz,
        int numerology,
        int blocks,
        String pattern,
        int specialDownSymbols,
        int specialUpSymbols,
        long syncPeriod,
        long randomAccessPeriod) {
    public static final int SYMBOLS = 14;
    public static final int SUBCARRIERS = 12;

    private static final int[] MEGAHERTZ = {5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100};

    /** 3GPP TS 38.104, table 5.3.2-1, by numerology. */
    private static final int[][] BLOCKS = {
        {25, 52, 79, 106, 133, 160, 188, 216, 242, 270, 0, 0, 0, 0, 0},
        {11, 24, 38, 51, 65, 78, 92, 106, 119, 133, 162, 189, 217, 245, 273},
        {0, 11, 18, 24, 31, 38, 44, 51, 58, 65, 79, 93, 107, 121, 135}
    };

    /** The widths that a channel may have. */
    public static List<Integer> megahertzAt(int numerology) {
        return IntStream.range(0, MEGAHERTZ.length)
                .filter(width -> BLOCKS[numerology][width] > 0)
                .mapToObj(width -> MEGAHERTZ[width])
                .toList();
    }

    /** For one of {@link #megahertzAt}. */
    public static int blocksIn(int megahertz, int numerology) {
        return BLOCKS[numerology][Arrays.binarySearch(MEGAHERTZ, megahertz)];
    }

    public long slotLength() {
        return Time.MILLISECOND >> numerology;
    }

    /** The width of one resource block. */
    public double blockHertz() {
        return SUBCARRIERS * 15e3 * (1 << numerology);
    }

    /** That of some blocks, counted from the lower edge. */
    public Band bandOf(LinkDirection direction, int first, int count) {
        double centre = direction == LinkDirection.DOWN ? hertz : uplinkHertz;
        return new Band(centre + (first + (count - blocks) / 2.0) * blockHertz(), count * blockHertz());
    }

    /** After how many slots the directions repeat. */
    public int patternSlots() {
        return Math.max(1, pattern.length());
    }

    /** How many of a slot's symbols go that way. */
    int symbols(LinkDirection direction, long slot) {
        if (pattern.isEmpty()) {
            return SYMBOLS;
        }
        boolean isDown = direction == LinkDirection.DOWN;
        return switch (pattern.charAt(Math.floorMod(slot, pattern.length()))) {
            case 'D' -> isDown ? SYMBOLS : 0;
            case 'U' -> isDown ? 0 : SYMBOLS;
            default -> isDown ? specialDownSymbols : specialUpSymbols;
        };
    }

    public boolean carriesData(LinkDirection direction, long slot) {
        int symbols = symbols(direction, slot);
        return direction == LinkDirection.DOWN ? symbols > 0 : symbols == SYMBOLS;
    }

    /** The first slot from this one on that carries data that way. */
    public long nextWithData(LinkDirection direction, long slot) {
        long next = slot;
        while (!carriesData(direction, next)) {
            next++;
        }
        return next;
    }
}
