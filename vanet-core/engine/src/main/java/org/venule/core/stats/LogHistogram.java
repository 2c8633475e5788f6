package org.venule.core.stats;

import org.jspecify.annotations.Nullable;

/**
 * Whole numbers in buckets of values that are not negative. A bucket holds the values that round to one number of eight
 * significant bits, so there are 128 in an octave. Only the octaves in use take memory. For one thread.
 */
public final class LogHistogram {
    private static final int BITS = 7;
    private static final int BUCKETS_AN_OCTAVE = 1 << BITS;
    private static final int SHIFT = 52 - BITS;
    private static final long HALF_A_BUCKET = 1L << SHIFT - 1;

    private final int fields;
    private long[] @Nullable [] octaves = {};
    private int firstOctave;

    /** @param fields how many numbers each bucket has */
    public LogHistogram(int fields) {
        this.fields = fields;
    }

    public static int bucketOf(double value) {
        return (int) (Double.doubleToRawLongBits(value) + HALF_A_BUCKET >>> SHIFT);
    }

    /** The number that a bucket's values round to. None differs from it by more than 0.4%. */
    public static double middleOf(int bucket) {
        return Double.longBitsToDouble((long) bucket << SHIFT);
    }

    /** The least value of a bucket other than the first. */
    public static double startOf(int bucket) {
        return Double.longBitsToDouble(((long) bucket << SHIFT) - HALF_A_BUCKET);
    }

    public void add(int bucket, int field, long amount) {
        octaveOf(bucket)[placeOf(bucket) + field] += amount;
    }

    /** Adds to both numbers of a bucket that has two. */
    public void addToBoth(int bucket, long first, long second) {
        long[] octave = octaveOf(bucket);
        octave[placeOf(bucket)] += first;
        octave[placeOf(bucket) + 1] += second;
    }

    public long get(int bucket, int field) {
        long[] octave = find(bucket);
        return octave == null ? 0 : octave[placeOf(bucket) + field];
    }

    /** The buckets before this one are empty. */
    public int firstBucket() {
        return firstOctave << BITS;
    }

    /** The buckets from this one on are empty. */
    public int endBucket() {
        return firstOctave + octaves.length << BITS;
    }

    public void addAll(LogHistogram other) {
        for (int bucket = other.firstBucket(); bucket < other.endBucket(); bucket += BUCKETS_AN_OCTAVE) {
            long[] theirs = other.find(bucket);
            if (theirs != null) {
                long[] own = octaveOf(bucket);
                for (int at = 0; at < own.length; at++) {
                    own[at] += theirs[at];
                }
            }
        }
    }

    private int placeOf(int bucket) {
        return fields * (bucket & BUCKETS_AN_OCTAVE - 1);
    }

    private long @Nullable [] find(int bucket) {
        int index = (bucket >> BITS) - firstOctave;
        return index >= 0 && index < octaves.length ? octaves[index] : null;
    }

    private long[] octaveOf(int bucket) {
        long[] octave = find(bucket);
        return octave == null ? addOctave(bucket >> BITS) : octave;
    }

    private long[] addOctave(int octave) {
        if (octaves.length == 0) {
            firstOctave = octave;
        }
        int first = Math.min(firstOctave, octave);
        long[] @Nullable [] more = new long[Math.max(firstOctave + octaves.length, octave + 1) - first][];
        System.arraycopy(octaves, 0, more, firstOctave - first, octaves.length);
        long[] added = new long[fields * BUCKETS_AN_OCTAVE];
        more[octave - first] = added;
        octaves = more;
        firstOctave = first;
        return added;
    }
}
