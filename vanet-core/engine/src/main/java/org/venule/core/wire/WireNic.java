package org.venule.core.wire;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Message;
import org.venule.core.event.Unit;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.Statistics;

/** One end of a full-duplex {@link Wire}. A packet arrives whatever its destination, for an application to pass on. */
final class WireNic implements Nic {
    /** A packet on its way to the NIC of that name. */
    record Delivery(String nic, Transmission transmission) implements Message {}

    private final NicContext context;
    private final Unit unit;
    private final int peer;
    private final String peerNic;
    private final @Nullable Wire outgoing;
    private long sent;
    private long lost;
    private long dropped;
    private long received;

    WireNic(NicContext context, int peer, String peerNic, @Nullable WireSettings outgoing) {
        this.context = context;
        this.peer = peer;
        this.peerNic = peerNic;
        unit = context.unit();
        this.outgoing =
                outgoing == null ? null : new Wire(outgoing, RandomStream.of(context.seed(), unit.id(), "wire"));
    }

    @Override
    public boolean send(Packet packet) {
        Wire wire = outgoing;
        if (wire == null) {
            throw new IllegalStateException(context.name() + " is an input gate, and nothing can be sent through it");
        }
        long now = unit.now();
        if (!wire.hasRoomFor(packet, now)) {
            dropped++;
            return false;
        }
        long start = Math.max(now, wire.busyUntil());
        long delay = wire.carry(packet, now);
        Transmission transmission = new Transmission(unit.id(), packet, sent++, now, start, channel(), bitrate(), 0);
        unit.fingerprint(wire.busyUntil());
        if (delay == Wire.LOST) {
            lost++;
        } else {
            unit.send(peer, delay, new Delivery(peerNic, transmission));
        }
        return true;
    }

    @Override
    public boolean isAdHoc() {
        return false;
    }

    @Override
    public long airTime(Packet packet) {
        return outgoing == null ? 0 : outgoing.duration(packet.bits());
    }

    @Override
    public int queuedAhead(Packet packet) {
        return outgoing == null ? 0 : outgoing.queued(unit.now());
    }

    @Override
    public Stream<Packet> waiting() {
        return outgoing == null ? Stream.empty() : outgoing.waiting(unit.now());
    }

    @Override
    public boolean hasDistances() {
        return false;
    }

    void receive(Delivery delivery) {
        received++;
        unit.fingerprint(unit.now());
        unit.fingerprint(delivery.transmission().sender());
        context.user().deliver(new Reception(delivery.transmission(), unit.now(), 0, Double.POSITIVE_INFINITY));
    }

    @Override
    public void finish() {
        Statistics statistics = context.results().of(context.name());
        statistics.scalar("sentPackets", sent);
        statistics.scalar("lostPackets", lost);
        statistics.scalar("droppedPackets", dropped);
        statistics.scalar("receivedPackets", received);
    }
}
