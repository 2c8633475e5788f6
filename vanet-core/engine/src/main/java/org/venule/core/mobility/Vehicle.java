package org.venule.core.mobility;

/**
 * A vehicle at one step.
 *
 * @param id its id in SUMO, by which a {@link TrafficCommand} names it
 * @param x east of the middle of the front bumper, in metres
 * @param y north of the middle of the front bumper, in metres
 * @param headingRadians anticlockwise from the east
 * @param roadId SUMO's edge; it starts with a colon on a junction
 * @param laneIndex counted from the right, from 0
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
        boolean parked) {
    /** A vehicle type of SUMO with its body. */
    public record Type(String id, double lengthMeters, double widthMeters, double heightMeters) {}
}
