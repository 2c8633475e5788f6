package org.venule.core.measures;

import java.util.ArrayList;
import java.util.List;
import org.venule.core.stats.Percentiles;

/** All that is counted in one bin of distance, for one kind of message. Times are nanoseconds. For one thread. */
final class BinTally {
    private static final double NANOS_A_SECOND = 1e9;
    private static final int HIGH_PERCENT = 99;

    /** Times between two events. */
    private static final class Durations {
        private final Percentiles percentiles = new Percentiles();
        private long sum;

        private void add(long nanos) {
            percentiles.add(nanos);
            sum += nanos;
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

    // What comes with each reception.
    final ValueBatch newLatencies = new ValueBatch(latencies::add);
    final ValueBatch newGaps = new ValueBatch(gaps::add);
    final ValueBatch agesBefore = new ValueBatch(age -> ages.addEnds(age, 1));
    final ValueBatch agesAfter = new ValueBatch(age -> ages.addEnds(age, -1));

    /** The nodes in range, over all packets. */
    long inRange;

    /** For how long pairs have been aware. */
    long awareNanos;

    /** Only a sum that is made by this has all {@link #values}. */
    void addAll(BinTally other) {
        List.of(other.newLatencies, other.newGaps, other.agesBefore, other.agesAfter)
                .forEach(ValueBatch::flush);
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
