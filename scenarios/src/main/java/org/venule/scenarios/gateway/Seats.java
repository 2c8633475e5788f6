package org.venule.scenarios.gateway;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.venule.core.radio.RawFrame;
import org.venule.scenarios.devices.DeviceInput;
import org.venule.scenarios.devices.Host;
import org.venule.scenarios.devices.Hosts;
import org.venule.scenarios.devices.Rejection;

/** Carries out for all ports what devices ask of their nodes, and counts it. */
final class Seats {
    private final Hosts hosts;
    private final Tally tally;

    /** The MAC address under which each raw Ethernet device last sent. */
    private final Map<Host, Long> aliases = new LinkedHashMap<>();

    private final Set<String> reserved = new HashSet<>();

    Seats(Hosts hosts, GatewaySettings settings, Tally tally) {
        this.hosts = hosts;
        this.tally = tally;
        settings.ethernet().forEach(port -> reserved.add(port.node()));
    }

    Hosts hosts() {
        return hosts;
    }

    /** Whether an Ethernet port has the node. */
    boolean isReserved(Host host) {
        return reserved.contains(host.node().name()) || reserved.contains(host.vehicleId());
    }

    void attach(Host host, boolean keepsApplication) {
        hosts.apply(host, new DeviceInput.Attach(keepsApplication));
        host.collectFrames(true);
        tally.attaches++;
    }

    void detach(Host host) {
        if (host.isPresent()) {
            hosts.apply(host, new DeviceInput.Detach());
        }
        host.collectFrames(false);
        aliases.remove(host);
    }

    @Nullable
    Rejection apply(Host host, DeviceInput input) {
        Rejection rejection = hosts.apply(host, input);
        if (rejection == null && input instanceof DeviceInput.Send) {
            tally.framesFromDevices++;
        }
        return rejection;
    }

    void alias(Host host, long mac) {
        aliases.put(host, mac);
    }

    /** The node that a MAC address means. A frame for a group or an unknown address goes on air as a broadcast. */
    int addressOf(long mac) {
        for (Map.Entry<Host, Long> alias : aliases.entrySet()) {
            if (alias.getValue() == mac) {
                return alias.getKey().node().address();
            }
        }
        return RawFrame.addressOf(mac);
    }
}
