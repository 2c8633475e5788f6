package org.venule.core.kernel;

import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Multicast;
import org.venule.core.event.SentMulticast;
import org.venule.core.units.Time;

/**
 * Stands in a queue for what is left of a multicast: the first pass over its copies, then the second pass over those
 * that the first has kept, and then one event for the end of each copy that needs it. See {@code CopyHandler}. A cursor
 * covers all copies or, after a {@link #split}, one partition's share.
 */
public final class MulticastCursor extends Event {
    enum Stage {
        FIRST_PASS,
        SECOND_PASS,
        ENDS
    }

    final SentMulticast multicast;
    final int[] receivers;
    private final long[] arrivals;
    private final long start;
    private final long duration;
    private final long lookahead;
    Stage stage = Stage.FIRST_PASS;

    /** The copies that are left are the entries from {@link #next} up to {@link #end}. Null stands for all copies. */
    private int @Nullable [] copies;

    int next;
    int end;

    MulticastCursor(SentMulticast multicast) {
        Multicast content = multicast.content();
        this.multicast = multicast;
        receivers = content.receivers();
        arrivals = content.arrivals();
        start = content.start();
        duration = content.duration();
        lookahead = Math.min(content.lookahead(), Time.NEVER);
        end = receivers.length;
        takeKey(start, multicast, BEFORE_ALL_COPIES);
    }

    /** Hands over the ids of the units that the next event touches. */
    public void forEachNextReceiver(IntConsumer action) {
        for (int entry = next; entry < (stage == Stage.ENDS ? next + 1 : end); entry++) {
            action.accept(receivers[copyAt(entry)]);
        }
    }

    @Override
    public long earliestEffect() {
        return time + (stage == Stage.FIRST_PASS ? duration : 0) + lookahead;
    }

    /**
     * Divides what is left of this cursor, which is not used any more, and hands each share that is not empty to
     * {@code taker} with its partition. It costs two passes over the copies and one over the partitions.
     *
     * @param partitionOf the partition of each unit, by id
     */
    public void split(int[] partitionOf, int partitions, ObjIntConsumer<MulticastCursor> taker) {
        int[] ends = new int[partitions];
        for (int entry = next; entry < end; entry++) {
            ends[partitionOf[receivers[copyAt(entry)]]]++;
        }
        for (int partition = 0, from = 0; partition < partitions; partition++) {
            int count = ends[partition];
            ends[partition] = from;
            from += count;
        }
        int[] sorted = new int[end - next];
        for (int entry = next; entry < end; entry++) {
            int index = copyAt(entry);
            sorted[ends[partitionOf[receivers[index]]]++] = index;
        }
        for (int partition = 0, from = 0; partition < partitions; from = ends[partition++]) {
            if (ends[partition] > from) {
                MulticastCursor share = new MulticastCursor(multicast);
                share.enter(stage, sorted, from, ends[partition]);
                taker.accept(share, partition);
            }
        }
    }

    int copyAt(int entry) {
        return copies == null ? entry : copies[entry];
    }

    /** Moves on from a pass that has kept these copies, of which there is at least one. */
    void keep(int[] kept) {
        enter(stage == Stage.FIRST_PASS ? Stage.SECOND_PASS : Stage.ENDS, kept, 0, kept.length);
    }

    /** Moves on from the end of a copy, and tells whether there is another. */
    boolean advance() {
        if (++next == end) {
            return false;
        }
        takeKeyOfEnd();
        return true;
    }

    private void enter(Stage entered, int[] left, int from, int to) {
        stage = entered;
        copies = left;
        next = from;
        end = to;
        if (stage == Stage.SECOND_PASS) {
            time = start + duration;
        } else if (stage == Stage.ENDS) {
            takeKeyOfEnd();
        }
    }

    private void takeKeyOfEnd() {
        copy = copyAt(next);
        time = arrivals[copy] + duration;
    }
}
