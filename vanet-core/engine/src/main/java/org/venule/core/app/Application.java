package org.venule.core.app;

import org.venule.core.mobility.Vehicle;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;

/**
 * What runs on a node. A class needs a public constructor without arguments. The methods of one instance are called
 * one at a time, but those of different nodes may run on different threads at once: keep no mutable statics, and take
 * random numbers from {@link Node#random}.
 */
public interface Application {
    /**
     * Whether this kind of application may {@link Node#steer steer}. It is asked of a fresh instance before the run,
     * because otherwise SUMO computes each step ahead of time.
     */
    default boolean steersTraffic() {
        return false;
    }

    /**
     * Whether it may ask {@link Node#sumo SUMO} about anything. SUMO then computes no step ahead of time, and a
     * recording is refused before the run.
     */
    default boolean readsTraffic() {
        return false;
    }

    /** Whether it may ask SUMO about the map, which never changes. That lets SUMO compute ahead. */
    default boolean readsMap() {
        return false;
    }

    /**
     * Whether it shares mutable state with other nodes: through {@link Node#shared}, {@link Node#applicationOf} or
     * static fields. It then runs under the sequential kernel only, with any strategy.
     */
    default boolean sharesState() {
        return false;
    }

    /**
     * Whether it may {@link Node#mount mount sensors} or ask for a line of sight. The run then follows all persons and
     * loads the buildings.
     */
    default boolean usesSensors() {
        return false;
    }

    /** The node has entered the simulation. */
    void start(Node node);

    /** A broadcast, or a unicast for this node, has arrived. */
    default void onReception(Reception reception) {}

    /** The same, with the name of the {@link Node#nics NIC} that has received it. */
    default void onReception(Reception reception, String nic) {
        onReception(reception);
    }

    /** SUMO has made a step, and the node's vehicle has a new state. Not called on roadside units. */
    default void onMove(Vehicle vehicle) {}

    /** A unicast has had its last retry without an acknowledgement. */
    default void onSendFailed(Packet packet) {}

    /** The node leaves, or the run ends. This is the place to record scalars. */
    default void finish() {}
}
