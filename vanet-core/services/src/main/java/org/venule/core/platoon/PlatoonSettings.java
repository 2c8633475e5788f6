package org.venule.core.platoon;

import java.util.OptionalDouble;
import org.venule.core.app.Parameters;
import org.venule.core.parameters.Checked;
import org.venule.core.platoon.CruiseControl.Controller;
import org.venule.core.platoon.CruiseControl.Gains;
import org.venule.core.units.Time;

/**
 * The keys {@code appl.*} of platoons. Speeds are in metres a second.
 *
 * @param controller that of followers
 * @param headway that of followers with ACC or Ploeg's controller
 * @param safeHeadway that of a vehicle that leads, falls back or leaves
 * @param cruiseSpeed empty for the lane's limit
 * @param closingSpeed how much faster than the platoon a vehicle may drive to close a gap
 */
record PlatoonSettings(
        Controller controller,
        long headway,
        long safeHeadway,
        double spacingMeters,
        Gains gains,
        double ploegKp,
        double ploegKd,
        OptionalDouble cruiseSpeed,
        double closingSpeed,
        Swing swing,
        int maxSize,
        long joinAt,
        long leaveAt,
        Beacons beacons) {
    /** What a leader adds to its cruise speed. */
    record Swing(double amplitude, double frequencyHz, long start) {
        double at(long time) {
            return time <= start
                    ? 0
                    : amplitude * StrictMath.sin(2 * Math.PI * frequencyHz * Time.toSeconds(time - start));
        }
    }

    /**
     * How beacons are sent and trusted.
     *
     * @param timeout the age beyond which a beacon's content is of no use
     * @param recoveryTime how long beacons must have come again before a fall-back ends
     */
    record Beacons(
            long interval,
            int bits,
            int userPriority,
            long timeout,
            long recoveryTime,
            long silentFrom,
            long silentUntil) {}

    private enum Following {
        ACC,
        CACC,
        PLOEG
    }

    static PlatoonSettings of(Parameters parameters) {
        long joinAt = timeOrNever(parameters, "joinAt", 0);
        long leaveAt = timeOrNever(parameters, "leaveAt", Time.NEVER);
        if (joinAt != Time.NEVER && leaveAt <= joinAt) {
            throw parameters.refusal("leaveAt", "the vehicle would leave before it joins", "Give a time after joinAt.");
        }
        OptionalDouble cruiseSpeed = parameters.isSet("cruiseSpeed")
                ? OptionalDouble.of(Checked.positive(parameters, "cruiseSpeed", "mps", 0))
                : OptionalDouble.empty();
        Following following = Checked.choice(parameters, "platoonController", Following.CACC);
        return new PlatoonSettings(
                Controller.valueOf(following.name()),
                following == Following.PLOEG
                        ? headway(parameters, "ploegHeadway", 500)
                        : headway(parameters, "accHeadway", 1200),
                headway(parameters, "safeHeadway", 1200),
                Checked.positive(parameters, "caccSpacing", "m", 5),
                gains(parameters),
                Checked.positive(parameters, "ploegKp", "", 0.2),
                Checked.positive(parameters, "ploegKd", "", 0.7),
                cruiseSpeed,
                Checked.positive(parameters, "closingSpeed", "mps", 20 / 3.6),
                swing(parameters, cruiseSpeed),
                (int) Math.min(Checked.count(parameters, "maxPlatoonSize", 8), Integer.MAX_VALUE),
                joinAt,
                leaveAt,
                beacons(parameters));
    }

    /** Time for a request and its answer, and for a sidelink radio to sense the channel first. */
    long formingTime() {
        return Time.SECOND + 2 * beacons.timeout();
    }

    /** The gap that a follower aims at. */
    double gapMeters(double speed) {
        return controller == Controller.CACC ? spacingMeters : CruiseControl.gapMeters(headway, speed);
    }

    /** A cooperative controller closes a gap at this many times its error, each second. */
    double closingRate() {
        return controller == Controller.CACC ? gains.bandwidthPerSecond() / (2 * gains.damping()) : ploegKp / ploegKd;
    }

    private static long headway(Parameters parameters, String name, int defaultMillis) {
        long headway = parameters.time(name, defaultMillis * Time.MILLISECOND);
        if (headway < CruiseControl.LONGEST_STEP) {
            throw parameters.refusal(
                    name, "no controller can hold a headway of " + Time.format(headway) + " s", "Give at least 0.1s.");
        }
        return headway;
    }

    private static Gains gains(Parameters parameters) {
        double weight = parameters.number("caccC1", 0.5);
        if (!(weight >= 0 && weight <= 1)) {
            throw parameters.refusal("caccC1", weight + " is no weight", "Give one from 0 to 1.");
        }
        double damping = Checked.positive(parameters, "caccXi", "", 1);
        if (damping < 1) {
            throw parameters.refusal("caccXi", "CACC is not defined for a damping below 1", "Give 1 or more.");
        }
        return new Gains(weight, damping, Checked.positive(parameters, "caccOmegaN", "Hz", 0.2));
    }

    private static Swing swing(Parameters parameters, OptionalDouble cruiseSpeed) {
        double amplitude = Checked.threshold(parameters, "swingAmplitude", "mps", 0);
        if (amplitude > cruiseSpeed.orElse(Double.MAX_VALUE)) {
            throw parameters.refusal("swingAmplitude", "the leader would have to reverse", "Give cruiseSpeed at most.");
        }
        double frequency = Checked.positive(parameters, "swingFrequency", "Hz", 0.2);
        if (frequency > 1) {
            throw parameters.refusal(
                    "swingFrequency", "the desired speed changes only ten times a second", "Give 1Hz at most.");
        }
        return new Swing(amplitude, frequency, timeOrNever(parameters, "swingStart", 0));
    }

    private static Beacons beacons(Parameters parameters) {
        long interval = Checked.interval(parameters, "platoonBeaconInterval", 100 * Time.MILLISECOND);
        long timeout = parameters.time(
                "beaconTimeout", 5 * Math.min(Math.max(interval, CruiseControl.LONGEST_STEP), Time.NEVER / 20));
        if (timeout <= interval) {
            throw parameters.refusal(
                    "beaconTimeout",
                    "followers would fall back between any two beacons",
                    "Give more than platoonBeaconInterval, which is " + Time.format(interval) + " s.");
        }
        long silentFrom = timeOrNever(parameters, "silentFrom", Time.NEVER);
        long silentUntil = timeOrNever(parameters, "silentUntil", Time.NEVER);
        if (silentUntil < silentFrom) {
            throw parameters.refusal(
                    "silentUntil", "the silence would end before it begins", "Set an earlier silentFrom.");
        }
        return new Beacons(
                interval,
                Checked.bits(parameters, "platoonBeaconLengthBits", 1600),
                Checked.userPriority(parameters, "platoonUserPriority", 4),
                timeout,
                Checked.interval(parameters, "recoveryTime", Time.SECOND),
                silentFrom,
                silentUntil);
    }

    private static long timeOrNever(Parameters parameters, String name, long fallback) {
        if (!parameters.isSet(name)) {
            return fallback;
        }
        double seconds = parameters.quantity(name, "s", 0);
        if (seconds < 0 && seconds != -1) {
            throw parameters.refusal(name, seconds + " s is no time", "Give one from 0s on, or -1s for never.");
        }
        return seconds < 0 ? Time.NEVER : parameters.time(name, 0);
    }
}
