package org.venule.phy.cellular;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.AreaCast;
import org.venule.core.event.Message;
import org.venule.core.event.MessageHandler;
import org.venule.core.event.Unit;
import org.venule.core.nic.Loss;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.node.NodeAccess;
import org.venule.core.node.SimulatedNode;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.stats.Statistics;
import org.venule.core.stats.Totals;
import org.venule.phy.cellular.mac.RadioInterface;
import org.venule.phy.cellular.mac.TerminalMac;
import org.venule.phy.cellular.mac.UuMessages;
import org.venule.phy.cellular.packets.CopyFate;
import org.venule.phy.cellular.packets.CopyStep;
import org.venule.phy.cellular.packets.Journey;
import org.venule.phy.cellular.packets.Ledger;
import org.venule.phy.cellular.packets.QueuedPacket;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateStream;

/** The cellular NIC of a vehicle, or of another node with a place. Its broadcasts go to its site's first server. */
public final class Terminal implements Nic, MessageHandler {
    private static final String HANDOVERS = "Handovers";

    final UuNic settings;
    final Unit unit;

    int handovers;

    private final NicContext context;
    private final FateStream fates;
    private final Ledger ledger;
    private final LatencyParts latencies;
    private @Nullable TerminalMac mac;
    private long slotLength;
    private long packets;
    private long received;
    private boolean isLeaving;

    Terminal(UuNic settings, NicContext context, FateStream fates) {
        this.settings = settings;
        this.context = context;
        this.fates = fates;
        unit = context.unit();
        ledger = new Ledger(unit, fates);
        latencies = new LatencyParts(context, "toVehicle");
        unit.onMessage(this);
    }

    /** Base stations and servers have a NIC of the same name, which is no terminal. */
    public static boolean isOn(SimulatedNode node) {
        return new NodeAccess(node, UuNic.NAME)
                .nic()
                .filter(Terminal.class::isInstance)
                .isPresent();
    }

    void join(RadioInterface radio, long slot) {
        mac = new TerminalMac(radio, unit, ledger, fates, this::expired);
        slotLength = slot;
    }

    TerminalMac mac() {
        return Objects.requireNonNull(mac, "a terminal is used in a run without base stations");
    }

    private void expired(QueuedPacket packet) {
        ledger.book(CopyStep.LATE_FOR_UPLINK, packet.journey());
        context.user().dropped(packet.journey().packet());
    }

    /**
     * @param handedOver the copies that all cells have sent to its unit. Those that have not arrived never will
     * @param last the last of them
     */
    void leave(long handedOver, List<Journey> last) {
        isLeaving = true;
        int missing = (int) (handedOver - received);
        ledger.takeOver(missing);
        last.subList(last.size() - missing, last.size())
                .forEach(journey -> ledger.book(CopyStep.RECIPIENT_LEFT, journey, unit.id()));
    }

    @Override
    public boolean send(Packet packet) {
        if (packet.message() instanceof AreaCast) {
            throw new IllegalArgumentException("only a server can send to an area");
        }
        Journey journey = Journey.beginning(packet, unit.id(), packets++, unit.now());
        ledger.book(CopyStep.OFFERED, journey);
        boolean hasRoom = mac().send(journey);
        if (!hasRoom) {
            ledger.book(CopyStep.UPLINK_QUEUE_FULL, journey);
        }
        return hasRoom;
    }

    @Override
    public void receive(int sender, Message message) {
        if (message instanceof UuMessages.Decoded decoded) {
            deliver(decoded);
        } else if (message instanceof UuMessages.UplinkGrant grant) {
            mac().receive(grant);
        } else {
            context.user().gaveUp(((UuMessages.GivenUp) message).packet());
        }
    }

    private void deliver(UuMessages.Decoded decoded) {
        long now = unit.now();
        if (fates.isWatched()) {
            decoded.lost().forEach(copy -> publish(copy, decoded, decoded.loss(), Double.NaN));
            decoded.arrived().forEach(copy -> publish(copy, decoded, null, decoded.sinr()));
        }
        unit.fingerprint(now);
        unit.fingerprint(Double.doubleToLongBits(decoded.sinr()));
        for (UuMessages.Copy copy : decoded.arrived()) {
            received++;
            ledger.takeOver(1);
            ledger.book(CopyStep.DELIVERED, copy.journey(), unit.id());
            latencies.record(copy.journey(), now);
            unit.fingerprint(copy.journey().origin());
            context.user().deliver(new Reception(copy.transmission(), now, decoded.powerMw(), decoded.sinr()));
        }
    }

    private void publish(UuMessages.Copy copy, UuMessages.Decoded block, @Nullable Loss loss, double sinr) {
        fates.publish(new Fate(copy.transmission(), unit.now(), block.meters(), block.powerMw(), loss, sinr));
    }

    @Override
    public int queuedAhead(Packet packet) {
        return mac().queues().queuedAhead(packet);
    }

    @Override
    public Stream<Packet> waiting() {
        return mac().queues().untouched().map(packet -> packet.journey().packet());
    }

    @Override
    public boolean isAdHoc() {
        return false;
    }

    @Override
    public Bitrate bitrate() {
        return Bitrate.MBPS_27;
    }

    @Override
    public long airTime(Packet packet) {
        return slotLength;
    }

    /** One that leaves is asked before it has finished, and what it holds is as good as lost. */
    @Override
    public void addDeliveriesTo(Totals totals) {
        ledger.addSoFarTo(totals);
        long lost = isLeaving ? mac().queues().untouched().count() : 0;
        totals.addCount(CopyFate.ON_LEAVING.scalar, lost);
        totals.addCount(Ledger.UNDER_WAY, -lost);
        totals.addCount(HANDOVERS, handovers);
    }

    @Override
    public void stepped() {
        mac().queues().expire(unit.now());
    }

    @Override
    public void stopReceiving() {
        stepped();
    }

    @Override
    public void finish() {
        List<QueuedPacket> held = mac().queues().drain();
        if (isLeaving) {
            held.forEach(packet -> ledger.book(CopyStep.SENDER_LEFT, packet.journey()));
        } else {
            ledger.passOn(held.size());
        }
        Statistics statistics = context.results().of(UuNic.MODULE);
        ledger.record(statistics, context.totals());
        statistics.scalar(HANDOVERS, handovers);
        context.totals().addCount(HANDOVERS, handovers);
        latencies.finish();
    }
}
