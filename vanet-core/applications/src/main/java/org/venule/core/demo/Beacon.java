package org.venule.core.demo;

import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.event.Message;
import org.venule.core.mobility.Vehicle;

/**
 * A basic safety message: where its sender was when it made the message, in SUMO's frame.
 *
 * @param headingRadians anticlockwise from the east
 * @param attachment an application's own fields, or null
 */
public record Beacon(
        double x,
        double y,
        double speedMetersPerSecond,
        double headingRadians,
        @Nullable Message attachment) implements Message {
    /** The present state of a node. A roadside unit stands and faces east. */
    public static Beacon of(Node node) {
        Node.Position position = node.position();
        Vehicle vehicle = node.vehicle().orElse(null);
        return vehicle == null
                ? new Beacon(position.x(), position.y(), 0, 0, null)
                : new Beacon(
                        position.x(), position.y(), vehicle.speedMetersPerSecond(), vehicle.headingRadians(), null);
    }

    /** Where its sender was. */
    public Node.Position position() {
        return new Node.Position(x, y);
    }

    /** This beacon with an application's own fields as its attachment. */
    public Beacon with(Message ownFields) {
        return new Beacon(x, y, speedMetersPerSecond, headingRadians, ownFields);
    }
}
