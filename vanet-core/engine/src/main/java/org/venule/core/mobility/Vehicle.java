package org.venule.core.mobility;

import java.util.List;

/**
 * A vehicle or a person at one step.
 *
 * @param id its id in SUMO, by which a {@link TrafficCommand} names a vehicle. A person may have the id of a vehicle
 * @param x east of the middle of the front bumper, in metres
 * @param y north of the middle of the front bumper, in metres
 * @param headingRadians anticlockwise from the east
 * @param roadId SUMO's edge; it starts with a colon on a junction
 * @param laneIndex counted from the right, from 0
 * @param joints if it is articulated and on a curve, the rear end of each of its sections in turn; otherwise empty
 */
public record Vehicle(
        String id,
        Type type,
        double x,
        double y,
        double headingRadians,
        double speedMetersPerSecond,
        String roadId,
        int laneIndex,
        boolean parked,
        boolean isPerson,
        List<TraciValue.Point> joints) {
    /** What a {@link #qualifiedId} has before the id of a person. */
    public static final String PERSON_PREFIX = "person:";

    /**
     * A vehicle type of SUMO with its body.
     *
     * @param vehicleClass SUMO's {@code vClass}
     */
    public record Type(String id, double lengthMeters, double widthMeters, double heightMeters, String vehicleClass) {
        /** SUMO's default class. */
        public static final String PASSENGER = "passenger";

        /** A type of the default class. */
        public Type(String id, double lengthMeters, double widthMeters, double heightMeters) {
            this(id, lengthMeters, widthMeters, heightMeters, PASSENGER);
        }

        /** The same in another class. */
        public Type withClass(String other) {
            return new Type(id, lengthMeters, widthMeters, heightMeters, other);
        }
    }

    public Vehicle {
        joints = List.copyOf(joints);
    }

    /** A vehicle that is straight. */
    public Vehicle(
            String id,
            Type type,
            double x,
            double y,
            double headingRadians,
            double speedMetersPerSecond,
            String roadId,
            int laneIndex,
            boolean parked) {
        this(id, type, x, y, headingRadians, speedMetersPerSecond, roadId, laneIndex, parked, false, List.of());
    }

    /** Tells a person from the vehicle of the same id, as options and devices do: a person's has a prefix. */
    public String qualifiedId() {
        return isPerson ? PERSON_PREFIX + id : id;
    }

    /** The same, as a person. */
    public Vehicle asPerson() {
        return new Vehicle(
                id, type, x, y, headingRadians, speedMetersPerSecond, roadId, laneIndex, parked, true, joints);
    }

    /** The same, bent along these joints. */
    public Vehicle withJoints(List<TraciValue.Point> others) {
        return new Vehicle(
                id, type, x, y, headingRadians, speedMetersPerSecond, roadId, laneIndex, parked, isPerson, others);
    }
}
