package org.venule.strategies.unison;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Unison's load-adaptive scheduling. Partitions are taken in descending order of the time that they took when they
 * last ran, and n partitions are sorted anew every ceil(log2 n) shared rounds. It also remembers which thread last ran
 * a partition, since that thread's cache holds it.
 */
final class LongestJobFirst {
    private final long[] nanos;
    private final int[] homes;
    private final int[] order;
    private final int period;
    private int roundsSinceSorting;

    LongestJobFirst(int partitions, int threads) {
        nanos = new long[partitions];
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

    int home(int partition) {
        return homes[partition];
    }

    void setHome(int partition, int thread) {
        homes[partition] = thread;
    }

    /** Counts a shared round, and sorts if the period is over. */
    void endSharedRound() {
        if (++roundsSinceSorting < period) {
            return;
        }
        roundsSinceSorting = 0;
        long[] keys = new long[order.length];
        for (int partition = 0; partition < keys.length; partition++) {
            keys[partition] = -Math.min(nanos[partition], Integer.MAX_VALUE) << Integer.SIZE | partition;
        }
        Arrays.sort(keys);
        Arrays.setAll(order, rank -> (int) keys[rank]);
    }
}
