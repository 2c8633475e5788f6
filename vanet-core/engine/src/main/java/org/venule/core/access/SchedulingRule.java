package org.venule.core.access;

import java.util.Comparator;
import java.util.List;

/**
 * Shares out the resource blocks of a cell's slot. A base station has one instance for all its sectors and both
 * directions. Configured grants and retransmissions have had their blocks before it is asked.
 */
@FunctionalInterface
public interface SchedulingRule extends AccessRule {
    /** Within a priority, first those whose channel is best in relation to what they have been given of late. */
    SchedulingRule PROPORTIONAL_FAIR = offer -> offer.inOrder(
            byPriority().thenComparingDouble(demand -> demand.meanBitsPerSecond() / demand.bitsPerBlock()));

    /** Within a priority, first those whose last turn is longest ago, and of those the one that has waited longest. */
    SchedulingRule ROUND_ROBIN = offer ->
            offer.inOrder(byPriority().thenComparingLong(Demand::lastServed).thenComparingLong(Demand::waitingSince));

    /** The default. */
    SchedulingRule STANDARD = PROPORTIONAL_FAIR;

    /** The most blocks that a demand may use. It takes no more than it needs. */
    record Share(Demand demand, int blocks) {}

    /** The order that puts the highest priority first. */
    static Comparator<Demand> byPriority() {
        return (one, other) -> Integer.compare(other.priority(), one.priority());
    }

    /** At most one share for each demand, of at least one block, and no more blocks in all than are free. */
    List<Share> schedule(SlotOffer offer);
}
