package org.venule.core.measures;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.venule.core.stats.DistanceTally;

/** Counts the nodes in range of one node by their distance, and keeps nothing for a pair. For one thread. */
final class PairCounter {
    /** More than rounding can move a distance. */
    private static final double ROUNDING_METERS = 1e-6;

    private final int[] runs = new int[Census.RUN_BOUNDS];
    private double[] first = {};
    private double[] last = {};
    private int[] crossing = {};
    private long[] counts = {};
    private int bins;

    /** How many bins the last count has. */
    int bins() {
        return bins;
    }

    long countIn(int bin) {
        return counts[bin];
    }

    /**
     * Counts each pair of a node and an older one, once for each of the two that is in the senders' area.
     *
     * @param seconds after the step
     */
    void countOlder(Census census, int node, double seconds) {
        begin(census, node, seconds);
        int address = census.addresses[node];
        int weight = census.senderWeights[node];
        for (int at = 0; at < runs.length; at += 2) {
            census.measureRun(node, seconds, runs[at], runs[at + 1], first);
            for (int other = runs[at]; other < runs[at + 1]; other++) {
                int ifOlder = census.addresses[other] - address >> 31;
                counts[binOf(first[other])] += weight + census.senderWeights[other] & ifOlder;
            }
        }
    }

    /**
     * Counts all other nodes at each of some times. Most stay in one bin from the first time to the last, and only the
     * rest are measured at each.
     *
     * @param seconds after the step, ascending; the first {@code times} count
     */
    void countAt(Census census, int node, double[] seconds, int times) {
        begin(census, node, seconds[times - 1]);
        for (int at = 0; at < runs.length; at += 2) {
            census.measureRun(node, seconds[0], runs[at], runs[at + 1], first);
            if (times == 1) {
                countOnce(runs[at], runs[at + 1]);
                continue;
            }
            census.measureRun(node, seconds[times - 1], runs[at], runs[at + 1], last);
            double halfWay = census.greatestRelativeSpeed * (seconds[times - 1] - seconds[0]) / 2;
            for (int i = countSteady(runs[at], runs[at + 1], halfWay * halfWay, times) - 1; i >= 0; i--) {
                census.countBins(node, crossing[i], seconds, times, counts);
            }
        }
        counts[0] -= times;
    }

    private void countOnce(int from, int to) {
        for (int other = from; other < to; other++) {
            counts[binOf(first[other])]++;
        }
    }

    /**
     * Lists the nodes that may cross into another bin, and returns their number. The square of a distance is a parabola
     * in time, which never rises above its ends, and sags by at most {@code sag} between them.
     */
    private int countSteady(int from, int to, double sag, int times) {
        int size = 0;
        for (int other = from; other < to; other++) {
            double nearest = Math.min(first[other], last[other]) - ROUNDING_METERS;
            int bin = binOf(Math.max(first[other], last[other]) + ROUNDING_METERS);
            double start = (double) bin * DistanceTally.BIN_METERS;
            // Which nodes cross is as good as random, so they are chosen without a branch.
            int crosses = (int) (Double.doubleToRawLongBits(nearest * nearest - sag - start * start) >>> 63);
            counts[bin] += times & crosses - 1;
            crossing[size] = other;
            size += crosses;
        }
        return size;
    }

    /** One bin more than are shown takes the nodes that are out of range. */
    private int binOf(double meters) {
        return Math.min((int) meters / DistanceTally.BIN_METERS, bins);
    }

    private void begin(Census census, int node, double seconds) {
        census.findRuns(node, runs);
        bins = census.binsUntil(seconds);
        counts = LongArrays.grow(counts, bins + 1);
        Arrays.fill(counts, 0, bins + 1, 0);
        first = DoubleArrays.grow(first, census.size());
        last = DoubleArrays.grow(last, census.size());
        crossing = IntArrays.grow(crossing, census.size());
    }
}
