package org.venule.phy.ieee80211p.radio;

import it.unimi.dsi.fastutil.longs.LongArrayFIFOQueue;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.SentMulticast;
import org.venule.core.radio.Reception;
import org.venule.core.stats.DistanceTally;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.Fate;
import org.venule.phy.propagation.Links;

/**
 * The recent copies at the radios of one partition, in a ring in the order in which their frames went on air. A copy is
 * known by its position, which only grows, and is chained to the one before it at the same radio. It also knows the
 * latest end in that chain, so a walk back through a radio's copies stops where none can matter any more.
 *
 * <p>A frame's copies leave when no frame that they overlap can still be in the air. The ring grows as it must.
 */
final class CopyRing {
    /** Ends a chain. */
    static final long NONE = -1;

    /** In place of a channel's ordinal, for a copy of another technology. */
    static final int OTHER_TECHNOLOGY = 15;

    /** A mark: the copy counts in the decider's busy time. */
    static final int HEARD = 1 << 8;
    /** A mark: the radio locks on to the copy. */
    static final int LOCKED = 1 << 9;
    /** A mark: the second pass will look at the copy. */
    static final int KEPT = 1 << 10;
    /** A mark: the end of the lock has had its event. */
    static final int TOLD = 1 << 11;

    // The words of a copy. The last has the channel, the outcome, the marks, the bin, the index, and the way back.
    static final int START = 0;
    static final int END = 1;
    static final int POWERS = 2;
    static final int LATEST_END_BEFORE = POWERS + Links.SAMPLES;
    static final int DETAILS = LATEST_END_BEFORE + 1;
    static final int WORDS = DETAILS + 1;
    static final int OUTCOME_SHIFT = 4;
    static final int BIN_SHIFT = 12;
    static final int INDEX_SHIFT = 19;
    static final int BACK_SHIFT = 40;

    /** In place of a bin that is this or further, and of any bin of a frame that is not counted. */
    static final int FAR = (1 << INDEX_SHIFT - BIN_SHIFT) - 1;

    /** The bin of a copy whose frame is not counted. */
    static final int UNCOUNTED = -1;

    private static final int INITIAL_CAPACITY = 64;

    /** All positions of this ring are at least this, and those of rings that were made earlier are less. */
    final long firstPosition;

    /** For each frame in the ring: the position after its copies, and the end of its last. */
    private final LongArrayFIFOQueue frameLimits = new LongArrayFIFOQueue();

    private final LongArrayFIFOQueue frameEnds = new LongArrayFIFOQueue();
    private long[] words = new long[WORDS * INITIAL_CAPACITY];
    private SentMulticast[] multicasts = new SentMulticast[INITIAL_CAPACITY];
    private int mask = INITIAL_CAPACITY - 1;
    private long oldest;
    private long next;
    private long longestDuration;

    CopyRing(long firstPosition) {
        this.firstPosition = firstPosition;
        oldest = firstPosition;
        next = firstPosition;
    }

    /** Lets go of the frames that cannot matter from {@code now} on. */
    void release(long now) {
        while (!frameEnds.isEmpty() && frameEnds.firstLong() + longestDuration < now) {
            frameEnds.dequeueLong();
            long limit = frameLimits.dequeueLong();
            fill(oldest, limit, null);
            oldest = limit;
        }
    }

    /**
     * Returns the position of the first of them. The caller writes their {@link #words}, and then {@link #add adds}
     * them.
     */
    long makeRoomFor(int copies) {
        int needed = (int) (next - oldest) + copies;
        if (needed > mask) {
            int capacity = 2 * Integer.highestOneBit(needed);
            long[] moreWords = new long[WORDS * capacity];
            SentMulticast[] more = new SentMulticast[capacity];
            for (long position = oldest; position < next; position++) {
                int to = (int) position & capacity - 1;
                System.arraycopy(words, at(position), moreWords, WORDS * to, WORDS);
                more[to] = multicastOf(position);
            }
            words = moreWords;
            multicasts = more;
            mask = capacity - 1;
        }
        return next;
    }

    /** Adds the copies of a frame, none of which ends after {@code lastEnd}. */
    void add(SentMulticast multicast, int copies, long lastEnd) {
        fill(next, next + copies, multicast);
        next += copies;
        longestDuration = Math.max(longestDuration, multicast.content().duration());
        frameLimits.enqueue(next);
        frameEnds.enqueue(lastEnd);
    }

    /** Valid until it has to make room. A copy's words begin {@link #at} its position. */
    long[] words() {
        return words;
    }

    private void fill(long first, long limit, @Nullable SentMulticast multicast) {
        int from = (int) first & mask;
        int beforeWrap = (int) Math.min(limit - first, mask + 1 - from);
        Arrays.fill(multicasts, from, from + beforeWrap, multicast);
        Arrays.fill(multicasts, 0, (int) (limit - first) - beforeWrap, multicast);
    }

    /** Takes over the part of a chain that may end after {@code from}, and returns the position of its last copy. */
    long adopt(CopyRing other, long last, long from) {
        LongArrayList chain = new LongArrayList();
        for (long position = last; position != NONE; position = other.before(position, from)) {
            chain.add(position);
        }

        long latestEnd = -1;
        for (int i = chain.size() - 1; i >= 0; i--) {
            long source = chain.getLong(i);
            int at = at(makeRoomFor(1));
            add(other.multicastOf(source), 1, other.endOf(source));
            System.arraycopy(other.words, other.at(source), words, at, WORDS);
            words[at + LATEST_END_BEFORE] = latestEnd;
            words[at + DETAILS] = words[at + DETAILS] & (1L << BACK_SHIFT) - 1 | 1L << BACK_SHIFT;

            latestEnd = Math.max(latestEnd, other.endOf(source));
        }
        return next - 1;
    }

    /**
     * The copy before this one at its radio, or {@link #NONE} if it and all before it have ended before {@code from}.
     */
    long before(long position, long from) {
        int at = at(position);
        return words[at + LATEST_END_BEFORE] < from ? NONE : position - (words[at + DETAILS] >>> BACK_SHIFT);
    }

    /** Reads any position, only so that it comes into the cache. */
    long touch(long position) {
        return words[at(position)] + words[at(position) + DETAILS];
    }

    long startOf(long position) {
        return words[at(position) + START];
    }

    long endOf(long position) {
        return words[at(position) + END];
    }

    double powerMw(long position, int sample) {
        return Double.longBitsToDouble(words[at(position) + POWERS + sample]);
    }

    double leastPowerMw(long position) {
        int at = at(position) + POWERS;
        return Double.longBitsToDouble(Math.min(words[at], Math.min(words[at + 1], words[at + 2])));
    }

    /** Its bin of distance or {@link #UNCOUNTED}, if it is detected. */
    int binOf(long position) {
        int bin = (int) (words[at(position) + DETAILS] >>> BIN_SHIFT) & FAR;
        if (bin < FAR) {
            return bin;
        }
        return ((Frame80211p) frameOf(position)).isCounted ? DistanceTally.binOf(distanceMeters(position)) : UNCOUNTED;
    }

    /** The ordinal of its channel, or {@link #OTHER_TECHNOLOGY}. */
    int channelOf(long position) {
        return (int) words[at(position) + DETAILS] & OTHER_TECHNOLOGY;
    }

    Outcome outcomeOf(long position) {
        return Outcome.of((int) words[at(position) + DETAILS] >> OUTCOME_SHIFT & 15);
    }

    void setOutcome(long position, Outcome outcome) {
        int at = at(position) + DETAILS;
        words[at] = words[at] & ~(15L << OUTCOME_SHIFT) | (long) outcome.ordinal() << OUTCOME_SHIFT;
    }

    boolean has(long position, int mark) {
        return (words[at(position) + DETAILS] & mark) != 0;
    }

    void mark(long position, int marks) {
        words[at(position) + DETAILS] |= marks;
    }

    void unmark(long position, int marks) {
        words[at(position) + DETAILS] &= ~marks;
    }

    /** Its index in its multicast. */
    int indexOf(long position) {
        return (int) (words[at(position) + DETAILS] >>> INDEX_SHIFT) & (1 << BACK_SHIFT - INDEX_SHIFT) - 1;
    }

    SentMulticast multicastOf(long position) {
        return multicasts[(int) position & mask];
    }

    AirFrame frameOf(long position) {
        return (AirFrame) multicastOf(position).content();
    }

    double distanceMeters(long position) {
        return frameOf(position).group().distanceMeters(indexOf(position));
    }

    /** @param reception null unless the copy is decoded */
    Fate fateOf(long position, @Nullable Reception reception) {
        return new Fate(
                frameOf(position).transmission(),
                endOf(position),
                distanceMeters(position),
                powerMw(position, 1),
                outcomeOf(position).loss,
                reception == null ? Double.NaN : reception.sinr());
    }

    int at(long position) {
        return WORDS * ((int) position & mask);
    }
}
