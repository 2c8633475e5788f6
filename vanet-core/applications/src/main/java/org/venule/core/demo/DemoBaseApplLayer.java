package org.venule.core.demo;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.etsi.CongestionControl;
import org.venule.core.event.Message;
import org.venule.core.event.Timer;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.stats.Statistics;
import org.venule.core.units.Time;

/**
 * Periodic beacons and service advertisements, with the parameters and scalars of the Veins module of this name. On its
 * own it is plain beaconing. A port of a Veins application extends it and overrides the protected methods.
 */
public class DemoBaseApplLayer implements Application {
    private @Nullable Started started;
    private @Nullable Advertisement offered;
    private long beaconInterval;
    private long generatedBeacons;
    private long generatedAdvertisements;
    private long generatedData;
    private long receivedBeacons;
    private long receivedAdvertisements;
    private long receivedData;

    /** What exists once the node does. */
    private record Started(
            Node node, DemoSettings settings, CongestionControl gate, Timer beacons, Timer advertisements) {}

    @Override
    public final void start(Node node) {
        DemoSettings settings = DemoSettings.of(node);
        started = new Started(
                node,
                settings,
                CongestionControl.start(node),
                node.timer(this::beaconIsDue),
                node.timer(this::advertise));
        beaconInterval = settings.sendsBeacons() ? settings.beaconInterval() : Time.NEVER;
        if (settings.sendsBeacons()) {
            started.beacons().scheduleAt(Phases.firstSendingTime(node, settings.beaconInterval(), false));
        }
        onStart();
    }

    @Override
    public final void onReception(Reception reception) {
        Message message = reception.message();
        if (message instanceof Beacon beacon) {
            receivedBeacons++;
            onBeacon(beacon, reception);
        } else if (message instanceof Advertisement advertisement) {
            receivedAdvertisements++;
            onAdvertisement(advertisement, reception);
        } else {
            receivedData++;
            onData(message, reception);
        }
    }

    @Override
    public final void finish() {
        Statistics statistics = node().statistics();
        statistics.scalar("generatedWSMs", generatedData);
        statistics.scalar("receivedWSMs", receivedData);
        statistics.scalar("generatedBSMs", generatedBeacons);
        statistics.scalar("receivedBSMs", receivedBeacons);
        statistics.scalar("generatedWSAs", generatedAdvertisements);
        statistics.scalar("receivedWSAs", receivedAdvertisements);
        onFinish();
    }

    /**
     * Sends beacons at another interval from now on. The wait for the next one is scaled alike, so nodes that change
     * together do not send together. A node that has sent none begins at a random time within the interval.
     *
     * @param interval at least a microsecond, or {@link Time#NEVER} for no beacons
     */
    public final void changeBeaconIntervalTo(long interval) {
        if (interval < Time.MICROSECOND || interval > Time.NEVER) {
            throw new IllegalArgumentException("beacons cannot be sent every " + Time.format(interval) + " s");
        }
        Timer beacons = started().beacons();
        if (interval == Time.NEVER) {
            beacons.cancel();
        } else if (beaconInterval == Time.NEVER) {
            beacons.scheduleAt(Phases.firstSendingTime(node(), interval, false));
        } else if (interval != beaconInterval && beacons.isScheduled()) {
            double share = (double) (beacons.time() - node().now()) / beaconInterval;
            beacons.scheduleAt(node().now() + Math.round(Math.min(share, 1) * interval));
        }
        beaconInterval = interval;
    }

    /** The node has entered the simulation, and {@link #node} may be used. */
    protected void onStart() {}

    /** A beacon is due. Override this to send another one, or none. */
    protected void onBeaconDue() {
        Beacon beacon;
        try {
            beacon = Beacon.of(node());
        } catch (IllegalStateException nowhere) {
            throw node().parameters()
                    .refusal(
                            "sendBeacons",
                            node().name() + " has no position, so it cannot beacon",
                            "Set its appl.sendBeacons = false, or give it an applType of your own.");
        }
        send(beaconPacket(beacon));
    }

    /** A beacon has arrived. */
    protected void onBeacon(Beacon beacon, Reception reception) {}

    /** A service advertisement has arrived. */
    protected void onAdvertisement(Advertisement advertisement, Reception reception) {}

    /** A message has arrived that is neither a beacon nor an advertisement. */
    protected void onData(Message message, Reception reception) {}

    /** The node leaves, or the run ends. */
    protected void onFinish() {}

    /** This application's node, from {@link #onStart} on. */
    protected final Node node() {
        return started().node();
    }

    /** The gate that {@code appl.dcc} chooses. All that this class sends passes it. */
    protected final CongestionControl congestionControl() {
        return started().gate();
    }

    /** A broadcast with the length and priority that the scenario sets for beacons. */
    protected final Packet beaconPacket(Message message) {
        DemoSettings settings = started().settings();
        return Packet.of(message, settings.beaconBits()).withUserPriority(settings.beaconPriority());
    }

    /** A broadcast with the length, priority and kind of channel that the scenario sets for data. */
    protected final Packet dataPacket(Message message) {
        DemoSettings settings = started().settings();
        return Packet.of(message, settings.dataBits())
                .withUserPriority(settings.dataPriority())
                .withServiceChannel(settings.dataOnServiceChannel());
    }

    /** Counts a packet and sends it. */
    protected final void send(Packet packet) {
        count(packet);
        congestionControl().send(packet);
    }

    /** Counts a packet now and sends it after {@code delay}. */
    protected final void sendAfter(long delay, Packet packet) {
        count(packet);
        node().timer(() -> congestionControl().send(packet)).scheduleAt(node().now() + delay);
    }

    /** A random time for the first of some periodic packets like this one, in an interval of their kind of channel. */
    protected final long firstSendingTime(long period, Packet packet) {
        return Phases.firstSendingTime(node(), period, packet.isForServiceChannel());
    }

    /** Tunes to the service's channel and advertises it every {@code wsaInterval}, in place of any other service. */
    protected final void startService(Advertisement service) {
        node().setServiceChannel(service.channel());
        offered = service;
        long interval = started().settings().advertisementInterval();
        started().advertisements().scheduleAt(Phases.firstSendingTime(node(), interval, false));
    }

    /** Stops advertising. The node keeps its service channel. */
    protected final void stopService() {
        started().advertisements().cancel();
        offered = null;
    }

    /** The service that the node advertises, if any. */
    protected final Optional<Advertisement> offeredService() {
        return Optional.ofNullable(offered);
    }

    private void beaconIsDue() {
        onBeaconDue();
        if (beaconInterval != Time.NEVER) {
            started().beacons().scheduleAt(node().now() + beaconInterval);
        }
    }

    private void advertise() {
        DemoSettings settings = started().settings();
        send(Packet.of(Objects.requireNonNull(offered), settings.headerBits()));
        started().advertisements().scheduleAt(node().now() + settings.advertisementInterval());
    }

    private void count(Packet packet) {
        if (packet.message() instanceof Beacon) {
            generatedBeacons++;
        } else if (packet.message() instanceof Advertisement) {
            generatedAdvertisements++;
        } else {
            generatedData++;
        }
    }

    private Started started() {
        if (started == null) {
            throw new IllegalStateException("the node is not there yet; use it from onStart() on");
        }
        return started;
    }
}
