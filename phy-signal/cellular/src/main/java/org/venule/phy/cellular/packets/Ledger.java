package org.venule.phy.cellular.packets;

import org.venule.core.stats.Statistics;
import org.venule.core.stats.Totals;

/**
 * One node's part of the network's books. They count a copy for each recipient of a packet. Over all nodes, the copies
 * that were offered are those with a fate and those under way. The latter are counted by themselves: what the nodes
 * hold at their end, and what they have passed to another node that has not taken it over.
 */
public final class Ledger {
    public static final String OFFERED = "CopiesOffered";
    public static final String UNDER_WAY = "CopiesUnderWay";

    private final long[] fates = new long[CopyFate.values().length];
    private long offered;
    private long underWay;

    public void offer(int copies) {
        offered += copies;
    }

    public void count(CopyFate fate, long copies) {
        fates[fate.ordinal()] += copies;
    }

    /** They are in a message to another node, or this node still holds them as the run ends. */
    public void passOn(long copies) {
        underWay += copies;
    }

    public void takeOver(long copies) {
        underWay -= copies;
    }

    /** A node records what is not zero. */
    public void record(Statistics statistics, Totals totals) {
        record(OFFERED, offered, statistics, totals);
        for (CopyFate fate : CopyFate.values()) {
            record(fate.scalar, fates[fate.ordinal()], statistics, totals);
        }
        totals.addCount(UNDER_WAY, underWay);
    }

    private static void record(String name, long count, Statistics statistics, Totals totals) {
        totals.addCount(name, count);
        if (count > 0) {
            statistics.scalar(name, (double) count);
        }
    }
}
