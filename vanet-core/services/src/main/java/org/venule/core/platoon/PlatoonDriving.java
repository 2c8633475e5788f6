package org.venule.core.platoon;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.app.SumoVehicle;
import org.venule.core.mobility.Vehicle;
import org.venule.core.platoon.CruiseControl.Controller;
import org.venule.core.platoon.CruiseControl.Motion;
import org.venule.core.units.Time;

/** Drives a vehicle as its {@link Membership} asks. SUMO is told only of what has changed. */
final class PlatoonDriving {
    private static final int LANES_BY_ROUTE_OR_COMMAND = 0b10_0000_0001;
    private static final int LANES_BY_DRIVER = 1621;

    /** So that the driver does not return into the gap before the platoon has closed it. */
    private static final long TIME_IN_OTHER_LANE = 30 * Time.SECOND;

    /** A gap within this share of its aim has been reached. */
    private static final double GAP_TOLERANCE = 0.1;

    private final Node node;
    private final PlatoonSettings settings;
    private final CruiseControl control;
    private final Membership membership;
    private final long formedAt;

    /** It holds the gap with which the vehicle has entered. */
    private final long entryHeadway;

    private OptionalDouble chosenSpeed;
    private double cruiseSpeed;
    private double speedAsLeader;
    private Controller controller = Controller.DRIVER;
    private double desiredSpeed = Double.NaN;
    private double spacingMeters = Double.NaN;
    private long headway;
    private @Nullable List<Motion> fed;

    PlatoonDriving(Node node, PlatoonSettings settings, CruiseControl control, Membership membership) {
        this.node = node;
        this.settings = settings;
        this.control = control;
        this.membership = membership;
        chosenSpeed = settings.cruiseSpeed();
        formedAt = node.now() + settings.formingTime();
        entryHeadway = Math.min(
                settings.safeHeadway(),
                CruiseControl.headwayFor(
                        gapMeters(control.radar()), control.motion().speed()));
        control.setPloegGains(settings.ploegKp(), settings.ploegKd());
        control.setGains(settings.gains());
    }

    double cruiseSpeed() {
        return cruiseSpeed;
    }

    void setCruiseSpeed(double speed) {
        chosenSpeed = OptionalDouble.of(speed);
    }

    /** Chooses the speed that the vehicle has while it leads, and steers one on its own behind a platoon. */
    void plan(Vehicle vehicle) {
        cruiseSpeed = chosenSpeed.orElseGet(() -> Math.min(
                node.sumoVehicle().maxSpeed(),
                node.sumo().lane(vehicle.roadId() + "_" + vehicle.laneIndex()).speedLimit()));
        speedAsLeader = Math.max(0, cruiseSpeed + settings.swing().at(node.now()));
        if (node.now() >= formedAt) {
            membership.tailToJoin(vehicle).ifPresent(tail -> approach(vehicle, tail));
        }
    }

    private void approach(Vehicle vehicle, PlatoonBeacon tail) {
        speedAsLeader = tail.cruiseSpeed() + settings.closingSpeed();
        if (tail.sender().laneIndex() != vehicle.laneIndex()) {
            if (Membership.metersAhead(vehicle, tail.sender()) < safeGapMeters(vehicle.speedMetersPerSecond())) {
                speedAsLeader = Math.max(0, tail.motion().speed() - settings.closingSpeed() / 2);
            }
            node.sumoVehicle().changeLane(tail.sender().laneIndex(), 2 * CruiseControl.LONGEST_STEP);
        }
    }

    /** Makes for the lane to the left, or else to the right. */
    void leaveLane(Vehicle vehicle) {
        int lanes = node.sumo().road(vehicle.roadId()).laneCount();
        if (lanes > 1) {
            int lane = vehicle.laneIndex();
            node.sumoVehicle().changeLane(lane + 1 < lanes ? lane + 1 : lane - 1, TIME_IN_OTHER_LANE);
        }
    }

    void drive(Motion own, Optional<SumoVehicle.Leader> radar) {
        double gap = gapMeters(radar);
        switch (membership.state()) {
            case LEADING ->
                useAcc(
                        membership.wantsToJoin() && node.now() < formedAt ? entryHeadway : settings.safeHeadway(),
                        speedAsLeader);
            case CLOSING -> close(own, gap);
            case FOLLOWING -> follow(settings.spacingMeters(), settings.headway());
            case FALLBACK -> useAcc(settings.safeHeadway(), topSpeed());
            case LEAVING -> {
                useAcc(settings.safeHeadway(), cruiseSpeed);
                if (gap >= (1 - GAP_TOLERANCE) * safeGapMeters(own.speed())) {
                    membership.gapReached();
                }
            }
            case LEFT -> handBack();
        }
    }

    /**
     * A controller closes a gap at a speed in proportion to its error, so the error that it is shown limits that speed.
     * It would overshoot from a faster approach, which ACC slows down first.
     */
    private void close(Motion own, double gap) {
        double rate = settings.closingRate();
        double aim = settings.gapMeters(own.speed());
        double frontSpeed = membership.front().motion().speed();
        double approach = own.speed() - frontSpeed;
        if (!controller.isCooperative() && approach > rate * (gap - aim / 2)) {
            useAcc(settings.safeHeadway(), topSpeed());
            return;
        }
        double allowed = Math.max(0, Math.min(settings.closingSpeed(), topSpeed() - frontSpeed));
        double nextAim = Math.max(aim, gap - allowed / rate);
        follow(nextAim, Math.max(settings.headway(), CruiseControl.headwayFor(nextAim, own.speed())));
        if (Math.abs(gap - aim) <= GAP_TOLERANCE * aim && Math.abs(approach) <= rate * aim) {
            membership.gapReached();
        }
    }

    /** Passes on what beacons have told since the last time. */
    void feed() {
        if (controller.isCooperative() && membership.state().isFollower()) {
            List<Motion> news =
                    List.of(membership.leader().motion(), membership.front().motion());
            if (!news.equals(fed)) {
                fed = news;
                control.feed(news.get(0), news.get(1));
            }
        }
    }

    void handBack() {
        use(Controller.DRIVER);
    }

    private void useAcc(long newHeadway, double speed) {
        use(Controller.ACC);
        setDesiredSpeed(speed);
        setHeadway(newHeadway);
    }

    /** The followers' controller takes the one of the two that it knows. */
    private void follow(double meters, long newHeadway) {
        use(settings.controller());
        setDesiredSpeed(topSpeed());
        if (controller != Controller.CACC) {
            setHeadway(newHeadway);
        } else if (meters != spacingMeters) {
            spacingMeters = meters;
            control.setSpacing(meters);
        }
        feed();
    }

    private void setHeadway(long newHeadway) {
        if (newHeadway != headway) {
            headway = newHeadway;
            control.setHeadway(headway);
        }
    }

    private void use(Controller next) {
        if (next != controller) {
            controller = next;
            control.use(next);
            node.sumoVehicle()
                    .setLaneChangeMode(next == Controller.DRIVER ? LANES_BY_DRIVER : LANES_BY_ROUTE_OR_COMMAND);
        }
    }

    private void setDesiredSpeed(double speed) {
        if (speed != desiredSpeed) {
            desiredSpeed = speed;
            control.setDesiredSpeed(speed);
        }
    }

    private double topSpeed() {
        return membership.front().cruiseSpeed() + settings.closingSpeed();
    }

    private double safeGapMeters(double speed) {
        return CruiseControl.gapMeters(settings.safeHeadway(), speed);
    }

    private static double gapMeters(Optional<SumoVehicle.Leader> radar) {
        return radar.map(SumoVehicle.Leader::gapMeters).orElse(Double.POSITIVE_INFINITY);
    }
}
