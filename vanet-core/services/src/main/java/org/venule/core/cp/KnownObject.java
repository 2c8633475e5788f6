package org.venule.core.cp;

import org.venule.core.app.Node.Position;

/**
 * What one source has told a node of a vehicle or a person.
 *
 * @param object as in {@link org.venule.core.app.Detection#object}, or {@link PerceivedObject#UNMATCHED}
 * @param sender the address of the node that has told it, which for a sensor is the node itself
 * @param time when it was so, in picoseconds
 * @param position the object's middle, or its node's position where it tells of itself
 * @param headingRadians anticlockwise from the east
 */
public record KnownObject(
        int object,
        Source source,
        int sender,
        Position senderPosition,
        long time,
        Position position,
        double speedMetersPerSecond,
        double headingRadians) {
    /** How a node has learnt of an object. */
    public enum Source {
        /** Its own sensors see it. */
        SENSOR,
        /** The object has sent a CAM. */
        CAM,
        /** The object has sent a CPM. */
        OWN_CPM,
        /** Another node has included it in a CPM. */
        CPM
    }
}
