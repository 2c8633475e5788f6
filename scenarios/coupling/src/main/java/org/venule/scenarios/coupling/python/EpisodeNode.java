package org.venule.scenarios.coupling.python;

import org.jspecify.annotations.Nullable;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.node.NodeAccess;
import org.venule.core.node.SimulatedNode;

/** A node with the parts through which a program reaches it. Each is null unless it is declared and can work. */
final class EpisodeNode {
    final SimulatedNode node;
    final NodeAccess access;
    final @Nullable PythonProxy proxy;
    final @Nullable PowerAndRateOverride powerAndRate;
    final @Nullable ResourceOverride sidelink;

    /** The last that was given since the mobility step. */
    TrafficCommand.@Nullable SetSpeed speed;

    private long toldReceptions;

    EpisodeNode(SimulatedNode node, @Nullable String nic) {
        this.node = node;
        access = new NodeAccess(node, nic);
        proxy = access.application(PythonProxy.class).orElse(null);
        powerAndRate = access.rule(PowerAndRateOverride.class).orElse(null);
        sidelink = access.rule(ResourceOverride.class).orElse(null);
    }

    boolean isVehicle() {
        return node.vehicle().isPresent() && !node.isPerson();
    }

    String kind() {
        return node.isPerson() ? "person" : isVehicle() ? "vehicle" : node.hasPosition() ? "roadside" : "server";
    }

    /** How many its NIC has handed up since the last call. */
    long takeReceptionCount() {
        long before = toldReceptions;
        toldReceptions = access.receptions();
        return toldReceptions - before;
    }
}
