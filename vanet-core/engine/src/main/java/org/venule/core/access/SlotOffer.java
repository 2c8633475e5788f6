package org.venule.core.access;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * One direction of one slot of a cell, for a {@link SchedulingRule} to share out. Venule makes it.
 *
 * @param sector the cell's number at its base station, from 0
 * @param start that of the slot, in picoseconds
 * @param demands never empty
 */
public record SlotOffer(int sector, boolean isUplink, long start, int freeBlocks, List<Demand> demands) {
    /** Gives each demand all that it can use until no block is left. Equals go in the order of their addresses. */
    public List<SchedulingRule.Share> inOrder(Comparator<Demand> order) {
        Queue<Demand> waiting = new PriorityQueue<>(demands.size(), order.thenComparingInt(Demand::terminal));
        waiting.addAll(demands);
        List<SchedulingRule.Share> shares = new ArrayList<>();
        for (int left = freeBlocks; left > 0 && !waiting.isEmpty(); ) {
            Demand next = waiting.remove();
            int blocks = next.blocksOutOf(left);
            shares.add(new SchedulingRule.Share(next, blocks));
            left -= blocks;
        }
        return shares;
    }
}
