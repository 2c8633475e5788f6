package org.venule.phy.cellular;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Area;
import org.venule.core.app.AreaCast;
import org.venule.core.event.Message;
import org.venule.core.event.MessageHandler;
import org.venule.core.event.Unit;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.stats.Totals;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.packets.CopyStep;
import org.venule.phy.cellular.packets.Journey;
import org.venule.phy.cellular.packets.Ledger;
import org.venule.phy.medium.FateStream;

/**
 * A server's one NIC for all its wires to base stations. It reaches a terminal by its address, those in an area by an
 * {@link AreaCast}, and all of them by a broadcast. A message that the server sends on while it is being handed it
 * keeps its origin, so that receivers and measures see the whole way.
 */
final class ServerLink implements Nic, MessageHandler {
    final Backhaul backhaul;

    private final NicContext context;
    private final Unit unit;
    private final TerminalRegister register;
    private final Ledger ledger;
    private final LatencyParts latencies;
    private @Nullable Journey inHand;
    private long packets;

    ServerLink(NicContext context, FateStream fates, TerminalRegister register) {
        this.context = context;
        this.register = register;
        unit = context.unit();
        ledger = new Ledger(unit, fates);
        backhaul = new Backhaul(context, ledger);
        latencies = new LatencyParts(context, "toServer");
        unit.onMessage(this);
    }

    @Override
    public void receive(int sender, Message message) {
        Journey journey = ((Parcel) message).journey();
        long now = unit.now();
        ledger.takeOver(1);
        ledger.book(CopyStep.DELIVERED, journey);
        latencies.record(journey, now);
        unit.fingerprint(now);
        unit.fingerprint(journey.origin());
        long start = journey.sentAt() + journey.waiting();
        Transmission transmission = new Transmission(
                journey.origin(), journey.packet(), journey.number(), journey.sentAt(), start, channel(), bitrate(), 0);
        inHand = journey;
        context.user().deliver(new Reception(transmission, now, 0, Double.POSITIVE_INFINITY));
        inHand = null;
    }

    @Override
    public boolean send(Packet packet) {
        if (packet.message() instanceof AreaCast cast) {
            Packet inner = cast.packet().to(Packet.BROADCAST).via(context.name());
            return sendToAll(journeyOf(inner.withHandover(packet.handover())), cast.area(), cast.isBroadcast());
        } else if (packet.isBroadcast()) {
            return sendToAll(journeyOf(packet), null, true);
        }
        Journey journey = journeyOf(packet);
        RadioConnection connection = register.connectionOf(packet.destination());
        if (connection == null) {
            ledger.book(CopyStep.OFFERED, journey);
            ledger.book(register.whyUnreachable(packet.destination()), journey);
            return false;
        }
        return route(Parcel.toTerminal(journey, connection.site(), packet.destination()));
    }

    private Journey journeyOf(Packet packet) {
        Journey handed = inHand;
        boolean isPassedOn = handed != null
                && handed.packet().message() == packet.message()
                && handed.origin() != packet.destination();
        return isPassedOn
                ? Objects.requireNonNull(handed)
                        .with(packet.withHandover(handed.packet().handover()))
                : Journey.beginning(packet, unit.id(), packets++, unit.now());
    }

    /** A packet's origin gets no copy. The answer is false if no wire has taken any. */
    private boolean sendToAll(Journey journey, @Nullable Area area, boolean isBroadcast) {
        boolean isTaken = false;
        boolean isRefused = false;
        for (TerminalRegister.Members cell : register.byCell()) {
            int[] recipients = cell.within(area, journey.origin());
            if (recipients.length > 0) {
                boolean hasRoom =
                        route(new Parcel(journey, cell.site(), recipients, isBroadcast ? cell.cell() : Parcel.UNICAST));
                isTaken |= hasRoom;
                isRefused |= !hasRoom;
            }
        }
        return isTaken || !isRefused;
    }

    /** A site without a wire of its own is reached by way of the first. */
    private boolean route(Parcel parcel) {
        ledger.book(CopyStep.OFFERED, parcel.journey(), parcel.recipients(), Ledger.NO_PEER);
        return backhaul.send(backhaul.reaches(parcel.target()) ? parcel.target() : backhaul.firstPeer(), parcel);
    }

    @Override
    public int queuedAhead(Packet packet) {
        return 0;
    }

    @Override
    public boolean isAdHoc() {
        return false;
    }

    @Override
    public boolean hasDistances() {
        return false;
    }

    @Override
    public long airTime(Packet packet) {
        return 0;
    }

    @Override
    public void addDeliveriesTo(Totals totals) {
        ledger.addSoFarTo(totals);
    }

    @Override
    public void finish() {
        ledger.record(context.results().of(UuNic.MODULE), context.totals());
        latencies.finish();
    }
}
