package org.venule.core.node;

/**
 * The stops that a scenario forces on a vehicle.
 *
 * @param start from the node's creation to the first stop
 * @param interval from the end of a stop to the next
 */
public record Accidents(int count, long start, long duration, long interval) {
    public static final Accidents NONE = new Accidents(0, 0, 0, 0);

    /** Whether the vehicle is held at that age. One that stops and starts between two steps never stands in SUMO. */
    boolean holdAt(long age) {
        if (count == 0 || age < start || duration == 0) {
            return false;
        }
        long cycle = duration + interval;
        return (age - start) / cycle < count && (age - start) % cycle < duration;
    }
}
