package org.venule.core.stats;

import java.util.Arrays;

/** Counts copies in bins of antenna distance. For one thread. */
public final class DistanceTally {
    public static final int BIN_METERS = 50;

    /** The last bin, from 5,000 km, takes all that is farther. */
    private static final int LAST_BIN = 100_000;

    private long[] counts = {};

    public void count(double distanceMeters) {
        add(binOf(distanceMeters), 1);
    }

    public void add(int bin, long copies) {
        reach(bin + 1);
        counts[bin] += copies;
    }

    /** Counts the first {@code size} distances, none of which exceeds {@code farthest}. */
    public void countAll(double[] distancesMeters, int size, double farthest) {
        long[] bins = countsUpTo(farthest);
        for (int i = 0; i < size; i++) {
            bins[binOf(distancesMeters[i])]++;
        }
    }

    /** The counts by bin, for a loop that cannot afford a call. It is valid until another method is called. */
    public long[] countsUpTo(double farthestMeters) {
        reach(binOf(farthestMeters) + 1);
        return counts;
    }

    public void addAll(DistanceTally other) {
        reach(other.counts.length);
        for (int bin = 0; bin < other.counts.length; bin++) {
            counts[bin] += other.counts[bin];
        }
    }

    public void clear() {
        Arrays.fill(counts, 0);
    }

    /** The number of bins up to the last one that is not empty. */
    public int bins() {
        int bins = counts.length;
        while (bins > 0 && counts[bins - 1] == 0) {
            bins--;
        }
        return bins;
    }

    public long countIn(int bin) {
        return bin < counts.length ? counts[bin] : 0;
    }

    /** The sum over all bins. */
    public long total() {
        return Arrays.stream(counts).sum();
    }

    public static int binOf(double distanceMeters) {
        return Math.min(LAST_BIN, (int) distanceMeters / BIN_METERS);
    }

    private void reach(int bins) {
        if (bins > counts.length) {
            counts = Arrays.copyOf(counts, bins);
        }
    }
}
