package org.venule.core.stats;

import java.util.Arrays;
import org.venule.core.event.Unit;
import org.venule.core.units.Time;

/** Sums a series up, and keeps its values only until the next flush. */
public final class BufferedSeries implements Series {
    private static final int NOT_BEGUN = -1;
    private static final int MOST_BUFFERED = 4_000_000;

    private final Unit unit;
    private final long warmUpEnd;
    private final boolean keepsValues;
    private final Percentiles percentiles = new Percentiles();
    private final boolean isSummarised;
    private long count;
    private double sum;
    private double sumOfSquares;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private long[] times = {};
    private double[] values = {};
    private int buffered;
    private int vector = NOT_BEGUN;

    BufferedSeries(Unit unit, long warmUpEnd, boolean keepsValues, boolean isSummarised) {
        this.unit = unit;
        this.warmUpEnd = warmUpEnd;
        this.keepsValues = keepsValues;
        this.isSummarised = isSummarised;
    }

    @Override
    public void record(double value) {
        recordAt(unit.now(), value);
    }

    @Override
    public void recordAt(long time, double value) {
        if (time < warmUpEnd) {
            return;
        }
        count++;
        sum += value;
        sumOfSquares += value * value;
        min = Math.min(min, value);
        max = Math.max(max, value);
        if (isSummarised) {
            percentiles.add(value);
        }
        if (keepsValues) {
            keep(time, value);
        }
    }

    /**
     * Records durations in seconds, as {@link #recordAt} would one by one. Each row of some fields begins with its
     * time, and has no value if the chosen field is negative.
     */
    public void recordDurations(long[] rows, int fields, int end, int field) {
        double[] seconds = new double[end / fields];
        int size = 0;
        double total = sum;
        double squares = sumOfSquares;
        long shortest = Long.MAX_VALUE;
        long longest = 0;
        for (int at = 0; at < end; at += fields) {
            long duration = rows[at + field];
            if (duration >= 0 && rows[at] >= warmUpEnd) {
                double value = Time.toSeconds(duration);
                seconds[size++] = value;
                total += value;
                squares += value * value;
                shortest = Math.min(shortest, duration);
                longest = Math.max(longest, duration);
                if (keepsValues) {
                    keep(rows[at], value);
                }
            }
        }
        if (size > 0) {
            count += size;
            sum = total;
            sumOfSquares = squares;
            min = Math.min(min, Time.toSeconds(shortest));
            max = Math.max(max, Time.toSeconds(longest));
            percentiles.addAll(seconds, isSummarised ? size : 0);
        }
    }

    private void keep(long time, double value) {
        if (buffered == times.length) {
            if (buffered == MOST_BUFFERED) {
                throw new IllegalStateException("it floods a vector beyond the limit of 4,000,000 values in one step;"
                        + " record fewer, or switch its vector-recording off");
            }
            times = Arrays.copyOf(times, Math.min(MOST_BUFFERED, 2 * buffered + 2));
            values = Arrays.copyOf(values, times.length);
        }
        times[buffered] = time;
        values[buffered++] = value;
    }

    void flush(String module, String name, ResultSink sink) {
        if (buffered > 0) {
            if (vector == NOT_BEGUN) {
                vector = sink.beginVector(unit.name(), module, name);
            }
            sink.values(vector, times, values, buffered);
            buffered = 0;
        }
    }

    Summary summary() {
        return new Summary(count, sum, sumOfSquares, min, max);
    }

    /** Whether it has a summary among the scalars, and is not only a vector. */
    boolean isSummarised() {
        return isSummarised;
    }

    Percentiles percentiles() {
        return percentiles;
    }
}
