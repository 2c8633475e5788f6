package org.venule.phy.sidelink.scheduling;

import java.util.List;
import org.venule.core.access.Resource;
import org.venule.phy.sidelink.pool.Generation;

/**
 * When and where one packet will be sent.
 *
 * @param resources one for each transmission, in order of time
 * @param length the number of subchannels
 * @param reservesSlots the period that its control information announces; 0 if the resources are not used again
 * @param deadline the last slot that it may be moved to
 * @param isNewChoice whether the resources were selected for this packet, and so have never been announced
 */
public record TransmissionPlan(
        List<Resource> resources, int length, int priority, int reservesSlots, long deadline, boolean isNewChoice) {
    private static final int MOST_NAMED_IN_NR = 3;

    public long firstSlot() {
        return resources.get(0).slot();
    }

    public long lastSlot() {
        return resources.get(resources.size() - 1).slot();
    }

    /** This plan without the transmissions after the first {@code count}. */
    public TransmissionPlan cutTo(int count) {
        return on(resources.subList(0, count));
    }

    /** LTE names both transmissions each time. NR names the present one and up to two that follow soon enough. */
    public ControlInformation controlOf(int transmission, Generation generation) {
        long slot = resources.get(transmission).slot();
        List<Resource> named = generation == Generation.LTE
                ? resources
                : resources.stream()
                        .skip(transmission)
                        .limit(MOST_NAMED_IN_NR)
                        .filter(resource -> resource.slot() - slot <= generation.widestGapSlots())
                        .toList();
        return new ControlInformation(slot, priority, reservesSlots, length, named);
    }

    TransmissionPlan on(List<Resource> others) {
        return new TransmissionPlan(List.copyOf(others), length, priority, reservesSlots, deadline, isNewChoice);
    }
}
