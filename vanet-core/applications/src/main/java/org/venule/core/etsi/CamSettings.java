package org.venule.core.etsi;

import org.venule.core.app.Parameters;
import org.venule.core.parameters.Checked;
import org.venule.core.units.Time;

/**
 * The keys {@code appl.*} of CAM generation, with the standard's values as defaults.
 *
 * @param minInterval T_GenCamMin
 * @param maxInterval T_GenCamMax
 * @param checkInterval T_CheckCamGen
 * @param repetitions N_GenCam
 */
record CamSettings(
        long minInterval,
        long maxInterval,
        long checkInterval,
        long repetitions,
        double headingDeltaRadians,
        double positionDeltaMeters,
        double speedDeltaMetersPerSecond,
        int bits,
        int lowFrequencyBits,
        int userPriority) {
    static CamSettings of(Parameters parameters) {
        long min = Checked.interval(parameters, "minInterval", 100 * Time.MILLISECOND);
        long max = Checked.interval(parameters, "maxInterval", Math.max(min, Time.SECOND));
        if (max < min) {
            throw parameters.refusal(
                    "maxInterval",
                    Time.format(max) + " s is less than minInterval",
                    "Give at least " + Time.format(min) + "s.");
        }
        long check = Checked.interval(parameters, "checkInterval", min);
        if (check > min) {
            throw parameters.refusal(
                    "checkInterval",
                    Time.format(check) + " s is more than minInterval",
                    "Give at most " + Time.format(min) + "s.");
        }
        return new CamSettings(
                min,
                max,
                check,
                Checked.count(parameters, "repetitions", 3),
                Checked.threshold(parameters, "headingDelta", "deg", 4) * Math.PI / 180,
                Checked.threshold(parameters, "positionDelta", "m", 4),
                Checked.threshold(parameters, "speedDelta", "mps", 0.5),
                Checked.bits(parameters, "camLengthBits", 190 * Byte.SIZE),
                Checked.bits(parameters, "lowFrequencyLengthBits", 110 * Byte.SIZE),
                Checked.userPriority(parameters, "camUserPriority", 0));
    }
}
