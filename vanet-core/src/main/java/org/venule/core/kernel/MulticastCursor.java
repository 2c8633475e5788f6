package org.venule.core.kernel;

import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.CopyHandler;
import org.venule.core.event.Multicast;
import org.venule.core.units.Time;

/**
 * Walks the starts and ends of a multicast's copies in the order of their keys, and stands in a queue under the key
 * of the next one. Starts have the sequence number of the multicast, and ends the one after it. A cursor covers all
 * copies or, after a {@link #split}, one partition's share.
 */
public final class MulticastCursor extends Event {
    private final Multicast multicast;
    private final int[] receivers;
    private final long[] arrivals;
    /** Where each entry of the two arrays stands in the multicast; null if they are the multicast's own. */
    private final int @Nullable [] copies;

    private final int size;
    private final long duration;
    private final long lookahead;
    private int nextStart;
    private int nextEnd;
    private boolean atEnd;

    MulticastCursor(Multicast multicast) {
        this.multicast = multicast;
        receivers = multicast.receivers();
        arrivals = multicast.arrivals();
        copies = null;
        size = arrivals.length;
        duration = multicast.duration();
        lookahead = Math.min(multicast.lookahead(), Time.NEVER);
    }

    /** The share of {@code whole} whose entries will lie in the given arrays from {@code from} up to {@code to}. */
    private MulticastCursor(MulticastCursor whole, int[] receivers, long[] arrivals, int[] copies, int from, int to) {
        multicast = whole.multicast;
        this.receivers = receivers;
        this.arrivals = arrivals;
        this.copies = copies;
        size = to;
        duration = whole.duration;
        lookahead = whole.lookahead;
        nextStart = from;
        nextEnd = from;
        atEnd = whole.atEnd;
        scheduledAt = whole.scheduledAt;
        source = whole.source;
        sequence = whole.sequence;
    }

    /** The id of the unit whose event is next. */
    public int receiver() {
        return receivers[atEnd ? nextEnd : nextStart];
    }

    @Override
    public long earliestEffect() {
        return arrivals[nextEnd] + duration + lookahead;
    }

    /**
     * Divides what is left of this cursor, which is not used any more, and hands each share that is not empty to
     * {@code taker} with its partition. It costs two passes over the copies and one over the partitions.
     *
     * @param partitionOf the partition of each unit, by id
     */
    public void split(int[] partitionOf, int partitions, ObjIntConsumer<MulticastCursor> taker) {
        int[] next = new int[partitions];
        for (int entry = nextEnd; entry < size; entry++) {
            next[partitionOf[receivers[entry]]]++;
        }
        int[] sortedReceivers = new int[size - nextEnd];
        long[] sortedArrivals = new long[size - nextEnd];
        int[] sortedCopies = new int[size - nextEnd];
        MulticastCursor[] shares = new MulticastCursor[partitions];
        for (int partition = 0, from = 0; partition < partitions; partition++) {
            int to = from + next[partition];
            if (to > from) {
                shares[partition] = new MulticastCursor(this, sortedReceivers, sortedArrivals, sortedCopies, from, to);
            }
            next[partition] = from;
            from = to;
        }
        for (int entry = nextEnd; entry < size; entry++) {
            int partition = partitionOf[receivers[entry]];
            int place = next[partition]++;
            sortedReceivers[place] = receivers[entry];
            sortedArrivals[place] = arrivals[entry];
            sortedCopies[place] = copyAt(entry);
            if (entry < nextStart) {
                shares[partition].nextStart++;
            }
        }
        for (int partition = 0; partition < partitions; partition++) {
            if (shares[partition] != null) {
                shares[partition].takeKeyOfNext();
                taker.accept(shares[partition], partition);
            }
        }
    }

    /** The index in the multicast of the copy whose event is next. */
    int copy() {
        return copyAt(atEnd ? nextEnd : nextStart);
    }

    /** The time before which the receiver of the next event has promised to reach no other unit. */
    long earliestEffectOfNext() {
        return time + (atEnd ? 0 : duration) + lookahead;
    }

    void deliver(CopyHandler handler) {
        if (atEnd) {
            handler.copyEnds(multicast, copyAt(nextEnd));
        } else {
            handler.copyStarts(multicast, copyAt(nextStart));
        }
    }

    /** Moves on to the next start or end, and tells whether there is one. */
    boolean advance() {
        if (!atEnd) {
            nextStart++;
        } else if (++nextEnd == size) {
            return false;
        }
        takeKeyOfNext();
        return true;
    }

    private int copyAt(int entry) {
        return copies == null ? entry : copies[entry];
    }

    private void takeKeyOfNext() {
        long endTime = arrivals[nextEnd] + duration;
        boolean wasAtEnd = atEnd;
        atEnd = nextStart == size || endTime < arrivals[nextStart];
        time = atEnd ? endTime : arrivals[nextStart];
        if (atEnd != wasAtEnd) {
            sequence += atEnd ? 1 : -1;
        }
    }
}
