package org.venule.scenarios.config.plan;

import java.util.List;
import java.util.Optional;
import org.venule.core.wire.WireSettings;
import org.venule.scenarios.config.plan.RunPlan.NodePlan;

/**
 * What stands behind the nodes at the roadside.
 *
 * @param servers the nodes that have no place
 * @param wires the ends of all wires, in the order in which they become NICs
 */
public record Infrastructure(List<NodePlan> servers, List<WireEnd> wires, Optional<CellularPlan> cellular) {
    public static final Infrastructure NONE = new Infrastructure(List.of(), List.of(), Optional.empty());

    /**
     * A gate of a fixed node, with the node and gate that it is connected to.
     *
     * @param outgoing empty for a gate that only receives
     */
    public record WireEnd(String node, String gate, String peer, String peerGate, Optional<WireSettings> outgoing) {}
}
