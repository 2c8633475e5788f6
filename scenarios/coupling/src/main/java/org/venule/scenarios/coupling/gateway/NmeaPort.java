package org.venule.scenarios.coupling.gateway;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.venule.scenarios.coupling.capture.Payloads;
import org.venule.scenarios.coupling.devices.DeviceNode;
import org.venule.scenarios.coupling.devices.DeviceNodes;
import org.venule.scenarios.coupling.geo.Nmea;

/** Sends a node's position as a satellite receiver would, while the node is in the run. It reads nothing. */
final class NmeaPort implements Port {
    private final GatewaySettings.NmeaTarget target;
    private final DeviceNodes nodes;
    private final UdpPort socket;

    NmeaPort(GatewaySettings settings, GatewaySettings.NmeaTarget target, DeviceNodes nodes, GatewayCounters counters) {
        this.target = target;
        this.nodes = nodes;
        socket = new UdpPort(settings, 0, "--nmea", counters);
    }

    @Override
    public String description() {
        return "The position of " + target.node() + " is sent to " + Addresses.text(target.peer());
    }

    @Override
    public int devices() {
        return 0;
    }

    @Override
    public boolean receive(long time) {
        return false;
    }

    @Override
    public void deliver(long time, boolean reportsState, Payloads payloads) {
        DeviceNode found = reportsState ? nodes.find(target.node()) : null;
        if (found != null) {
            String text = Nmea.sentences(payloads.projection().fix(found.state()), payloads.dateOf(time));
            socket.send(ByteBuffer.wrap(text.getBytes(StandardCharsets.US_ASCII)), target.peer());
        }
    }

    @Override
    public void close() {
        socket.close();
    }
}
