package org.venule.scenarios.run.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.MessageHandler;
import org.venule.core.node.SimulatedNode;
import org.venule.core.wire.NodeWires;
import org.venule.scenarios.config.plan.Infrastructure;

/** Gives fixed nodes a NIC for each end of a wire, after their radios. */
final class Wiring {
    private Wiring() {}

    static void connect(List<SimulatedNode> nodes, List<Infrastructure.WireEnd> ends) {
        Map<String, SimulatedNode> byName = new HashMap<>();
        nodes.forEach(node -> byName.put(node.name(), node));
        Map<String, NodeWires> wiresByNode = new HashMap<>();
        for (Infrastructure.WireEnd end : ends) {
            NodeWires wires = wiresByNode.computeIfAbsent(
                    end.node(), name -> new NodeWires(handlerOf(Objects.requireNonNull(byName.get(name)))));
            int peer = Objects.requireNonNull(byName.get(end.peer())).address();
            Objects.requireNonNull(byName.get(end.node()))
                    .addNic(
                            end.gate(),
                            List.of(),
                            context -> wires.connect(
                                    context,
                                    peer,
                                    end.peerGate(),
                                    end.outgoing().orElse(null)));
        }
    }

    /** The NIC that takes the node's messages so far, which is its cellular one. */
    private static @Nullable MessageHandler handlerOf(SimulatedNode node) {
        List<MessageHandler> handlers = new ArrayList<>();
        node.forEachNic((name, nic) -> {
            if (nic instanceof MessageHandler handler) {
                handlers.add(handler);
            }
        });
        return handlers.isEmpty() ? null : handlers.get(0);
    }
}
