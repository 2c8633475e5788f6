package org.venule.core.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.venule.core.stats.Percentiles;

/** All that is counted in one bin of distance, for one kind of message. Times are nanoseconds. For one thread. */
final class BinTally {
    private static final double NANOS_A_SECOND = 1e9;
    private static final int HIGH_PERCENT = 99;
    private static final int MOST_HELD = 4096;

    /** Times between two events. */
    private static final class Durations {
        private final Percentiles percentiles = new Percentiles();
        private long sum;

        /** Takes every other value from one on, unless it is negative. */
        private void addAll(long[] nanos, int from, int end) {
            double[] values = new double[end / 2];
            int size = 0;
            for (int at = from; at < end; at += 2) {
                if (nanos[at] >= 0) {
                    values[size++] = nanos[at];
                    sum += nanos[at];
                }
            }
            percentiles.addAll(values, size);
        }

        private void addAll(Durations other) {
            percentiles.addAll(other.percentiles);
            sum += other.sum;
        }

        private void addTo(List<MeasureResults.Value> values, String measure) {
            long count = percentiles.count();
            if (count > 0) {
                addTimes(values, measure, (double) sum / count, percentiles.at(HIGH_PERCENT), count);
            }
        }
    }

    /** Holds values back from their histograms. One by one, each would find its bucket gone from the cache. */
    static final class HeldPairs {
        private final ObjIntConsumer<long[]> histograms;
        private long[] values = {};
        private int end;

        private HeldPairs(ObjIntConsumer<long[]> histograms) {
            this.histograms = histograms;
        }

        void add(long first, long second) {
            if (end == values.length) {
                flush();
                values = values.length < MOST_HELD ? new long[Math.max(2, 2 * values.length)] : values;
            }
            values[end++] = first;
            values[end++] = second;
        }

        private void flush() {
            histograms.accept(values, end);
            end = 0;
        }
    }

    private final Durations latencies = new Durations();
    private final Durations gaps = new Durations();
    final AgeTally ages = new AgeTally();

    /** Each one's latency and gap. The first from a sender has a negative gap. */
    final HeldPairs receptions = new HeldPairs((nanos, end) -> {
        latencies.addAll(nanos, 0, end);
        gaps.addAll(nanos, 1, end);
    });

    /** A pair's age before and after a reception. */
    final HeldPairs news = new HeldPairs(ages::addFalls);

    /** The nodes in range, over all packets. */
    long inRange;

    /** For how long pairs have been aware. */
    long awareNanos;

    /** Only a sum that is made by this has all {@link #values}. */
    void addAll(BinTally other) {
        other.receptions.flush();
        other.news.flush();
        latencies.addAll(other.latencies);
        gaps.addAll(other.gaps);
        ages.addAll(other.ages);
        inRange += other.inRange;
        awareNanos += other.awareNanos;
    }

    /** The measures that have a sample. */
    List<MeasureResults.Value> values() {
        List<MeasureResults.Value> values = new ArrayList<>();
        if (inRange > 0) {
            double ratio = (double) latencies.percentiles.count() / inRange;
            values.add(new MeasureResults.Value(MeasureResults.PRR, ratio, inRange));
        }
        gaps.addTo(values, "inter_reception");
        if (ages.nanos() > 0) {
            double seconds = ages.nanos() / NANOS_A_SECOND;
            addTimes(values, "age", ages.mean(), ages.percentile(HIGH_PERCENT), seconds);
            values.add(new MeasureResults.Value("awareness", (double) awareNanos / ages.nanos(), seconds));
        }
        latencies.addTo(values, "latency");
        return values;
    }

    private static void addTimes(
            List<MeasureResults.Value> values, String measure, double mean, double high, double n) {
        values.add(new MeasureResults.Value(measure + "_mean_s", mean / NANOS_A_SECOND, n));
        values.add(new MeasureResults.Value(measure + "_p" + HIGH_PERCENT + "_s", high / NANOS_A_SECOND, n));
    }
}
