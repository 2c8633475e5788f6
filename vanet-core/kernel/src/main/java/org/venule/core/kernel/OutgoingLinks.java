package org.venule.core.kernel;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.Arrays;
import org.venule.core.units.Time;

/** The links that leave one unit, with their least delays. */
public final class OutgoingLinks {
    private final Int2LongOpenHashMap delays = new Int2LongOpenHashMap(0);
    private long delayToAll = Time.NEVER;

    OutgoingLinks() {
        delays.defaultReturnValue(Time.NEVER);
    }

    void add(int target, long delay) {
        delays.put(target, Math.min(delay, delays.get(target)));
    }

    void addToAll(long delay) {
        delayToAll = Math.min(delay, delayToAll);
    }

    /** The ids of the units to which there is a link of its own, in ascending order. */
    public int[] targets() {
        int[] targets = delays.keySet().toIntArray();
        Arrays.sort(targets);
        return targets;
    }

    /** The least delay to {@code target}, or {@code Time.NEVER} without a link. */
    public long delayTo(int target) {
        return Math.min(delayToAll, delays.get(target));
    }

    /** The delay of the link to all units, or {@code Time.NEVER} without one. */
    public long delayToAll() {
        return delayToAll;
    }

    boolean allow(int target, long delay) {
        return delay >= delayToAll || delay >= delays.get(target);
    }
}
