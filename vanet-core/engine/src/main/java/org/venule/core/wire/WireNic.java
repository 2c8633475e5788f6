package org.venule.core.wire;

import java.util.ArrayDeque;
import java.util.Queue;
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
import org.venule.core.units.Time;

/**
 * One end of a full-duplex wire. Packets leave in the order in which they were handed in, each when the one before has
 * ended, and arrive with their last bit. That time is known at once, so the queue needs no events. A packet arrives
 * whatever its destination, so that an application can pass it on.
 */
final class WireNic implements Nic {
    /** Bounds the memory of a wire that is offered more than it carries. */
    static final int MAX_QUEUED = 10_000;

    /** A packet on its way to the NIC of that name. */
    record Delivery(String nic, Transmission transmission) implements Message {}

    private final NicContext context;
    private final Unit unit;
    private final int peer;
    private final String peerNic;
    private final @Nullable WireSettings outgoing;
    private final RandomStream losses;
    private final Queue<Transmission> queue = new ArrayDeque<>();
    private long busyUntil;
    private long sent;
    private long lost;
    private long dropped;
    private long received;

    WireNic(NicContext context, int peer, String peerNic, @Nullable WireSettings outgoing) {
        this.context = context;
        this.peer = peer;
        this.peerNic = peerNic;
        this.outgoing = outgoing;
        unit = context.unit();
        losses = RandomStream.of(context.seed(), unit.id(), "wire");
    }

    @Override
    public boolean send(Packet packet) {
        WireSettings wire = outgoing;
        if (wire == null) {
            throw new IllegalStateException(context.name() + " is an input gate, and nothing can be sent through it");
        }
        long now = unit.now();
        long start = Math.max(now, busyUntil);
        double duration = wire.duration(packet.bits());
        if (queuedAhead(packet) >= MAX_QUEUED || start + duration + wire.delay() >= Time.NEVER) {
            dropped++;
            return false;
        }
        busyUntil = start + (long) duration;
        Transmission transmission = new Transmission(unit.id(), packet, sent++, now, start, channel(), bitrate(), 0);
        queue.add(transmission);
        unit.fingerprint(busyUntil);
        if (losses.nextDouble() < wire.lossProbability(packet.bits())) {
            lost++;
        } else {
            unit.send(peer, Math.max(LEAST_DELAY, busyUntil + wire.delay() - now), new Delivery(peerNic, transmission));
        }
        return true;
    }

    @Override
    public boolean isAdHoc() {
        return false;
    }

    @Override
    public long airTime(Packet packet) {
        return outgoing == null ? 0 : (long) outgoing.duration(packet.bits());
    }

    @Override
    public int queuedAhead(Packet packet) {
        return stillQueued().size();
    }

    @Override
    public Stream<Packet> waiting() {
        return stillQueued().stream().map(Transmission::packet);
    }

    private Queue<Transmission> stillQueued() {
        while (!queue.isEmpty() && queue.element().start() <= unit.now()) {
            queue.remove();
        }
        return queue;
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
