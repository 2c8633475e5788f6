package org.venule.models.vehicles;

import java.util.Arrays;

/**
 * Tells which arcs hold a link's bearing: part C of the drawing in {@code docs/propagation.md}. An <i>arc</i> is the
 * range of bearings that one body fills, as the sender sees it. It holds a bearing if it starts before that and does
 * not end before it. One thread owns an instance.
 *
 * <p>The answer is a word with a bit for each of 64 arcs, and comes without a branch or a sort. Bearings are cut to
 * three digits of six bits, which resolves a few centimetres at a kilometre, and are compared as numbers are by hand:
 * one is smaller if its first digit is, or if that is no greater and the rest is smaller. For each digit and each value
 * that it can have, the table has a word that marks the arcs whose start has a smaller digit there, and another for
 * their ends.
 */
final class ArcTable {
    private static final int DIGIT_BITS = 6;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;
    private static final int DROPPED_BITS = Long.SIZE - 3 * DIGIT_BITS;
    /** The words of one digit: for each value, and one past the last, that of the starts and that of the ends. */
    private static final int DIGIT = 2 * (DIGIT_MASK + 2);

    private static final int NEXT_VALUE = 2;
    /** Where a block marks the arcs that pass through bearing zero, and so end before they start. */
    private static final int WRAPPING = 3 * DIGIT;

    private static final int BLOCK = WRAPPING + 1;

    private long[] words = new long[0];
    private int blocks;

    /** Empties the table and makes room for the arcs numbered below {@code count}. */
    void reset(int count) {
        blocks = (count + Long.SIZE - 1) / Long.SIZE;
        if (words.length < blocks * BLOCK) {
            words = new long[2 * blocks * BLOCK];
        }
        Arrays.fill(words, 0, blocks * BLOCK, 0);
    }

    /** Adds the arc that runs anticlockwise between two bearings, both included, over at most half a turn. */
    void add(int arc, long from, long to) {
        int block = (arc >> 6) * BLOCK;
        int start = cut(from);
        int end = cut(to + (1L << DROPPED_BITS));
        mark(block, start, 1L << arc);
        mark(block + 1, end, 1L << arc);
        words[block + WRAPPING] |= (long) (end - start >>> 31) << arc;
    }

    private void mark(int at, int cut, long bit) {
        mark(at + high(cut), bit);
        mark(at + middle(cut), bit);
        mark(at + low(cut), bit);
    }

    private void mark(int digit, long bit) {
        words[digit + NEXT_VALUE] |= bit;
    }

    /** Ends the adding: spreads each mark to all greater values of its digit. */
    void finish() {
        for (int block = 0; block < blocks; block++) {
            for (int digit = 0; digit < 3; digit++) {
                spread(block * BLOCK + digit * DIGIT);
            }
        }
    }

    private void spread(int digit) {
        long starts = 0;
        long ends = 0;
        for (int at = digit; at < digit + DIGIT; at += NEXT_VALUE) {
            starts |= words[at];
            ends |= words[at + 1];
            words[at] = starts;
            words[at + 1] = ends;
        }
    }

    /** Of the arcs from {@code 64 * block} on, all that hold the bearing, and those that very nearly do. */
    long candidates(int block, long bearing) {
        int at = block * BLOCK;
        int cut = cut(bearing);
        return marksUpTo(at, cut) ^ marksUpTo(at + 1, cut) ^ words[at + WRAPPING];
    }

    private long marksUpTo(int at, int cut) {
        return atOrBefore(at + high(cut), atOrBefore(at + middle(cut), words[at + low(cut) + NEXT_VALUE]));
    }

    /** The marks with a smaller digit, and those with the same digit whose further digits are no greater. */
    private long atOrBefore(int digit, long byFurtherDigits) {
        return words[digit] | words[digit + NEXT_VALUE] & byFurtherDigits;
    }

    private static int cut(long bearing) {
        return (int) (bearing >>> DROPPED_BITS);
    }

    private static int high(int cut) {
        return NEXT_VALUE * (cut >> 2 * DIGIT_BITS);
    }

    private static int middle(int cut) {
        return DIGIT + NEXT_VALUE * (cut >> DIGIT_BITS & DIGIT_MASK);
    }

    private static int low(int cut) {
        return 2 * DIGIT + NEXT_VALUE * (cut & DIGIT_MASK);
    }
}
