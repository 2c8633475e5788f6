package org.venule.phy.medium;

import org.venule.core.node.Pose;

/**
 * Radios that are scheduled together, such as cells and their terminals. The network works out the links between them
 * itself, and meets all other radios through its {@link NetworkTransceiver}. Its methods are for global events.
 */
public interface RadioNetwork {
    /** A node's radio in the network. */
    interface Radio {
        /** Comes before each {@link #step}, if the node has a place. */
        void moveTo(Pose pose, double antennaHeight);

        /** The node is about to leave. */
        void leave();
    }

    /** The nodes have moved, and their own radios are in the next snapshot. */
    void step(SnapshotBuilder next);
}
