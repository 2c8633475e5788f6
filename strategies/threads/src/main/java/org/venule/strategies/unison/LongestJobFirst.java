package org.venule.strategies.unison;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Unison's load-adaptive scheduling. Partitions are taken in descending order of the time that they took when they
 * last ran, and n partitions are sorted anew every ceil(log2 n) shared rounds.
 *
 * <p>Each thread begins with its own block of consecutive partitions, and the blocks follow the load. So a partition
 * mostly stays in one core's cache, and so does the mail between neighbours.
 */
final class LongestJobFirst {
    /** Blocks follow the mean load of about this many periods, because moving a partition costs misses. */
    private static final int PERIODS_IN_AVERAGE = 4;

    private final int threads;
    private final long[] nanos;
    private final long[] loads;
    private final int[] homes;
    private final int[] order;
    private final int period;
    private int roundsSinceSorting;

    LongestJobFirst(int partitions, int threads) {
        this.threads = threads;
        nanos = new long[partitions];
        loads = new long[partitions];
        order = IntStream.range(0, partitions).toArray();
        homes = Arrays.stream(order)
                .map(partition -> (int) ((long) partition * threads / partitions))
                .toArray();
        period = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(partitions - 1));
    }

    /** Writes the partitions that have work in {@code window} to {@code jobs}, longest first, and counts them. */
    int select(Window window, int[] jobs) {
        int count = 0;
        for (int partition : order) {
            jobs[count] = partition;
            count += window.hasWork(partition) ? 1 : 0;
        }
        return count;
    }

    long nanos(int partition) {
        return nanos[partition];
    }

    void setNanos(int partition, long taken) {
        nanos[partition] = taken;
    }

    /** The thread in whose block the partition lies. */
    int home(int partition) {
        return homes[partition];
    }

    /** Counts a shared round, and schedules anew if the period is over. */
    void endSharedRound() {
        if (++roundsSinceSorting == period) {
            roundsSinceSorting = 0;
            sort();
            if (homes.length > threads) {
                balanceBlocks();
            }
        }
    }

    private void sort() {
        long[] keys = new long[order.length];
        Arrays.setAll(keys, partition -> -Math.min(nanos[partition], Integer.MAX_VALUE) << Integer.SIZE | partition);
        Arrays.sort(keys);
        Arrays.setAll(order, place -> (int) keys[place]);
    }

    private void balanceBlocks() {
        long total = 1;
        for (int partition = 0; partition < loads.length; partition++) {
            loads[partition] += nanos[partition] - loads[partition] / PERIODS_IN_AVERAGE;
            total += loads[partition];
        }
        long before = 0;
        for (int partition = 0; partition < loads.length; partition++) {
            homes[partition] = (int) ((before + loads[partition] / 2) * threads / total);
            before += loads[partition];
        }
    }
}
