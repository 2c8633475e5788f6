package org.venule.scenarios.coupling.gateway;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.geonet.GeoHeader;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.radio.RawFrame;
import org.venule.core.radio.Reception;
import org.venule.core.units.Time;
import org.venule.scenarios.codecs.DecodedPacket;
import org.venule.scenarios.codecs.ItsDatum;
import org.venule.scenarios.codecs.ItsDecoder;
import org.venule.scenarios.codecs.ItsEncoder;
import org.venule.scenarios.codecs.MalformedPacketException;
import org.venule.scenarios.coupling.capture.Payloads;
import org.venule.scenarios.coupling.devices.DeviceInput;
import org.venule.scenarios.coupling.devices.DeviceNode;
import org.venule.scenarios.run.execution.PacerState;

/** Carries one node's frames as raw Ethernet. There is no session: the port has the node while its link holds it. */
final class EthernetPort implements Port {
    private final GatewaySettings.Ethernet settings;
    private final DeviceDispatcher dispatcher;
    private final GatewayCounters counters;
    private final Supplier<ItsDatum> datum;
    private final EthernetLink link;
    private final RateLimit inputs;
    private final ByteBuffer out = ByteBuffer.allocateDirect(EthernetFrames.MAX_BYTES);
    private final Consumer<EthernetFrames.Tagged> handler = this::send;
    private @Nullable DeviceNode deviceNode;
    private @Nullable ItsDecoder decoder;

    EthernetPort(
            GatewaySettings gateway,
            GatewaySettings.Ethernet settings,
            DeviceDispatcher dispatcher,
            Supplier<ItsDatum> datum,
            GatewayCounters counters) {
        this.datum = datum;
        this.settings = settings;
        this.dispatcher = dispatcher;
        this.counters = counters;
        inputs = new RateLimit(gateway.inputsPerSecond(), Time.SECOND);
        link = settings.usesTcp()
                ? new TcpEthernetLink(gateway, settings.port(), counters)
                : new UdpEthernetLink(gateway, settings, counters);
    }

    InetSocketAddress address() {
        return link.address();
    }

    @Override
    public String description() {
        return "Ethernet frames for " + settings.node() + (settings.usesTcp() ? " go by TCP to " : " go to ")
                + Addresses.text(address());
    }

    @Override
    public int devices() {
        return link.peers().isEmpty() ? 0 : 1;
    }

    @Override
    public void addPeersTo(List<PacerState.Device> all) {
        for (InetSocketAddress peer : link.peers()) {
            all.add(new PacerState.Device(
                    settings.node(), settings.usesTcp() ? "Ethernet in TCP" : "Ethernet in UDP", peer));
        }
    }

    @Override
    public boolean receive(long time) {
        followLink();
        boolean any = link.poll(handler);
        followLink();
        return any;
    }

    private void followLink() {
        if (deviceNode == null && link.holdsNode()) {
            DeviceNode found = dispatcher.nodes().find(settings.node());
            if (found != null && !found.isTaken()) {
                deviceNode = found;
                decoder = settings.decodes() ? new ItsDecoder(found.node().address(), dispatcher::addressOf) : null;
                dispatcher.attach(found, settings.keepsApplication());
            }
        } else if (deviceNode != null && !(link.holdsNode() && deviceNode.isPresent())) {
            dispatcher.detach(deviceNode);
            deviceNode = null;
        }
    }

    @Override
    public void deliver(long time, boolean reportsState, Payloads payloads) {
        DeviceNode attached = deviceNode;
        if (attached != null) {
            for (Reception frame = attached.nextFrame(); frame != null; frame = attached.nextFrame()) {
                Packet packet = frame.packet();
                if (link.hasListener()
                        && (packet.isBroadcast()
                                || packet.destination() == attached.node().address())) {
                    link.send(
                            EthernetFrames.write(out, addressed(payloads.of(frame.transmission()), packet, attached)));
                    counters.framesToDevices++;
                }
            }
            if (!attached.isPresent()) {
                followLink();
            }
        }
        link.flush();
    }

    @Override
    public void close() {
        link.close();
    }

    private void send(EthernetFrames.Tagged tagged) {
        DeviceNode attached = deviceNode;
        if (attached == null) {
            counters.drop(DropReason.REFUSED);
        } else if (inputs.admits(attached.node().now())) {
            try {
                send(attached, tagged.frame(), tagged.priority());
            } catch (MalformedPacketException e) {
                counters.dropMalformedPacket(String.valueOf(e.getMessage()));
            }
        } else {
            counters.drop(DropReason.TOO_FREQUENT);
        }
    }

    private void send(DeviceNode attached, RawFrame frame, int priority) {
        dispatcher.alias(attached, frame.source());
        int destination = dispatcher.addressOf(frame.destination());
        DecodedPacket decoded = decoder != null && frame.etherType() == ItsEncoder.ETHER_TYPE
                ? decoder.read(frame.payload(), datum.get(), attached.node().now())
                : null;
        DeviceInput send = new DeviceInput.Send(frame, destination, priority, Channel.CCH, null, null, decoded);
        if (dispatcher.apply(attached, send) != null) {
            counters.drop(DropReason.REFUSED);
        }
    }

    /** A router that has chosen the stack as its next hop knows it by its node, and the stack by its own address. */
    private RawFrame addressed(RawFrame frame, Packet packet, DeviceNode attached) {
        return packet.isBroadcast() || GeoHeader.of(packet).isEmpty()
                ? frame
                : new RawFrame(frame.source(), dispatcher.macOf(attached), frame.etherType(), frame.payload());
    }
}
