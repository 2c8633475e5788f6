package org.venule.phy.ieee80211p.mac;

import org.venule.core.stats.Statistics;
import org.venule.core.stats.Totals;
import org.venule.core.units.Time;

/** The counts and the busy time of one node's MAC. */
public final class MacTotals {
    private static final String BUSY_TIME = "totalBusyTime";

    private final long[] counts = new long[MacCounter.values().length];
    private long busyTime;
    private long handedUp;

    void count(MacCounter counter) {
        counts[counter.ordinal()]++;
    }

    void add(MacCounter counter, long amount) {
        counts[counter.ordinal()] += amount;
    }

    /** Takes the radio's counts so far. */
    void follow(Radio.Counts radio) {
        counts[MacCounter.RXTX_LOST.ordinal()] = radio.lostWhileSending();
        counts[MacCounter.SNIR_LOST.ordinal()] = radio.lost() - radio.lostWhileSending();
        counts[MacCounter.TOTAL_LOST.ordinal()] = radio.lost();
        add(MacCounter.RECEIVED_BROADCASTS, radio.handedUp() - handedUp);
        handedUp = radio.handedUp();
    }

    void addBusyTime(long duration) {
        busyTime += duration;
    }

    long get(MacCounter counter) {
        return counts[counter.ordinal()];
    }

    long busyTime() {
        return busyTime;
    }

    /** Records the values as scalars, under Veins' names. */
    public void record(Statistics statistics) {
        for (MacCounter counter : MacCounter.values()) {
            statistics.scalar(counter.scalarName, get(counter));
        }
        statistics.scalar(BUSY_TIME, Time.toSeconds(busyTime));
    }

    /** Adds the values to the sums over all nodes, under the same names. */
    public void addTo(Totals totals) {
        for (MacCounter counter : MacCounter.values()) {
            totals.addCount(counter.scalarName, get(counter));
        }
        totals.addTime(BUSY_TIME, busyTime);
    }
}
