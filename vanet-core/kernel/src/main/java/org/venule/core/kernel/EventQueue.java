package org.venule.core.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.venule.core.units.Time;

/**
 * A future event set: a binary heap of times and handles. Events stay where they are put, so sifting moves no
 * reference, which spares the collector's write barrier, and reads an event only to break a tie. Cancelled events
 * leave when they come first or when the heap would have to grow. The messages that one event sends for one time,
 * such as a cell's broadcast, share a place in the heap. For one thread.
 */
public final class EventQueue extends Padded {
    private static final int INITIAL_CAPACITY = 16;

    private long[] times = new long[INITIAL_CAPACITY];
    /** Indexes into the events: those in use in the order of the heap, and after them the free ones. */
    private int[] handles = IntStream.range(0, INITIAL_CAPACITY).toArray();

    private Event[] events = new Event[INITIAL_CAPACITY];
    private int size;

    /** The last that has been added, while it is here. */
    private @Nullable MessageEvent lastMessage;
    /** Keeps the compiler from dropping the reads of {@link #addAll}. */
    @SuppressWarnings("unused")
    private int fetched;

    public EventQueue() {
        times[0] = Time.NEVER;
    }

    /** How many places of the heap are in use. */
    public int size() {
        return size;
    }

    /** The time of the first event, or {@code Time.NEVER}. */
    public long firstTime() {
        return times[0];
    }

    /** Whether all events of the queue come after this one, whose time is not never. */
    boolean comesAfter(Event event) {
        return event.time == times[0] ? event.precedes(eventAt(0)) : event.time < times[0];
    }

    public void add(Event event) {
        if (size == times.length) {
            makeRoom();
        }
        if (event instanceof MessageEvent message && followsLast(message)) {
            return;
        }
        int handle = handles[size];
        events[handle] = event;
        siftUp(size++, event.time, handle);
    }

    private boolean followsLast(MessageEvent message) {
        MessageEvent last = lastMessage;
        lastMessage = message;
        message.follower = null;
        if (last != null && message.comesRightAfter(last)) {
            last.follower = message;
            return true;
        }
        return false;
    }

    /**
     * Adds events that another core may have made. It reads them all before it sifts any, because the misses of a loop
     * without unpredictable branches overlap.
     */
    public void addAll(List<Event> batch) {
        int sum = 0;
        for (int i = 0; i < batch.size(); i++) {
            sum += batch.get(i).fetch();
        }
        fetched = sum;
        for (int i = 0; i < batch.size(); i++) {
            add(batch.get(i));
        }
    }

    /** Removes the first event of a queue that is not empty. */
    @SuppressWarnings("NullAway") // free handles point to null, so that finished events can be collected
    public Event poll() {
        int handle = handles[0];
        Event first = events[handle];
        if (first instanceof MessageEvent message && message.follower != null) {
            events[handle] = message.follower;
            return first;
        } else if (first == lastMessage) {
            lastMessage = null;
        }
        events[handle] = null;
        int last = --size;
        long lastTime = times[last];
        int lastHandle = handles[last];
        times[last] = Time.NEVER;
        handles[last] = handle;
        if (last > 0) {
            siftUp(sinkHole(), lastTime, lastHandle);
        }
        return first;
    }

    /** The events that have not been cancelled, in no particular order. */
    public List<Event> pending() {
        List<Event> pending = new ArrayList<>(size);
        for (int slot = 0; slot < size; slot++) {
            Event event = eventAt(slot).cancelled ? null : eventAt(slot);
            for (; event != null; event = event instanceof MessageEvent message ? message.follower : null) {
                pending.add(event);
            }
        }
        return pending;
    }

    /**
     * The earliest time at which a pending event can affect another unit, if each effect takes at least
     * {@code linkDelay}; or {@code limit} if that is earlier. It visits little more than the events before the answer.
     */
    public long earliestEffect(long linkDelay, long limit) {
        return earliestEffectBelow(0, linkDelay, limit);
    }

    private long earliestEffectBelow(int slot, long linkDelay, long limit) {
        if (slot >= size || times[slot] + linkDelay >= limit) {
            return limit;
        }
        Event event = eventAt(slot);
        long earliest = event.cancelled ? limit : Math.min(limit, event.earliestEffect(linkDelay));
        return earliestEffectBelow(2 * slot + 2, linkDelay, earliestEffectBelow(2 * slot + 1, linkDelay, earliest));
    }

    private Event eventAt(int slot) {
        return events[handles[slot]];
    }

    /**
     * Moves the hole at the root down to a leaf. The last event mostly belongs there, so this halves the comparisons.
     */
    private int sinkHole() {
        int hole = 0;
        for (int left = 1; left < size; left = 2 * hole + 1) {
            // The slot after the last one holds NEVER, and the sign bit picks the child without a branch.
            long difference = times[left + 1] - times[left];
            int child = left + (int) (difference >>> 63);
            if (difference == 0 && left + 1 < size && eventAt(left + 1).precedes(eventAt(left))) {
                child++;
            }
            times[hole] = times[child];
            handles[hole] = handles[child];
            hole = child;
        }
        return hole;
    }

    private void siftUp(int from, long time, int handle) {
        int hole = from;
        while (hole > 0) {
            int parent = (hole - 1) >>> 1;
            if (time > times[parent] || (time == times[parent] && !events[handle].precedes(eventAt(parent)))) {
                break;
            }
            times[hole] = times[parent];
            handles[hole] = handles[parent];
            hole = parent;
        }
        times[hole] = time;
        handles[hole] = handle;
    }

    private void makeRoom() {
        List<Event> pending = pending();
        int capacity = Math.max(INITIAL_CAPACITY, 2 * pending.size());
        times = new long[capacity];
        handles = new int[capacity];
        Arrays.setAll(handles, slot -> slot);
        events = new Event[capacity];
        size = 0;
        lastMessage = null;
        pending.forEach(this::add);
    }
}
