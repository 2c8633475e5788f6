package org.venule.core.mac;

import java.util.LinkedHashMap;
import java.util.Map;
import org.venule.core.units.Time;

/** The MAC's scalars, of one node or summed over many. All are whole numbers, so the order of a sum does not matter. */
public final class MacTotals {
    private static final int COUNTERS = MacCounter.values().length;

    private final long[] counts = new long[COUNTERS];
    /** In two parts, because the picoseconds of thousands of nodes over hours would overflow. */
    private long busySeconds;

    private long busyTime;

    void count(MacCounter counter) {
        counts[counter.ordinal()]++;
    }

    void add(MacCounter counter, long amount) {
        counts[counter.ordinal()] += amount;
    }

    void addBusyTime(long duration) {
        busyTime += duration;
    }

    long get(MacCounter counter) {
        return counts[counter.ordinal()];
    }

    /** Of one node; a sum over many may not fit. */
    long busyTime() {
        return busySeconds * Time.SECOND + busyTime;
    }

    public void addAll(MacTotals other) {
        for (int i = 0; i < COUNTERS; i++) {
            counts[i] += other.counts[i];
        }
        busySeconds += other.busySeconds + (busyTime + other.busyTime) / Time.SECOND;
        busyTime = (busyTime + other.busyTime) % Time.SECOND;
    }

    /** The values by Veins' names, in a fixed order. */
    public Map<String, Double> scalars() {
        Map<String, Double> scalars = new LinkedHashMap<>();
        for (MacCounter counter : MacCounter.values()) {
            scalars.put(counter.scalarName, (double) counts[counter.ordinal()]);
        }
        scalars.put("totalBusyTime", busySeconds + Time.toSeconds(busyTime));
        return scalars;
    }
}
