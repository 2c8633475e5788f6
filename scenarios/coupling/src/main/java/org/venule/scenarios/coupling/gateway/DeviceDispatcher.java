package org.venule.scenarios.coupling.gateway;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.venule.core.radio.RawFrame;
import org.venule.scenarios.codecs.DecodedPacket;
import org.venule.scenarios.coupling.devices.DeviceInput;
import org.venule.scenarios.coupling.devices.DeviceNode;
import org.venule.scenarios.coupling.devices.DeviceNodes;
import org.venule.scenarios.coupling.devices.Notice;

/** Carries out for all ports what devices ask of their nodes, and counts it. */
final class DeviceDispatcher {
    private final DeviceNodes nodes;
    private final GatewayCounters counters;

    /** The MAC address under which each raw Ethernet device last sent. */
    private final Map<DeviceNode, Long> aliases = new LinkedHashMap<>();

    private final Set<String> reserved = new HashSet<>();

    DeviceDispatcher(DeviceNodes nodes, GatewaySettings settings, GatewayCounters counters) {
        this.nodes = nodes;
        this.counters = counters;
        settings.ethernet().forEach(port -> reserved.add(port.node()));
    }

    DeviceNodes nodes() {
        return nodes;
    }

    /** Whether an Ethernet port has the node. */
    boolean isReserved(DeviceNode target) {
        return reserved.stream().anyMatch(name -> target.equals(nodes.find(name)));
    }

    void attach(DeviceNode target, boolean keepsApplication) {
        nodes.apply(target, new DeviceInput.Attach(keepsApplication));
        target.collectFrames(true);
        counters.attaches++;
    }

    void detach(DeviceNode target) {
        if (target.isPresent()) {
            nodes.apply(target, new DeviceInput.Detach());
        }
        target.collectFrames(false);
        aliases.remove(target);
    }

    @Nullable
    Notice apply(DeviceNode target, DeviceInput input) {
        Notice rejection = nodes.apply(target, input);
        if (rejection == null && input instanceof DeviceInput.Send send) {
            counters.framesFromDevices++;
            DecodedPacket decoded = send.decoded();
            counters.noteMessage(decoded == null ? null : decoded.message());
        }
        return rejection;
    }

    void alias(DeviceNode target, long mac) {
        aliases.put(target, mac);
    }

    /** The MAC address under which a node's device last sent, or else the node's own. */
    long macOf(DeviceNode target) {
        return aliases.getOrDefault(target, RawFrame.macOf(target.node().address()));
    }

    /** The node that a MAC address means. A frame for a group or an unknown address goes on air as a broadcast. */
    int addressOf(long mac) {
        for (Map.Entry<DeviceNode, Long> alias : aliases.entrySet()) {
            if (alias.getValue() == mac) {
                return alias.getKey().node().address();
            }
        }
        return RawFrame.addressOf(mac);
    }
}
