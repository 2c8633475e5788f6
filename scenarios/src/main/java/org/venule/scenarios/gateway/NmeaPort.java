package org.venule.scenarios.gateway;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.venule.core.demo.Beacon;
import org.venule.scenarios.capture.Payloads;
import org.venule.scenarios.devices.Host;
import org.venule.scenarios.devices.Hosts;
import org.venule.scenarios.geo.Nmea;

/** Sends a node's position as a satellite receiver would, while the node is in the run. It reads nothing. */
final class NmeaPort implements Port {
    private final GatewaySettings.NmeaTarget target;
    private final Hosts hosts;
    private final UdpPort socket;

    NmeaPort(GatewaySettings settings, GatewaySettings.NmeaTarget target, Hosts hosts, Tally tally) {
        this.target = target;
        this.hosts = hosts;
        socket = new UdpPort(settings, 0, "--nmea", tally);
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
        Host host = reportsState ? hosts.find(target.node()) : null;
        if (host != null) {
            String text = Nmea.sentences(payloads.globe().fix(Beacon.of(host.node())), payloads.dateOf(time));
            socket.send(ByteBuffer.wrap(text.getBytes(StandardCharsets.US_ASCII)), target.peer());
        }
    }

    @Override
    public void close() {
        socket.close();
    }
}
