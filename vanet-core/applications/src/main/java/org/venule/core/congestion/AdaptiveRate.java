package org.venule.core.congestion;

import org.venule.core.app.Parameters;
import org.venule.core.stats.Series;
import org.venule.core.stats.Statistics;
import org.venule.core.units.Time;

/**
 * The adaptive approach (TS 102 687, 5.4, with the values of its table 3): every 200 ms, a linear controller moves the
 * node's duty cycle so that the busy ratio approaches a target. With n saturated nodes in range of each other, it
 * settles at beta * target / (alpha + n * beta).
 */
final class AdaptiveRate implements RateControl {
    private static final double ALPHA = 0.016;
    private static final double BETA = 0.0012;
    private static final double LEAST_DUTY_CYCLE = 0.0006;
    private static final double GREATEST_DUTY_CYCLE = 0.03;
    private static final double GREATEST_RISE = 0.0005;
    private static final double GREATEST_FALL = 0.00025;
    private static final long SHORTEST_OFF_TIME = 25 * Time.MILLISECOND;
    private static final long LONGEST_OFF_TIME = Time.SECOND;

    private final double targetBusyRatio;
    private final Series history;
    private double dutyCycle = (LEAST_DUTY_CYCLE + GREATEST_DUTY_CYCLE) / 2;

    /** Not a number until there is a measurement. */
    private double previousBusyRatio = Double.NaN;

    private double smoothedBusyRatio = Double.NaN;

    AdaptiveRate(Parameters parameters, Statistics statistics) {
        targetBusyRatio = parameters.number("dccTargetBusyRatio", 0.68);
        if (!(targetBusyRatio > 0 && targetBusyRatio <= 1)) {
            throw parameters.refusal(
                    "dccTargetBusyRatio", targetBusyRatio + " is no busy ratio", "Give more than 0 and at most 1.");
        }
        history = statistics.series("dccDutyCycle");
    }

    @Override
    public void measure(long now, double busyRatio) {
        if (now % (2 * WINDOW) == 0) {
            smoothedBusyRatio = mean(smoothedBusyRatio, mean(previousBusyRatio, busyRatio));
            double offset =
                    Math.max(-GREATEST_FALL, Math.min(GREATEST_RISE, BETA * (targetBusyRatio - smoothedBusyRatio)));
            dutyCycle = Math.max(LEAST_DUTY_CYCLE, Math.min(GREATEST_DUTY_CYCLE, (1 - ALPHA) * dutyCycle + offset));
            history.record(dutyCycle);
        }
        previousBusyRatio = busyRatio;
    }

    /** Equation B.1. */
    @Override
    public long offTime(long airTime) {
        return bounded(airTime / dutyCycle);
    }

    /** Equation B.2: the share of the time that is still to go follows the new duty cycle. */
    @Override
    public long revisedOffTime(long airTime, long elapsed, long planned) {
        return bounded(elapsed + airTime / dutyCycle * (planned - elapsed) / planned);
    }

    private static double mean(double older, double newer) {
        return Double.isNaN(older) ? newer : (older + newer) / 2;
    }

    private static long bounded(double offTime) {
        return Math.max(SHORTEST_OFF_TIME, Math.min(LONGEST_OFF_TIME, Math.round(offTime)));
    }
}
