package org.venule.core.kernel;

import java.util.Arrays;
import org.venule.core.units.Time;

/**
 * A future event set: a binary heap whose times lie in an array of their own, so that sifting reads an event only to
 * break a tie. Cancelled events leave when they come first or when the heap would have to grow. For one thread.
 */
public final class EventQueue {
    private static final int INITIAL_CAPACITY = 16;

    private long[] times = new long[INITIAL_CAPACITY];
    private Event[] events = new Event[INITIAL_CAPACITY];
    private int size;

    public EventQueue() {
        times[0] = Time.NEVER;
    }

    public int size() {
        return size;
    }

    /** The time of the first event, or {@code Time.NEVER}. */
    public long firstTime() {
        return times[0];
    }

    /** The first event of a queue that is not empty. */
    public Event peek() {
        return events[0];
    }

    public void add(Event event) {
        if (size == times.length) {
            makeRoom();
        }
        siftUp(size++, event);
    }

    /** Removes the first event of a queue that is not empty. */
    @SuppressWarnings("NullAway") // slots past the size hold null, so that finished events can be collected
    public Event poll() {
        Event first = events[0];
        Event last = events[--size];
        events[size] = null;
        times[size] = Time.NEVER;
        if (size > 0) {
            siftUp(sinkHole(), last);
        }
        return first;
    }

    /**
     * The earliest time at which a pending event can affect another unit, if each effect takes at least
     * {@code linkDelay}; or {@code limit} if that is earlier. It visits only events before the answer.
     */
    public long earliestEffect(long linkDelay, long limit) {
        return earliestEffectBelow(0, linkDelay, limit);
    }

    private long earliestEffectBelow(int slot, long linkDelay, long limit) {
        if (slot >= size || times[slot] + linkDelay >= limit) {
            return limit;
        }
        Event event = events[slot];
        long earliest =
                event.cancelled ? limit : Math.min(limit, Math.max(event.earliestEffect(), times[slot] + linkDelay));
        return earliestEffectBelow(2 * slot + 2, linkDelay, earliestEffectBelow(2 * slot + 1, linkDelay, earliest));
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
            if (difference == 0 && left + 1 < size && events[left + 1].precedes(events[left])) {
                child++;
            }
            times[hole] = times[child];
            events[hole] = events[child];
            hole = child;
        }
        return hole;
    }

    private void siftUp(int from, Event event) {
        long time = event.time;
        int hole = from;
        while (hole > 0) {
            int parent = (hole - 1) >>> 1;
            if (time > times[parent] || (time == times[parent] && !event.precedes(events[parent]))) {
                break;
            }
            times[hole] = times[parent];
            events[hole] = events[parent];
            hole = parent;
        }
        times[hole] = time;
        events[hole] = event;
    }

    private void makeRoom() {
        Event[] pending =
                Arrays.stream(events).filter(event -> !event.cancelled).toArray(Event[]::new);
        int capacity = Math.max(INITIAL_CAPACITY, 2 * pending.length);
        times = new long[capacity];
        events = new Event[capacity];
        size = 0;
        for (Event event : pending) {
            siftUp(size++, event);
        }
    }
}
