package org.venule.core.measures;

import org.venule.core.stats.LogHistogram;

/**
 * How long pairs have had each age, in nanoseconds. An age grows as time passes, so a spell of one pair is told by the
 * ages at its start and at its end, and those may be noted apart and in any order. Sums may wrap around in between;
 * only the last must fit. For one thread.
 */
final class AgeTally {
    private static final int ENDS = 0;
    private static final int AGES = 1;

    /** The ends less the starts, and the same for the sums of their ages. */
    private final LogHistogram spells = new LogHistogram(2);

    private long nanos;

    // The same for the squares of the ages, in 128 bits. That is twice the integral of the age.
    private long squaresHigh;
    private long squaresLow;

    /** Notes that so many spells end at an age. A negative number of them start. */
    void addEnds(long age, long ends) {
        int bucket = LogHistogram.bucketOf(age);
        long ages = age * ends;
        spells.addToBoth(bucket, ends, ages);
        nanos += ages;
        addSquares(Math.multiplyHigh(age, ages), age * ages);
    }

    /** The same for pairs of ages: a spell ends at the first, and the next starts at the second. */
    void addFalls(long[] ages, int end) {
        for (int at = 0; at < end; at += 2) {
            long before = ages[at];
            long after = ages[at + 1];
            spells.addToBoth(LogHistogram.bucketOf(before), 1, before);
            spells.addToBoth(LogHistogram.bucketOf(after), -1, -after);
            nanos += before - after;
            addSquares(Math.multiplyHigh(before - after, before + after), (before - after) * (before + after));
        }
    }

    void addAll(AgeTally other) {
        spells.addAll(other.spells);
        nanos += other.nanos;
        addSquares(other.squaresHigh, other.squaresLow);
    }

    private void addSquares(long high, long low) {
        long sum = squaresLow + low;
        long carry = (squaresLow & low | (squaresLow | low) & ~sum) >>> 63;
        squaresHigh += high + carry;
        squaresLow = sum;
    }

    /** The length of all spells. */
    long nanos() {
        return nanos;
    }

    double mean() {
        return (0x1p64 * squaresHigh + 2.0 * (squaresLow >>> 1)) / 2 / nanos;
    }

    /** The time above the start of each bucket is exact, and between two of them it is taken as linear. */
    double percentile(int percent) {
        double wanted = nanos * (100 - percent) / 100.0;
        long ends = 0;
        long ages = 0;
        long upper = startOf(spells.endBucket());
        long aboveUpper = 0;
        for (int bucket = spells.endBucket() - 1; ; bucket--) {
            ends += spells.get(bucket, ENDS);
            ages += spells.get(bucket, AGES);
            long start = bucket < LogHistogram.bucketOf(1) ? 0 : startOf(bucket);
            long above = ages - start * ends;
            if (above >= wanted || start == 0) {
                return upper - (upper - start) * (wanted - aboveUpper) / (above - aboveUpper);
            }
            upper = start;
            aboveUpper = above;
        }
    }

    private static long startOf(int bucket) {
        return (long) Math.ceil(LogHistogram.startOf(bucket));
    }
}
