package org.venule.core.platoon;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.venule.core.app.Node;
import org.venule.core.app.SumoObject;
import org.venule.core.app.SumoVehicle;
import org.venule.core.failure.InputException;
import org.venule.core.failure.QueryException;
import org.venule.core.mobility.Answer;
import org.venule.core.mobility.SumoDomain;
import org.venule.core.mobility.Vehicle;
import org.venule.core.units.Time;

/**
 * The controllers of SUMO's car-following model {@code CC} (Segata et al., "Plexe: A Platooning Extension for Veins",
 * 2014) in a node's own vehicle. The application must declare {@code readsTraffic} and {@code steersTraffic}. Commands
 * act on SUMO's next step. Speeds are in metres a second, accelerations in m/s², and times in picoseconds.
 */
public final class CruiseControl {
    /** The longest step at which the controllers still work as designed. */
    public static final long LONGEST_STEP = 100 * Time.MILLISECOND;

    /** What a controller with a headway keeps at a stand. */
    private static final double STANDSTILL_GAP_METERS = 2;

    private static final double RADAR_RANGE_METERS = 250;
    private static final String PREFIX = "carFollowModel.";
    private static final int SPEED_FACTOR = 0x5e;
    private static final int TIME = 0x66;
    private static final int STEP_LENGTH = 0x7b;
    private static final int ACTION_STEP_LENGTH = 0x7d;
    private static final int ALL_SPEED_CHECKS = 31;

    /** Who drives. */
    public enum Controller {
        /** SUMO's driver, by the model of Krauss. */
        DRIVER(0),
        /** Holds the desired speed, or by radar a headway to a slower vehicle. It heeds no light and no speed limit. */
        ACC(1),
        /** The PATH controller: holds a constant gap, by radar and by what it is {@link #feed fed}. */
        CACC(2),
        /** The CACC of Ploeg et al. (2011): holds a headway, and needs to be fed only with the vehicle in front. */
        PLOEG(4);

        private final int number;

        Controller(int number) {
            this.number = number;
        }

        boolean isCooperative() {
            return this == CACC || this == PLOEG;
        }
    }

    /**
     * What a vehicle tells those behind it.
     *
     * @param time that of the step at which it was measured
     * @param commandedAcceleration what the controller asks for, and the engine gives after its lag
     */
    public record Motion(long time, double speed, double acceleration, double commandedAcceleration) {}

    /**
     * The gains of CACC.
     *
     * @param leaderWeight C1, the leader's share against that of the vehicle in front
     * @param damping ξ
     * @param bandwidthPerSecond ω<sub>n</sub>
     */
    public record Gains(double leaderWeight, double damping, double bandwidthPerSecond) {
        public Gains {
            if (!(leaderWeight >= 0 && leaderWeight <= 1 && damping >= 1 && bandwidthPerSecond > 0)) {
                throw new IllegalArgumentException("CACC needs a C1 from 0 to 1, xi from 1 on, and omega_n above 0");
            }
        }
    }

    private final SumoVehicle vehicle;
    private final SumoObject simulation;

    /** The controllers overwrite it with their desired speed's share of the limit. */
    private final double driversSpeedFactor;

    private CruiseControl(Node node) {
        vehicle = node.sumoVehicle();
        simulation = node.sumo().object(SumoDomain.SIMULATION, "");
        driversSpeedFactor = vehicle.ask(SPEED_FACTOR).number();
    }

    /**
     * That of a node's vehicle. Ask for it when the application starts.
     *
     * @throws InputException if the node is no vehicle, its type has another model, or SUMO's steps are too long
     */
    public static CruiseControl of(Node node) {
        Vehicle own = node.vehicle()
                .filter(each -> !each.isPerson())
                .orElseThrow(() -> new InputException(
                        node.name(), "only a vehicle has a cruise control", "Give this node another applType."));
        CruiseControl control = new CruiseControl(node);
        if (!control.isInstalled()) {
            throw new InputException(
                    node.name(),
                    "the type \"" + own.type().id() + "\" of the vehicle \"" + own.id() + "\" has no cruise control",
                    "Give its vType carFollowModel=\"CC\" and lanesCount, or give its nodes another applType by"
                            + " *.manager.moduleName.");
        }
        long step = timeOf(control.simulation.ask(STEP_LENGTH));
        requireShort(step, "SUMO's step-length");
        if (timeOf(control.vehicle.ask(ACTION_STEP_LENGTH)) != step) {
            throw new InputException(
                    node.name(),
                    "the vehicle \"" + own.id() + "\" has an actionStepLength, but its controllers act in every step",
                    "Remove it from the vType, and default.action-step-length from SUMO's options.");
        }
        return control;
    }

    static void requireShort(long step, String name) {
        if (step > LONGEST_STEP) {
            throw new InputException(
                    name,
                    "steps of " + Time.format(step) + " s are too coarse for a cruise control",
                    "Set step-length in the .sumocfg and *.manager.updateInterval to 0.01 s, or to 0.1 s at most.");
        }
    }

    static double gapMeters(long headway, double speed) {
        return STANDSTILL_GAP_METERS + Time.toSeconds(headway) * speed;
    }

    /** The reverse of {@link #gapMeters}, as far as a controller can hold it. */
    static long headwayFor(double gapMeters, double speed) {
        return Math.max(LONGEST_STEP, Time.ofSeconds((gapMeters - STANDSTILL_GAP_METERS) / Math.max(speed, 1)));
    }

    /** Other models answer with nothing, or refuse. */
    private boolean isInstalled() {
        try {
            return !vehicle.parameter(PREFIX + "ccac").isEmpty();
        } catch (QueryException refused) {
            return false;
        }
    }

    /** The vehicle's motion at the last step. */
    public Motion motion() {
        String[] fields = vehicle.parameter(PREFIX + "ccsa").split(":", 4);
        // The time among these fields has only six digits.
        return new Motion(
                timeOf(simulation.ask(TIME)),
                Double.parseDouble(fields[0]),
                Double.parseDouble(fields[1]),
                Double.parseDouble(fields[2]));
    }

    /** The vehicle that the radar sees in the lane ahead, within 250 m. */
    public Optional<SumoVehicle.Leader> radar() {
        return vehicle.leader(RADAR_RANGE_METERS).filter(ahead -> ahead.gapMeters() <= RADAR_RANGE_METERS);
    }

    /** Hands the vehicle over. SUMO's own checks of its speed are on for the driver alone. */
    public void use(Controller controller) {
        vehicle.setParameter(PREFIX + "ccac", Integer.toString(controller.number));
        if (controller == Controller.CACC) {
            vehicle.setParameter(PREFIX + "ccup", "1");
        } else if (controller == Controller.DRIVER) {
            vehicle.set(SPEED_FACTOR, driversSpeedFactor);
        }
        vehicle.setSpeedMode(controller == Controller.DRIVER ? ALL_SPEED_CHECKS : 0);
    }

    /** The speed of ACC on a free road. */
    public void setDesiredSpeed(double speed) {
        set("ccds", speed);
    }

    /** ACC and Ploeg's controller keep a gap of this time and 2 m. */
    public void setHeadway(long headway) {
        if (headway <= 0) {
            throw new IllegalArgumentException("a headway must be above 0");
        }
        set("ccaht", Time.toSeconds(headway));
        set("ccph", Time.toSeconds(headway));
    }

    /** The gap of CACC. */
    public void setSpacing(double meters) {
        set("ccsp", meters);
    }

    /** Those of CACC, in place of the vehicle type's. */
    public void setGains(Gains gains) {
        set("ccc1", gains.leaderWeight());
        set("ccxi", gains.damping());
        set("ccon", gains.bandwidthPerSecond());
    }

    /** The gains of Ploeg's controller, k<sub>p</sub> on the gap's error and k<sub>d</sub> on its change. */
    public void setPloegGains(double proportional, double derivative) {
        set("ccpkp", proportional);
        set("ccpkd", derivative);
    }

    /** Tells CACC of the platoon's leader and of the vehicle in front. It extrapolates their speeds until the next. */
    public void feed(Motion leader, Motion front) {
        feed("cclsa", leader);
        feed("ccpsa", front);
    }

    /** Commands an acceleration in place of ACC and CACC, as for an emergency stop. */
    public void holdAcceleration(double acceleration) {
        vehicle.setParameter(PREFIX + "ccfa", "1:" + text(acceleration));
    }

    /** Ends {@link #holdAcceleration}. */
    public void releaseAcceleration() {
        vehicle.setParameter(PREFIX + "ccfa", "0:0");
    }

    /** The zeros are a position, a velocity and an angle, which CACC does not read. */
    private void feed(String key, Motion of) {
        set(key, of.speed(), of.acceleration(), 0, 0, Time.toSeconds(of.time()), of.commandedAcceleration(), 0, 0, 0);
    }

    private void set(String key, double... values) {
        vehicle.setParameter(
                PREFIX + key,
                Arrays.stream(values).mapToObj(CruiseControl::text).collect(Collectors.joining(":")));
    }

    private static String text(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("a cruise control cannot be given " + value);
        }
        return Double.toString(value);
    }

    private static long timeOf(Answer seconds) {
        return Math.round(seconds.number() * 1000) * Time.MILLISECOND;
    }
}
