package org.venule.core.geonet;

import java.util.Optional;
import org.venule.core.app.Node;
import org.venule.core.mobility.Vehicle;

/**
 * The long position vector of a station, in SUMO's frame.
 *
 * @param address the node's, for which {@link org.venule.core.radio.RawFrame#macOf} gives that on air
 * @param stationType as in ETSI TS 102 894-2
 * @param time in picoseconds
 * @param isAccurate false for a node that is nowhere
 * @param headingRadians anticlockwise from the east
 */
public record PositionVector(
        int address,
        int stationType,
        long time,
        Node.Position position,
        boolean isAccurate,
        double speedMetersPerSecond,
        double headingRadians) {
    /** The station type of persons. */
    public static final int PEDESTRIAN = 1;

    /** The station type of all vehicles. */
    public static final int PASSENGER_CAR = 5;

    /** The station type of all others. */
    public static final int ROADSIDE_UNIT = 15;

    /** That of a node now. */
    public static PositionVector of(Node node) {
        Optional<Vehicle> vehicle = node.vehicle();
        return new PositionVector(
                node.address(),
                vehicle.map(moving -> moving.isPerson() ? PEDESTRIAN : PASSENGER_CAR)
                        .orElse(ROADSIDE_UNIT),
                node.now(),
                node.hasPosition() ? node.position() : new Node.Position(0, 0),
                node.hasPosition(),
                vehicle.map(Vehicle::speedMetersPerSecond).orElse(0.0),
                vehicle.map(Vehicle::headingRadians).orElse(0.0));
    }

    /** The common header's flag. */
    public boolean isMobile() {
        return stationType != ROADSIDE_UNIT;
    }
}
