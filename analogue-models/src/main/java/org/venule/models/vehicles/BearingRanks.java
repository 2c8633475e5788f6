package org.venule.models.vehicles;

import java.util.Arrays;

/**
 * Ranks bearings without a sort or a branch. The full turn has 2¹⁸ <i>cells</i>, each a few centimetres wide at a
 * kilometre, and a rank counts the cells that hold a link. One thread owns an instance.
 *
 * <p>A <i>sector</i> has 32 cells. The sectors that hold a link are ranked first, and the others take no room among the
 * cells.
 */
final class BearingRanks {
    private static final int CELL_BITS = 18;
    private static final int WORD_BITS = 5;
    private static final int WORD_MASK = (1 << WORD_BITS) - 1;
    private static final int SECTORS = 1 << CELL_BITS - WORD_BITS;

    private final RankedSet sectors = new RankedSet(SECTORS);
    private final RankedSet cells = new RankedSet(1 << CELL_BITS);

    /**
     * Takes the bearings of the links.
     *
     * @return the number of ranks
     */
    int build(long[] bearings, int count) {
        sectors.clear(SECTORS);
        for (int link = 0; link < count; link++) {
            sectors.add(cell(bearings[link]) >> WORD_BITS);
        }
        cells.clear(sectors.count() << WORD_BITS);
        for (int link = 0; link < count; link++) {
            cells.add(packed(cell(bearings[link])));
        }
        return cells.count();
    }

    /** The number of ranks before a bearing's cell. For the bearing of a link, that is its rank. */
    int before(long bearing) {
        return cells.before(packed(cell(bearing)));
    }

    /** The number of ranks up to the end of a bearing's cell. */
    int upTo(long bearing) {
        return cells.before(packed(cell(bearing) + 1));
    }

    /** The number of a cell without the empty sectors. One in such a sector stands for the start of the next. */
    private int packed(int cell) {
        int sector = cell >> WORD_BITS;
        return sectors.before(sector) << WORD_BITS | cell & WORD_MASK & -sectors.has(sector);
    }

    private static int cell(long bearing) {
        return (int) (bearing >>> Long.SIZE - CELL_BITS);
    }

    /** A set of small numbers that ranks them. Each word has 32 of them below the count of those in earlier words. */
    private static final class RankedSet {
        private final long[] words;
        private int used;

        RankedSet(int greatest) {
            words = new long[(greatest >> WORD_BITS) + 1];
        }

        /** Empties the set, for numbers up to the given one. */
        void clear(int greatest) {
            used = (greatest >> WORD_BITS) + 1;
            Arrays.fill(words, 0, used, 0);
        }

        void add(int number) {
            words[number >> WORD_BITS] |= 1L << (number & WORD_MASK);
        }

        /** Ends the adding, and tells the size. */
        int count() {
            long total = 0;
            for (int word = 0; word < used; word++) {
                long bits = words[word];
                words[word] = total << Integer.SIZE | bits;
                total += Long.bitCount(bits);
            }
            return (int) total;
        }

        /** 1 if the set has the number, else 0. */
        int has(int number) {
            return (int) words[number >> WORD_BITS] >>> number & 1;
        }

        /** How many smaller numbers the set has. */
        int before(int number) {
            long word = words[number >> WORD_BITS];
            return (int) (word >>> Integer.SIZE) + Integer.bitCount((int) word & ~(-1 << number));
        }
    }
}
