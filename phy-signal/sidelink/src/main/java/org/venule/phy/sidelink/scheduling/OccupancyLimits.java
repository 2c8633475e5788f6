package org.venule.phy.sidelink.scheduling;

import java.util.List;

/**
 * The greatest channel occupancy ratio that a radio may have, by the channel busy ratio and the priority.
 *
 * @param steps in ascending order of the busy ratio; up to the first there is no limit
 */
public record OccupancyLimits(List<Step> steps) {
    /**
     * The limits above one busy ratio.
     *
     * @param high for the priorities 1 and 2; {@code medium} is for 3 to 5, and {@code low} for 6 to 8
     */
    public record Step(double aboveBusyRatio, double high, double medium, double low) {}

    public static final OccupancyLimits NONE = new OccupancyLimits(List.of());

    /** Those of ETSI TS 103 574. */
    public static final OccupancyLimits ETSI = new OccupancyLimits(List.of(
            new Step(0.3, 1, 0.03, 0.02), new Step(0.65, 0.02, 0.006, 0.004), new Step(0.8, 0.02, 0.003, 0.002)));

    double limit(double busyRatio, int priority) {
        double limit = 1;
        for (Step step : steps) {
            if (busyRatio > step.aboveBusyRatio()) {
                limit = priority <= 2 ? step.high() : priority <= 5 ? step.medium() : step.low();
            }
        }
        return limit;
    }
}
