package org.venule.scenarios.coupling.gateway;

import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.units.Time;
import org.venule.scenarios.codecs.ItsDatum;
import org.venule.scenarios.coupling.capture.Payloads;
import org.venule.scenarios.coupling.devices.DeviceNodes;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.execution.PacerState;
import org.venule.scenarios.run.results.JsonObject;

/**
 * All ports of a run. Its owner alternates {@link #receive} and {@link #advance} on the run's thread. Devices see times
 * "up to and including", so the run itself always stands one picosecond later.
 */
public final class Gateway implements AutoCloseable {
    /** Position and channel load are reported at each multiple of this time. */
    private static final long STATE_INTERVAL = 100 * Time.MILLISECOND;

    private final GatewayCounters counters = new GatewayCounters();
    private final List<Port> ports = new ArrayList<>();
    private final @Nullable ProtocolPort protocol;
    private Payloads payloads;

    /** Opens the sockets. What arrives before the first {@link #receive} waits in the system's buffers. */
    public Gateway(GatewaySettings settings, boolean lockstep, DeviceNodes nodes, Payloads payloads) {
        this.payloads = payloads.forListener();
        DeviceDispatcher dispatcher = new DeviceDispatcher(nodes, settings, counters);
        Integer port = settings.port();
        try {
            settings.ethernet()
                    .forEach(link -> ports.add(new EthernetPort(settings, link, dispatcher, this::datum, counters)));
            settings.nmea().forEach(target -> ports.add(new NmeaPort(settings, target, nodes, counters)));
            protocol = port == null ? null : new ProtocolPort(settings, port, lockstep, dispatcher, counters);
        } catch (RuntimeException e) {
            ports.forEach(Port::close);
            throw e;
        }
        if (protocol != null) {
            ports.add(protocol);
        }
    }

    /** The listener is told once of a device of another version, which gets no answer that could tell it so. */
    public void onWarning(Consumer<String> listener) {
        counters.warnings = listener;
    }

    /** A line for each port. */
    public List<String> descriptions() {
        return ports.stream().map(Port::description).toList();
    }

    /** Where Venule's own protocol is spoken. */
    public Optional<InetSocketAddress> address() {
        return Optional.ofNullable(protocol).map(ProtocolPort::address);
    }

    /** The clock starts at this simulated time. Unless the user has fixed the date, devices are told today's. */
    public void startAt(long time) {
        if (datum().epoch().equals(Payloads.NO_DATE)) {
            payloads = payloads.withEpoch(Instant.now().minusNanos(time / Time.NANOSECOND));
        }
    }

    private ItsDatum datum() {
        return payloads.datum();
    }

    /** Carries out what devices have sent, at the run's present time, and tells whether anything had arrived. */
    public boolean receive(Run run) {
        boolean any = false;
        for (Port port : ports) {
            any |= port.receive(run.now() - 1);
        }
        return any;
    }

    /** Runs the events up to and including {@code time}, and sends the devices what they have heard. */
    public void advance(Run run, long time) {
        while (run.now() <= time && !run.hasEnded()) {
            long nextState = run.now() + Math.floorMod(-run.now(), STATE_INTERVAL);
            run.advanceTo(Math.min(time, nextState) + 1);
            for (Port port : ports) {
                port.deliver(run.now() - 1, run.now() - 1 == nextState, payloads);
            }
        }
    }

    /** How many devices are known to be there. */
    public int devices() {
        return ports.stream().mapToInt(Port::devices).sum();
    }

    /** For a pacer to report. */
    public PacerState state(String waitsFor, PacerState.@Nullable Clock clock) {
        List<PacerState.Device> peers = new ArrayList<>();
        for (Port port : ports) {
            port.addPeersTo(peers);
        }
        return new PacerState(!ports.isEmpty(), waitsFor, clock, peers);
    }

    /** Where the first port for Ethernet frames listens. There must be one. */
    InetSocketAddress ethernetAddress() {
        return ((EthernetPort) ports.get(0)).address();
    }

    /**
     * The earliest grant: none before a device has attached to grant time, and {@code Time.NEVER} after the last has
     * gone.
     */
    public OptionalLong granted() {
        return protocol == null ? OptionalLong.empty() : protocol.granted();
    }

    /** For the summary. */
    public JsonObject summary() {
        return counters.summary();
    }

    /** Tells the devices that the run has ended. */
    @Override
    public void close() {
        ports.forEach(Port::close);
    }
}
