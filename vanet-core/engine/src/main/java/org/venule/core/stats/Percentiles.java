package org.venule.core.stats;

import java.util.function.ObjLongConsumer;

/**
 * The percentiles of any values, to within 0.4%, and exact for whole numbers up to 256. They do not depend on the order
 * of the values. What is not a number is left out. For one thread.
 */
public final class Percentiles {
    private final LogHistogram positive = new LogHistogram(1);
    private final LogHistogram negative = new LogHistogram(1);
    private long zeros;
    private long count;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public void add(double value) {
        if (value > 0) {
            positive.add(LogHistogram.bucketOf(value), 0, 1);
        } else if (value < 0) {
            negative.add(LogHistogram.bucketOf(-value), 0, 1);
        } else if (value == 0) {
            zeros++;
        } else {
            return;
        }
        count++;
        if (value < min) {
            min = value;
        }
        if (value > max) {
            max = value;
        }
    }

    /** The first {@code size} of some values, in a loop whose waits for memory overlap. */
    public void addAll(double[] values, int size) {
        double least = min;
        double greatest = max;
        int positives = 0;
        for (int at = 0; at < size; at++) {
            double value = values[at];
            if (value > 0 && value >= least && value <= greatest) {
                positive.add(LogHistogram.bucketOf(value), 0, 1);
                positives++;
            } else {
                add(value);
                least = min;
                greatest = max;
            }
        }
        count += positives;
    }

    public void addAll(Percentiles other) {
        positive.addAll(other.positive);
        negative.addAll(other.negative);
        zeros += other.zeros;
        count += other.count;
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
    }

    public long count() {
        return count;
    }

    /** The least value that so many percent of the values do not exceed; not a number without values. */
    public double at(int percent) {
        long[] missing = {Math.max(1, (count * percent + 99) / 100)};
        double[] found = {Double.NaN};
        forEachBucket((value, values) -> {
            if (missing[0] > 0) {
                missing[0] -= values;
                found[0] = value;
            }
        });
        return found[0];
    }

    /** Hands over the rounded values, ascending, each with how often it occurs. */
    public void forEachBucket(ObjLongConsumer<Double> action) {
        for (int bucket = negative.endBucket() - 1; bucket >= negative.firstBucket(); bucket--) {
            offer(-LogHistogram.middleOf(bucket), negative.get(bucket, 0), action);
        }
        offer(0, zeros, action);
        for (int bucket = positive.firstBucket(); bucket < positive.endBucket(); bucket++) {
            offer(LogHistogram.middleOf(bucket), positive.get(bucket, 0), action);
        }
    }

    private void offer(double value, long values, ObjLongConsumer<Double> action) {
        if (values > 0) {
            action.accept(Math.max(min, Math.min(max, value)), values);
        }
    }
}
