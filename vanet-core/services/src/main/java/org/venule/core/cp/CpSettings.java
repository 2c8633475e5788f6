package org.venule.core.cp;

import org.venule.core.app.Parameters;
import org.venule.core.parameters.Checked;
import org.venule.core.units.Time;

/**
 * The keys {@code appl.*} of collective perception, with the values of TS 103 324, annex F, as defaults.
 *
 * @param minInterval T_GenCpmMin
 * @param maxInterval T_GenCpmMax
 * @param sensorInformationInterval T_AddSensorInformation
 * @param objectLifetime how long an object stays known, or tracked, after the last news of it
 */
record CpSettings(
        long minInterval,
        long maxInterval,
        long sensorInformationInterval,
        Inclusion inclusion,
        double positionDeltaMeters,
        double speedDeltaMetersPerSecond,
        double headingDeltaRadians,
        int userPriority,
        long objectLifetime,
        long redundancyWindow) {
    /** Which objects go into a CPM. */
    enum Inclusion {
        /** Those that the standard's rules choose. */
        RULES,
        /** With those, the ones that would be chosen the next time. */
        AHEAD,
        ALL
    }

    private static final long LEAST_INTERVAL = 50 * Time.MILLISECOND;

    static CpSettings of(Parameters parameters) {
        long min = parameters.time("cpmMinInterval", 100 * Time.MILLISECOND);
        if (min < LEAST_INTERVAL) {
            throw parameters.refusal(
                    "cpmMinInterval",
                    "TS 103 324 has no T_GenCpmMin below 0.05 s",
                    "Give at least 50ms on a roadside unit; it recommends 100ms for vehicles.");
        }
        long max = parameters.time("cpmMaxInterval", Math.max(min, Time.SECOND));
        if (max < min) {
            throw parameters.refusal(
                    "cpmMaxInterval",
                    Time.format(max) + " s is less than cpmMinInterval, and T_GenCpm must lie between them",
                    "Give at least " + Time.format(min) + "s.");
        }
        return new CpSettings(
                min,
                max,
                Checked.interval(parameters, "sensorInformationInterval", max),
                Checked.choice(parameters, "objectInclusion", Inclusion.RULES),
                Checked.threshold(parameters, "objectPositionDelta", "m", 4),
                Checked.threshold(parameters, "objectSpeedDelta", "mps", 0.5),
                Math.toRadians(Checked.threshold(parameters, "objectHeadingDelta", "deg", 4)),
                Checked.userPriority(parameters, "cpmUserPriority", 0),
                Checked.interval(parameters, "objectLifetime", max + min),
                Checked.interval(parameters, "redundancyWindow", Time.SECOND));
    }

    /** The rule that the key {@code redundancyRule} names. */
    static RedundancyRule redundancyRule(Parameters parameters) {
        long cpms = Checked.count(parameters, "redundancyCount", 5);
        double meters = Checked.threshold(parameters, "redundancyPositionDelta", "m", 4);
        double metersPerSecond = Checked.threshold(parameters, "redundancySpeedDelta", "mps", 0.5);
        double distance = Checked.threshold(parameters, "redundancyDistance", "m", 100);
        String name = parameters.text("redundancyRule", "none");
        return switch (name) {
            case "none" -> RedundancyRule.NONE;
            case "frequency" -> RedundancyRule.frequency(cpms);
            case "dynamics" -> RedundancyRule.dynamics(meters, metersPerSecond);
            case "distance" -> RedundancyRule.distance(distance);
            case "selfAnnouncement" -> RedundancyRule.selfAnnouncement();
            default ->
                throw parameters.refusal(
                        "redundancyRule",
                        "there is no rule \"" + name + "\"",
                        "Choose one of none, frequency, dynamics, distance, selfAnnouncement. For your own, extend"
                                + " CpService.");
        };
    }
}
