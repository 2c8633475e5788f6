package org.venule.core.measures;

import java.util.Arrays;

/**
 * What a node knows of each sender that it has heard. It is a table with open addressing whose keys lie beside their
 * values, so that a look-up is one cache miss, which {@link #touch} can start early. For one thread.
 *
 * <p>A pair is a sender's address, a kind of message and a bin of distance, in one number. The first two are its key.
 */
final class LastHeard {
    static final long NEVER = -1;

    // After the pair: when the NIC last heard the sender, when the applications did, and when their newest was sent.
    static final int HEARD = 1;
    static final int DELIVERED = 2;
    static final int NEWEST = 3;
    static final int FIELDS = 4;

    private static final long FREE = -1;
    private static final int KIND_SHIFT = Integer.SIZE;
    private static final int BIN_SHIFT = 45;
    private static final long KEY = (1L << BIN_SHIFT) - 1;
    private static final int LEAST_CELLS = 8;

    private long[] cells = emptyCells(LEAST_CELLS);
    private int size;

    static long pair(int sender, int kind, int bin) {
        return sender | (long) kind << KIND_SHIFT | bin - (long) Census.NONE << BIN_SHIFT;
    }

    static int senderOf(long pair) {
        return (int) pair;
    }

    static int kindOf(long pair) {
        return (int) ((pair & KEY) >>> KIND_SHIFT);
    }

    static int binOf(long pair) {
        return (int) (pair >>> BIN_SHIFT) + Census.NONE;
    }

    /** Reads the cell of a sender for all kinds together, only so that it comes into the cache. */
    long touch(int sender) {
        int at = homeOf(sender);
        return cells[at] + cells[at + NEWEST];
    }

    /** Where a cell begins, until the next is made. A new one has no bin, and its times are {@link #NEVER}. */
    int cellOf(int sender, int kind) {
        long key = pair(sender, kind, Census.NONE);
        int at = find(key);
        if (cells[at] == FREE) {
            if (3 * FIELDS * ++size > 2 * cells.length) {
                rebuild(2 * cells.length / FIELDS, NEVER);
                size++;
                at = find(key);
            }
            cells[at] = key;
        }
        return at;
    }

    /** The cells begin at the multiples of {@link #FIELDS} below this. A free one's times are {@link #NEVER}. */
    int end() {
        return cells.length;
    }

    long pairIn(int cell) {
        return cells[cell];
    }

    void setBin(int cell, int bin) {
        cells[cell] = cells[cell] & KEY | pair(0, 0, bin);
    }

    long get(int cell, int field) {
        return cells[cell + field];
    }

    /** Returns the time before. */
    long put(int cell, int field, long time) {
        long before = cells[cell + field];
        cells[cell + field] = time;
        return before;
    }

    /** How many senders the NIC has heard from that time on. */
    int countFrom(long time) {
        int count = 0;
        for (int at = HEARD; at < cells.length; at += FIELDS) {
            count += (int) (Math.max(0, time) - 1 - cells[at] >>> 63);
        }
        return count;
    }

    /** Forgets those who were last heard before that time and have no time of delivery, if they are many. */
    void mayForgetBefore(long time) {
        long from = Math.max(0, time);
        int kept = 0;
        for (int at = 0; at < cells.length; at += FIELDS) {
            kept += isKept(cells, at, from);
        }
        if (4 * kept < 3 * size) {
            rebuild(Math.max(LEAST_CELLS, 4 * Integer.highestOneBit(kept)), from);
        }
    }

    /** 1 or 0. */
    private static int isKept(long[] cells, int at, long from) {
        return (int) ((from - 1 - cells[at + HEARD] | NEVER - cells[at + DELIVERED]) >>> 63);
    }

    private void rebuild(int capacity, long from) {
        long[] old = cells;
        cells = emptyCells(capacity);
        size = 0;
        for (int at = 0; at < old.length; at += FIELDS) {
            if (old[at] != FREE && isKept(old, at, from) == 1) {
                System.arraycopy(old, at, cells, find(old[at] & KEY), FIELDS);
                size++;
            }
        }
    }

    private int find(long key) {
        int at = homeOf(key);
        while ((cells[at] & KEY) != key && cells[at] != FREE) {
            at = at + FIELDS & cells.length - 1;
        }
        return at;
    }

    private int homeOf(long key) {
        return (int) (key * 0x9e3779b97f4a7c15L >>> Long.numberOfLeadingZeros(cells.length - 1)) & -FIELDS;
    }

    private static long[] emptyCells(int capacity) {
        long[] empty = new long[FIELDS * capacity];
        Arrays.fill(empty, FREE);
        return empty;
    }
}
