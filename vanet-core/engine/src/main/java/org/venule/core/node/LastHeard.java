package org.venule.core.node;

import java.util.Arrays;

/**
 * When a node last heard each sender. It is a table with open addressing whose keys lie beside their values, so that a
 * look-up is one cache miss, which {@link #touch} can start early. For one thread.
 */
final class LastHeard {
    static final long NEVER = -1;

    private static final long FREE = -1;
    private static final int LEAST_CELLS = 8;

    /** A sender and its time for each cell. */
    private long[] cells = emptyCells(LEAST_CELLS);

    private int size;

    /** Reads a sender's cell, only so that it comes into the cache. */
    long touch(int sender) {
        return cells[homeOf(sender)];
    }

    /** Returns the time before, or {@link #NEVER}. */
    long put(int sender, long time) {
        int at = homeOf(sender);
        while (cells[at] != sender && cells[at] != FREE) {
            at = at + 2 & cells.length - 1;
        }
        long before = cells[at + 1];
        cells[at] = sender;
        cells[at + 1] = time;
        if (before == NEVER && 3 * ++size > cells.length) {
            rebuild(cells.length, 0);
        }
        return before;
    }

    int countFrom(long time) {
        int count = 0;
        for (int at = 1; at < cells.length; at += 2) {
            count += (int) (Math.max(0, time) - 1 - cells[at] >>> 63);
        }
        return count;
    }

    /** Forgets those who were last heard before that time, if they are many. */
    void mayForgetBefore(long time) {
        int kept = countFrom(time);
        if (4 * kept < 3 * size) {
            rebuild(Math.max(LEAST_CELLS, 4 * Integer.highestOneBit(kept)), Math.max(0, time));
        }
    }

    private void rebuild(int capacity, long from) {
        long[] old = cells;
        cells = emptyCells(capacity);
        size = 0;
        for (int at = 0; at < old.length; at += 2) {
            if (old[at + 1] >= from) {
                put((int) old[at], old[at + 1]);
            }
        }
    }

    private int homeOf(int sender) {
        return sender * 0x9e3779b9 >>> Integer.numberOfLeadingZeros(cells.length - 1) & -2;
    }

    private static long[] emptyCells(int capacity) {
        long[] empty = new long[2 * capacity];
        Arrays.fill(empty, FREE);
        return empty;
    }
}
