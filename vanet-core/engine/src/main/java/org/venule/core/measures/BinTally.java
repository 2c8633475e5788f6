package org.venule.core.measures;

import java.util.ArrayList;
import java.util.List;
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

    private final Durations latencies = new Durations();
    private final Durations gaps = new Durations();
    final AgeTally ages = new AgeTally();

    // What comes with each reception, in pairs. One by one, each would find its bucket gone from the cache.
    private long[] receptions = {};
    private int receptionsEnd;
    private long[] news = {};
    private int newsEnd;

    /** The nodes in range, over all packets. */
    long inRange;

    /** For how long pairs have been aware. */
    long awareNanos;

    /** @param gap negative for the first from its sender */
    void addReception(long latency, long gap) {
        if (receptionsEnd == receptions.length) {
            countReceptions();
        }
        receptions[receptionsEnd] = latency;
        receptions[receptionsEnd + 1] = gap;
        receptionsEnd += 2;
    }

    /** A pair's age falls. */
    void addNews(long ageBefore, long ageAfter) {
        if (newsEnd == news.length) {
            countNews();
        }
        news[newsEnd] = ageBefore;
        news[newsEnd + 1] = ageAfter;
        newsEnd += 2;
    }

    private void countReceptions() {
        latencies.addAll(receptions, 0, receptionsEnd);
        gaps.addAll(receptions, 1, receptionsEnd);
        receptions = emptied(receptions);
        receptionsEnd = 0;
    }

    private void countNews() {
        ages.addFalls(news, newsEnd);
        news = emptied(news);
        newsEnd = 0;
    }

    /** Only a bin with many receptions gets a long array. */
    private static long[] emptied(long[] held) {
        return held.length < MOST_HELD ? new long[Math.max(2, 2 * held.length)] : held;
    }

    /** Only a sum that is made by this has all {@link #values}. */
    void addAll(BinTally other) {
        other.countReceptions();
        other.countNews();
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
