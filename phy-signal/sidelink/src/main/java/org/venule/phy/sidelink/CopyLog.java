package org.venule.phy.sidelink;

import java.util.Arrays;

/**
 * The copies of its own pool that have reached one radio and are not in its sensing window yet, in order of arrival.
 * A log is a bare array, so that a pass reaches it in one step and leaves the garbage collector nothing to follow.
 */
final class CopyLog {
    // The head: how many copies there are, the slot of the last, and the first copy of that slot.
    private static final int SIZE = 0;
    private static final int LAST_SLOT = 1;
    private static final int FIRST_OF_LAST_SLOT = 2;
    private static final int HEAD = 3;

    // The words of a copy. Its source is its sender and the number of its allocation.
    private static final int SLOT = 0;
    private static final int SOURCE = 1;
    private static final int POWER = 2;
    private static final int CONTROL = 3;
    private static final int WORDS = 4;

    private static final int FIRST_CAPACITY = 96;

    private CopyLog() {}

    static long[] empty() {
        return new long[at(FIRST_CAPACITY)];
    }

    static int size(long[] log) {
        return (int) log[SIZE];
    }

    static boolean isFull(long[] log) {
        return at(size(log)) == log.length;
    }

    /** This log if at least half of it is free, or else a longer one with the same copies. */
    static long[] withRoom(long[] log) {
        return at(2 * size(log)) <= log.length ? log : Arrays.copyOf(log, at(4 * size(log)));
    }

    /** @param allocation its number in the {@link AllocationCatalogue} */
    static void add(long[] log, long slot, int sender, int allocation, double powerMw) {
        int copy = (int) log[SIZE]++;
        // Whether the slot is new is as good as random, so this does without a branch.
        log[FIRST_OF_LAST_SLOT] += (copy - log[FIRST_OF_LAST_SLOT]) & (log[LAST_SLOT] - slot) >> 63;
        log[LAST_SLOT] = slot;
        int at = at(copy);
        log[at + SLOT] = slot;
        log[at + SOURCE] = (long) sender << Integer.SIZE | allocation;
        log[at + POWER] = Double.doubleToRawLongBits(powerMw);
        log[at + CONTROL] = 0;
    }

    /** How many copies lie before a slot. */
    static int countBefore(long[] log, long slot) {
        int count = size(log);
        while (count > 0 && slotOf(log, count - 1) >= slot) {
            count--;
        }
        return count;
    }

    static void dropBefore(long[] log, long slot) {
        int copies = countBefore(log, slot);
        System.arraycopy(log, at(copies), log, at(0), WORDS * (size(log) - copies));
        log[SIZE] -= copies;
        log[FIRST_OF_LAST_SLOT] = Math.max(0, log[FIRST_OF_LAST_SLOT] - copies);
    }

    static int firstOfLastSlot(long[] log) {
        return (int) log[FIRST_OF_LAST_SLOT];
    }

    static long slotOf(long[] log, int copy) {
        return log[at(copy) + SLOT];
    }

    static int senderOf(long[] log, int copy) {
        return (int) (log[at(copy) + SOURCE] >>> Integer.SIZE);
    }

    static int allocationOf(long[] log, int copy) {
        return (int) log[at(copy) + SOURCE];
    }

    static double powerMwOf(long[] log, int copy) {
        return Double.longBitsToDouble(log[at(copy) + POWER]);
    }

    /** The bits of the copy's control information, or 0 unless it has been decoded. */
    static long controlOf(long[] log, int copy) {
        return log[at(copy) + CONTROL];
    }

    static void setControl(long[] log, int copy, long bits) {
        log[at(copy) + CONTROL] = bits;
    }

    private static int at(int copy) {
        return HEAD + WORDS * copy;
    }
}
