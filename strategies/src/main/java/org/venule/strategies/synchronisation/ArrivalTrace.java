package org.venule.strategies.synchronisation;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** The times of the events that one process has got from others in a run. It takes eight bytes for each. */
public final class ArrivalTrace {
    private final LongArrayList times = new LongArrayList();

    void add(long time) {
        times.add(time);
    }

    /** In ascending order, since the order in which they came depends on chance. */
    long[] sorted() {
        long[] sorted = times.toLongArray();
        Arrays.sort(sorted);
        return sorted;
    }
}
