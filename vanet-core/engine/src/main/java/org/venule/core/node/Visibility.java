package org.venule.core.node;

import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node.Position;
import org.venule.core.app.Sensor;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.Vehicle;

/** What can be seen at the last mobility step. Between two global events, any thread may ask. */
public interface Visibility {
    /** For a global event, before the nodes take the step. */
    void noteStep(Traffic step);

    /** For the global event that makes a node. */
    void noteNode(int address, @Nullable Vehicle vehicle);

    /** The number of a node's vehicle or person, as {@link org.venule.core.app.Node#objectOf} gives it. */
    int objectOf(int address);

    /**
     * @param pose where the node stays, unless it follows the traffic
     * @param key of the sensor's random numbers
     */
    Sensor.Mounted mount(Sensor sensor, int address, Pose pose, long key);

    /** Whether no wall lies between two places, and no vehicle but the node's own and those at {@code to}. */
    boolean isClear(int address, Position from, Position to);
}
