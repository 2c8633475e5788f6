package org.venule.core.kernel;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.CopyHandler;
import org.venule.core.event.SentMulticast;

/**
 * Runs events one at a time, keeps the clock that their units read, and gives keys to what they schedule. A kernel
 * has one for each partition or thread, and a unit is {@link KernelUnit#attachTo attached} to the one that runs it.
 * What an event throws stops its unit and is kept for {@link Kernel#advanceTo}. Only a lack of memory passes through.
 */
public final class Dispatcher extends Padded {
    final Router router;
    private final UnitTable units;
    private final Map<Supplier<CopyHandler>, CopyHandler> handlers = new IdentityHashMap<>(2);
    private @Nullable Supplier<CopyHandler> lastSupplier;
    private @Nullable CopyHandler lastHandler;
    private int[] kept = {};
    private int[] batch = {};

    long now;
    /** The end of the running event: it may schedule nothing earlier. */
    long eventEnd;
    /** What the running event and its ancestors on this unit have promised. */
    long earliestEffect;

    // The rest of the running event's key.
    private int depth;
    private long scheduledAt;
    private int source;
    private long sequence;
    private int copy;

    private long events;

    public Dispatcher(UnitTable units, Router router) {
        this.units = units;
        this.router = router;
    }

    /** How many events have run. A copy counts as one in the first pass. */
    public long events() {
        return events;
    }

    /** Sets the clock for a global event, which may call any unit. */
    public void enterGlobal(long time) {
        now = time;
        depth = 0;
        scheduledAt = Long.MIN_VALUE;
        copy = Event.BEFORE_ALL_COPIES;
        eventEnd = time;
        earliestEffect = time;
    }

    /** Runs the events of {@code queue} that lie before {@code limit}, with those that they add to it. */
    public void runBefore(EventQueue queue, long limit) {
        while (queue.firstTime() < limit) {
            Event event = queue.poll();
            if (event instanceof UnitEvent unitEvent) {
                long duration = durationOf(unitEvent);
                if (duration > 0) {
                    router.expandedEventStarts();
                }
                run(unitEvent, duration);
            } else {
                walk((MulticastCursor) event, queue, limit);
            }
        }
    }

    /** How long the next event of a unit that is attached here lasts; 0 if it will do nothing. */
    public long durationOf(UnitEvent event) {
        now = event.time;
        try {
            return event.isVoid() ? 0 : event.duration();
        } catch (Throwable cause) {
            fail(event.targetId(), event, 0, cause);
            return 0;
        }
    }

    /** Runs an event, unless it has been cancelled or its unit has stopped. */
    public void run(UnitEvent event, long duration) {
        if (!event.isVoid()) {
            events++;
            enter(event, duration);
            try {
                event.run();
            } catch (Throwable cause) {
                fail(event.targetId(), event, 0, cause);
            }
        }
    }

    /** Runs the next pass or event of a cursor that stands in no queue, and tells whether it has more. */
    public boolean runNext(MulticastCursor cursor) {
        enter(cursor, 0);
        if (cursor.stage == MulticastCursor.Stage.ENDS) {
            runEnd(cursor);
            return cursor.advance();
        }
        int count = runPass(cursor);
        if (count > 0) {
            cursor.keep(Arrays.copyOf(kept, count));
        }
        return count > 0;
    }

    /** Hands each run of copies that share a handler to it, and returns how many are kept. */
    private int runPass(MulticastCursor cursor) {
        if (kept.length < cursor.end - cursor.next) {
            kept = new int[2 * (cursor.end - cursor.next)];
            batch = new int[kept.length];
        }
        int count = 0;
        for (int entry = cursor.next; entry < cursor.end; ) {
            Supplier<CopyHandler> ofBatch = units.copyHandlers(cursor.receivers[cursor.copyAt(entry)]);
            int size = fillBatch(cursor, entry, ofBatch);
            count += ofBatch == null ? 0 : runBatch(cursor, ofBatch, size, count);
            entry += size;
        }
        return count;
    }

    private int fillBatch(MulticastCursor cursor, int first, @Nullable Supplier<CopyHandler> ofBatch) {
        int[] copies = batch;
        int[] receivers = cursor.receivers;
        int most = cursor.end - first;
        int size = 0;
        for (; size < most; size++) {
            copies[size] = cursor.copyAt(first + size);
            if (!units.hasCopyHandlers(receivers[copies[size]], ofBatch)) {
                break;
            }
        }
        return size;
    }

    /** What a pass throws stops the first receiver of the batch. */
    private int runBatch(MulticastCursor cursor, Supplier<CopyHandler> supplier, int size, int keptBefore) {
        boolean isFirst = cursor.stage == MulticastCursor.Stage.FIRST_PASS;
        int firstCopy = batch[0];
        events += isFirst ? size : 0;
        try {
            CopyHandler handler = handlerOf(supplier);
            int count = isFirst
                    ? handler.firstPass(cursor.multicast, batch, size)
                    : handler.secondPass(cursor.multicast, batch, size);
            System.arraycopy(batch, 0, kept, keptBefore, count);
            return count;
        } catch (Throwable cause) {
            fail(cursor.receivers[firstCopy], cursor, firstCopy, cause);
            return 0;
        }
    }

    private void runEnd(MulticastCursor cursor) {
        int receiver = cursor.receivers[cursor.copy];
        Supplier<CopyHandler> supplier = units.copyHandlers(receiver);
        if (supplier != null) {
            events++;
            try {
                handlerOf(supplier).copyEnds(cursor.multicast, cursor.copy);
            } catch (Throwable cause) {
                fail(receiver, cursor, 0, cause);
            }
        }
    }

    private CopyHandler handlerOf(Supplier<CopyHandler> supplier) {
        if (supplier != lastSupplier) {
            lastHandler = handlers.computeIfAbsent(supplier, Supplier::get);
            lastSupplier = supplier;
        }
        return Objects.requireNonNull(lastHandler);
    }

    private void fail(int unit, Event event, int index, Throwable cause) {
        if (cause instanceof OutOfMemoryError error) {
            throw error;
        }
        units.fail(unit, new EventFailure(event, index, cause));
    }

    /**
     * Runs the passes and events of a cursor that has just left {@code queue}, until another event or {@code limit}
     * comes first, and puts back what is left. Ends follow each other within nanoseconds, so most of them run without a
     * visit to the queue.
     */
    public void walk(MulticastCursor cursor, EventQueue queue, long limit) {
        while (runNext(cursor)) {
            if (cursor.time >= limit || !queue.comesAfter(cursor)) {
                queue.add(cursor);
                return;
            }
        }
    }

    /** Whether a copy's start or end at that time is the running event or precedes it. */
    boolean hasReached(long time, SentMulticast multicast, int index) {
        return time == now ? hasReachedNow(multicast, index) : time < now;
    }

    boolean isAt(SentMulticast multicast, int index) {
        return multicast.sender() == source && multicast.sequence() == sequence && index == copy;
    }

    private boolean hasReachedNow(SentMulticast multicast, int index) {
        if (depth > 0 || multicast.sentAt() != scheduledAt) {
            return depth > 0 || multicast.sentAt() < scheduledAt;
        }
        if (multicast.sender() != source) {
            return multicast.sender() < source;
        }
        return multicast.sequence() != sequence ? multicast.sequence() < sequence : index <= copy;
    }

    private void enter(Event event, long duration) {
        now = event.time;
        depth = event.depth;
        scheduledAt = event.scheduledAt;
        source = event.source;
        sequence = event.sequence;
        copy = event.copy;
        eventEnd = event.time + duration;
        earliestEffect = event.earliestEffect();
    }

    /** Gives {@code event} its key as a child of the running event. */
    void stamp(Event event, long time, int unit, long number) {
        event.time = time;
        event.depth = time == now ? depth + 1 : 0;
        event.scheduledAt = now;
        event.source = unit;
        event.sequence = number;
    }
}
