package org.venule.core.geonet;

import java.util.Optional;
import org.venule.core.app.Node;
import org.venule.core.mobility.Vehicle;

/**
 * The long position vector of a station, in SUMO's frame.
 *
 * @param address the node's, for which {@link org.venule.core.radio.RawFrame#macOf} gives that on air
 * @param stationType a {@link StationType}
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
    /** That of a node now. */
    public static PositionVector of(Node node) {
        Optional<Vehicle> vehicle = node.vehicle();
        return new PositionVector(
                node.address(),
                StationType.of(vehicle),
                node.now(),
                node.hasPosition() ? node.position() : new Node.Position(0, 0),
                node.hasPosition(),
                vehicle.map(Vehicle::speedMetersPerSecond).orElse(0.0),
                vehicle.map(Vehicle::headingRadians).orElse(0.0));
    }

    /** The common header's flag. */
    public boolean isMobile() {
        return stationType != StationType.ROADSIDE_UNIT;
    }
}
