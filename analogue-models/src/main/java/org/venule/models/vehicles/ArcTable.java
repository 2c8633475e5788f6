package org.venule.models.vehicles;

import java.util.Arrays;

/**
 * Tells which arcs hold a link's bearing: part C of the drawing in {@code docs/propagation.md}. An <i>arc</i> is the
 * range of bearings that one body fills, as the sender sees it. One thread owns an instance.
 *
 * <p>The table has a row for each {@link BearingRanks rank} of the links' bearings, with a bit for each arc. An arc
 * flips its bit in the row where it starts and in that after its end. One sweep around the sender then carries each
 * flip on to the later rows.
 */
final class ArcTable {
    private final BearingRanks ranks = new BearingRanks();
    private int[] rowStarts = new int[0];
    private long[] words = new long[0];
    private int rows;
    private int wordsPerRow;

    /** Empties the table, and makes room for the links of the given bearings and the arcs numbered below a count. */
    void reset(long[] bearings, int links, int arcs) {
        rows = ranks.build(bearings, links);
        wordsPerRow = arcs / Long.SIZE + 1;
        int size = (rows + 1) * wordsPerRow;
        if (words.length < size) {
            words = new long[size + size / 2];
        }
        Arrays.fill(words, 0, size, 0);
        if (rowStarts.length < links) {
            rowStarts = new int[2 * links];
        }
        for (int link = 0; link < links; link++) {
            rowStarts[link] = ranks.before(bearings[link]) * wordsPerRow;
        }
    }

    /** Adds the arc that runs anticlockwise between two bearings, both included, over at most half a turn. */
    void add(int arc, long from, long to) {
        flip(ranks.before(from), arc, 1);
        flip(ranks.upTo(to), arc, 1);
        // An arc that passes through bearing zero is there from the first row on.
        flip(0, arc, (from & ~to) >>> 63);
    }

    private void flip(int row, int arc, long flag) {
        words[row * wordsPerRow + (arc >> 6)] ^= flag << arc;
    }

    /** Ends the adding. */
    void sweep() {
        for (int at = wordsPerRow; at < rows * wordsPerRow; at++) {
            words[at] ^= words[at - wordsPerRow];
        }
    }

    /** Of the arcs from {@code 64 * word} on, all that hold a link's bearing, and those that very nearly do. */
    long candidates(int link, int word) {
        return words[rowStarts[link] + word];
    }
}
