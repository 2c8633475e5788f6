package org.venule.phy.sidelink.scheduling;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.DoubleSupplier;
import org.venule.phy.sidelink.pool.ResourcePool;

/**
 * The sidelink's congestion control (3GPP TS 36.213, 14.1.1.4C). The channel occupancy ratio (CR) is the share of the
 * last second's subchannels that the radio has used. For each priority, the CR of that and all lower priorities must
 * stay within its limit. The standard leaves the means open: here retransmissions are dropped first, and then packets.
 */
public final class OccupancyControl {
    private record Use(long slot, int priority, int length, int transmissions) {}

    /** Keeps a limit such as 0.003 of 5,000 subchannels from being rounded down to 14. */
    private static final double ROUNDING_MARGIN = 1e-9;

    private final OccupancyLimits limits;
    private final int windowSlots;
    private final double windowSubchannels;
    /** Dropped packets too, without transmissions. */
    private final Deque<Use> uses = new ArrayDeque<>();

    private int usedSubchannels;

    public OccupancyControl(ResourcePool pool, OccupancyLimits limits) {
        this.limits = limits;
        windowSlots = pool.slotsIn(1000);
        windowSubchannels = (double) windowSlots * pool.subchannels();
    }

    /** Decides how many of a packet's transmissions are made, just before the first, and counts them. */
    public int admit(TransmissionPlan plan, DoubleSupplier sensedBusyRatio) {
        forgetBefore(plan.firstSlot());
        double busyRatio = limits.steps().isEmpty() ? 0 : sensedBusyRatio.getAsDouble();
        int transmissions = plan.resources().size();
        for (int priority = 1; priority <= plan.priority(); priority++) {
            double limit = limits.limit(busyRatio, priority);
            if (limit < 1) {
                int budget = (int) (limit * windowSubchannels + ROUNDING_MARGIN);
                transmissions = Math.min(transmissions, affordable(plan.length(), priority, budget));
            }
        }
        uses.add(new Use(plan.firstSlot(), plan.priority(), plan.length(), transmissions));
        usedSubchannels += plan.length() * transmissions;
        return transmissions;
    }

    /** The CR of the second that ends with a slot. */
    public double occupancyRatio(long slot) {
        forgetBefore(slot);
        return usedSubchannels / windowSubchannels;
    }

    /** A packet is repeated only as often as all packets of the last second could have been. */
    private int affordable(int length, int priority, int budget) {
        int used = 0;
        int offered = length;
        for (Use use : uses) {
            if (use.priority() >= priority) {
                used += use.length() * use.transmissions();
                offered += use.length();
            }
        }
        return Math.min(Math.max(0, budget - used) / length, Math.max(1, budget / offered));
    }

    private void forgetBefore(long lastSlot) {
        while (!uses.isEmpty() && uses.element().slot() <= lastSlot - windowSlots) {
            Use past = uses.remove();
            usedSubchannels -= past.length() * past.transmissions();
        }
    }
}
