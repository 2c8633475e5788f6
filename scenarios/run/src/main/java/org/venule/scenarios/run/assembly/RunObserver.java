package org.venule.scenarios.run.assembly;

import java.util.List;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.node.SimulatedNode;
import org.venule.phy.cellular.CellularView;
import org.venule.phy.medium.FateStream;
import org.venule.phy.propagation.Snapshot;

/** Watches a run, or takes part in it. Its methods are called from global events, which may touch any node. */
public interface RunObserver {

    /** The run has opened its traffic, and is about to make its first nodes. */
    default void opened(Mobility mobility) {}

    /** The run has a cellular network, whose nodes are about to start. It may be kept, and read in global events. */
    default void hasCells(CellularView cells) {}

    /**
     * The node has been made, and its applications are about to start.
     *
     * @param fates where the node's frames can be watched, now or later
     */
    default void starting(SimulatedNode node, FateStream fates) {}

    /** The node's application has started. */
    default void entered(SimulatedNode node) {}

    /** The node leaves, or the run ends. Results may still be added to it. */
    default void left(SimulatedNode node) {}

    /** A mobility step has been made, and all nodes have taken it. */
    default void stepped(Traffic traffic, Snapshot snapshot) {}

    /** Whether this observer may steer the traffic. It is asked before the run. */
    default boolean steersTraffic() {
        return false;
    }

    /** Adds this observer's commands for the step that is about to be made. */
    default void command(List<TrafficCommand> commands) {}
}
