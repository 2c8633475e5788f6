package org.venule.core.geonet;

import java.util.Optional;
import java.util.function.Consumer;
import org.venule.core.app.Layer;
import org.venule.core.app.Node;
import org.venule.core.app.Node.Position;
import org.venule.core.geonet.CbfBuffer.Contention;
import org.venule.core.geonet.GeoSettings.AreaForwarding;
import org.venule.core.geonet.bytes.StackFrame;
import org.venule.core.radio.Packet;
import org.venule.core.radio.RawFrame;

/**
 * Decides whether, when and to whom a router sends a packet: the selection of annex D, greedy and contention-based
 * forwarding towards an area (annex E), and simple, contention-based and advanced forwarding within it (annex F).
 */
final class Forwarding {
    /** The cosine of itsGnBroadcastCBFDefSectorAngle, 30°. */
    private static final double SECTOR_COSINE = Math.sqrt(3) / 2;

    /** Forwarded packets have the lowest access category. */
    private static final int FORWARDED_PRIORITY = 1;

    private final Layer.Port port;
    private final Node node;
    private final GeoSettings settings;
    private final LocationTable table;
    private final Consumer<GeoCounter> count;
    private final CarryBuffer carried;
    private final CbfBuffer contended;

    /** What has become of a packet. */
    private enum Outcome {
        DONE,
        REFUSED,
        NO_NEXT_HOP
    }

    Forwarding(Layer.Port port, GeoSettings settings, LocationTable table, Consumer<GeoCounter> count) {
        this.port = port;
        this.settings = settings;
        this.table = table;
        this.count = count;
        node = port.node();
        carried = new CarryBuffer(this::drop);
        contended = new CbfBuffer(node, this::drop);
    }

    /** Sends a new packet now, later or never. The answer is false if the NIC has had no room. */
    boolean send(PendingPacket packet) {
        Outcome outcome = port.isAdHoc()
                ? route(packet)
                : transmit(packet, packet.packet().destination());
        if (outcome == Outcome.NO_NEXT_HOP) {
            count.accept(GeoCounter.CARRIED);
            carried.add(packet);
        }
        return outcome != Outcome.REFUSED;
    }

    /** Takes a further copy of a packet, which only contention has a use for. */
    void overhear(PendingPacket copy) {
        GeoArea area = copy.header().area();
        if (area == null) {
            return;
        }
        boolean contends = area.contains(node.position())
                ? settings.areaForwarding() != AreaForwarding.SIMPLE
                : settings.contendsOutsideArea();
        if (contends && contended.find(copy) != null) {
            select(copy, area);
        } else if (contends && !settings.cbfDetectsDuplicates()) {
            send(copy);
        }
    }

    /** Tries the carried packets again, because the location table has changed. */
    void retryCarried() {
        if (!carried.isEmpty()) {
            carried.flush(node.now(), packet -> route(packet) != Outcome.NO_NEXT_HOP);
        }
    }

    private Outcome route(PendingPacket packet) {
        if (packet.header().storesAndCarries() && !table.hasNeighbours(node.now())) {
            return Outcome.NO_NEXT_HOP;
        }
        GeoArea area = packet.header().area();
        return area == null ? broadcast(packet) : select(packet, area);
    }

    private Outcome select(PendingPacket packet, GeoArea area) {
        Position own = node.position();
        Optional<Position> sender = senderOf(packet);
        if (area.contains(own)) {
            return packet.isFromAbove() || settings.areaForwarding() == AreaForwarding.SIMPLE
                    ? broadcast(packet)
                    : contendWithin(packet, area, sender.map(own::distanceTo).orElse(0.0));
        } else if (sender.filter(area::contains).isPresent()) {
            return Outcome.DONE;
        } else if (!settings.contendsOutsideArea()) {
            return greedy(packet, area);
        } else if (packet.isFromAbove()) {
            return broadcast(packet);
        }
        Contention earlier = contended.find(packet);
        if (earlier != null) {
            return giveWay(earlier);
        }
        double progress = sender.map(last -> last.distanceTo(area.centre()) - own.distanceTo(area.centre()))
                .orElse(0.0);
        return sender.isEmpty() || progress > 0 ? contend(packet, progress) : Outcome.DONE;
    }

    private Outcome greedy(PendingPacket packet, GeoArea area) {
        int next = nextHopTo(area);
        if (next != LocationTable.NOBODY) {
            return transmit(packet, next);
        }
        return packet.header().storesAndCarries() ? Outcome.NO_NEXT_HOP : broadcast(packet);
    }

    private int nextHopTo(GeoArea area) {
        return table.neighbourNearest(area.centre(), node.position().distanceTo(area.centre()), node.now());
    }

    private Outcome contendWithin(PendingPacket packet, GeoArea area, double metersFromSender) {
        boolean isAdvanced = settings.areaForwarding() == AreaForwarding.ADVANCED;
        Contention earlier = contended.find(packet);
        if (earlier == null) {
            return isAdvanced && !packet.packet().isBroadcast()
                    ? passOnAsNextHop(packet, area)
                    : contend(packet, metersFromSender);
        }
        if (!isAdvanced || earlier.copies() >= settings.cbfMaxCounter() || isCovered(earlier.packet, packet)) {
            return giveWay(earlier);
        }
        earlier.restart(settings.cbfTimeout(metersFromSender));
        return Outcome.DONE;
    }

    /** The node that a packet was addressed to passes it on at once, and broadcasts it if nobody else does. */
    private Outcome passOnAsNextHop(PendingPacket packet, GeoArea area) {
        int next = nextHopTo(area);
        if (next == LocationTable.NOBODY && !packet.header().storesAndCarries()) {
            contended.add(packet, settings.cbfMaxTime(), () -> {});
            return broadcast(packet);
        }
        contend(packet, 0);
        return next == LocationTable.NOBODY ? Outcome.DONE : transmit(packet, next);
    }

    /** Whether this node lies in the sector from the first copy's sender to that of a later copy. */
    private boolean isCovered(PendingPacket first, PendingPacket later) {
        Position sender = senderOf(first).orElse(null);
        Position forwarder = senderOf(later).orElse(null);
        if (sender == null || forwarder == null) {
            return false;
        }
        Position own = node.position();
        double toOwn = sender.distanceTo(own);
        double toForwarder = sender.distanceTo(forwarder);
        double product = (own.x() - sender.x()) * (forwarder.x() - sender.x())
                + (own.y() - sender.y()) * (forwarder.y() - sender.y());
        return toOwn < toForwarder
                && toForwarder < settings.cbfRangeMeters()
                && product >= SECTOR_COSINE * toOwn * toForwarder;
    }

    private Optional<Position> senderOf(PendingPacket packet) {
        return table.positionOf(packet.sender(), node.now());
    }

    private Outcome contend(PendingPacket packet, double progressMeters) {
        contended.add(packet, settings.cbfTimeout(progressMeters), () -> transmit(packet, Packet.BROADCAST));
        return Outcome.DONE;
    }

    private Outcome giveWay(Contention contention) {
        contention.end();
        count.accept(GeoCounter.SUPPRESSED);
        return Outcome.DONE;
    }

    /** All who have heard a frame end at once, and without a jitter their MACs would send in the same slot. */
    private Outcome broadcast(PendingPacket packet) {
        if (packet.isFromAbove() || settings.forwardingJitter() == 0) {
            return transmit(packet, Packet.BROADCAST);
        }
        node.timer(() -> transmit(packet, Packet.BROADCAST))
                .scheduleAt(node.now() + node.random().nextLong(settings.forwardingJitter()));
        return Outcome.DONE;
    }

    private Outcome transmit(PendingPacket pending, int nextHop) {
        GeoHeader header = pending.header();
        Packet packet = pending.packet();
        long lifetime = pending.lifetimeAt(node.now());
        if (!pending.isFromAbove()) {
            header = header.sentOn(lifetime, header.remainingHops() - 1, header.source());
            packet = copy(packet, header, nextHop)
                    .withHandover(packet.handover())
                    .withServiceChannel(packet.isForServiceChannel())
                    .withUserPriority(FORWARDED_PRIORITY);
        } else if (pending.since() < node.now()) {
            boolean isOwn = header.source().address() == node.address();
            header = header.sentOn(lifetime, header.remainingHops(), isOwn ? PositionVector.of(node) : header.source());
        }
        if (lifetime == 0) {
            drop(pending);
            return Outcome.REFUSED;
        } else if (!port.sendDown(packet.withHeader(header, packet.bits()).to(nextHop))) {
            count.accept(GeoCounter.DROPPED);
            return Outcome.REFUSED;
        }
        count.accept(pending.isFromAbove() ? GeoCounter.SENT : GeoCounter.FORWARDED);
        return Outcome.DONE;
    }

    /** Without the last hop's power and bit rate, which are not this node's. A stack's packet keeps its bytes. */
    private Packet copy(Packet packet, GeoHeader header, int nextHop) {
        Optional<RawFrame> bytes = StackFrame.of(packet);
        if (bytes.isEmpty()) {
            return Packet.of(packet.message(), packet.bits());
        }
        RawFrame frame = header.writtenInto(bytes.get(), node.address(), nextHop);
        return packet.message() instanceof RawFrame ? frame.toPacket() : Packet.of(packet.message(), frame);
    }

    private void drop(PendingPacket pending) {
        count.accept(GeoCounter.DROPPED);
        port.drop(pending.packet());
    }
}
