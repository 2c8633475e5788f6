package org.venule.phy.cellular;

import java.util.List;
import org.venule.core.access.SchedulingRule;
import org.venule.core.event.Message;
import org.venule.core.event.MessageHandler;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.radio.Packet;
import org.venule.core.stats.Totals;
import org.venule.core.wire.WireSettings;
import org.venule.phy.cellular.air.Air;
import org.venule.phy.cellular.air.Burst;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.mac.CellMac;
import org.venule.phy.cellular.mac.RadioInterface;
import org.venule.phy.cellular.mac.SiteContext;
import org.venule.phy.cellular.mac.UuMessages;
import org.venule.phy.cellular.packets.CopyStep;
import org.venule.phy.cellular.packets.Journey;
import org.venule.phy.cellular.packets.Ledger;
import org.venule.phy.medium.FateStream;

/**
 * The NIC of a site: its cells, and its wires. A packet for a server takes the wire to it, or else goes by way of a
 * site that has one. A packet for a terminal goes through the core to the site that serves it.
 */
final class BaseStation implements Nic, MessageHandler {
    final Backhaul backhaul;
    final Ledger ledger;

    private final NicContext context;
    private final int address;
    private final TerminalRegister register;
    private final WireSettings core;

    private final List<Cell> cells;
    private final List<CellMac> macs;

    /** The first to which it has a wire. */
    int firstServer = TerminalRegister.NOBODY;

    BaseStation(
            NicContext context,
            FateStream fates,
            RadioInterface radio,
            List<Cell> cells,
            TerminalRegister register,
            WireSettings core,
            long firstStepAt) {
        this.context = context;
        this.cells = cells;
        this.register = register;
        this.core = core;
        address = context.unit().id();
        ledger = new Ledger(context.unit(), fates);
        backhaul = new Backhaul(context, ledger);
        SiteContext site = new SiteContext(
                context.unit(),
                context.rule(SchedulingRule.class, SchedulingRule.STANDARD),
                ledger,
                fates,
                Math.max(firstStepAt, context.results().warmUpEnd()),
                this::cameUp,
                register::hasLeft);
        macs = cells.stream().map(cell -> new CellMac(radio, site, cell)).toList();
        context.unit().onMessage(this);
    }

    int address() {
        return address;
    }

    CellMac macOf(Cell cell) {
        return macs.get(cell.sector());
    }

    @Override
    public void receive(int sender, Message message) {
        if (message instanceof Air.Heard heard) {
            for (Burst burst : heard.bursts()) {
                macOf(burst.grant().connection().cell()).receive(burst, heard.slot());
            }
        } else if (message instanceof Parcel parcel) {
            ledger.takeOver(parcel.copies());
            unpack(parcel);
        } else {
            UuMessages.SchedulingRequest request = (UuMessages.SchedulingRequest) message;
            macOf(request.connection().cell()).receive(request);
        }
    }

    private void unpack(Parcel parcel) {
        if (parcel.target() != address) {
            route(parcel);
        } else if (parcel.broadcastCell() != Parcel.UNICAST) {
            macs.get(parcel.broadcastCell() - cells.get(0).index()).broadcast(parcel.recipients(), parcel.journey());
        } else {
            for (int terminal : parcel.recipients()) {
                sendDown(parcel.journey(), terminal);
            }
        }
    }

    /** Queues a packet for a terminal, or passes it on to the site that serves that by now. */
    void sendDown(Journey journey, int terminal) {
        RadioConnection connection = register.connectionOf(terminal);
        if (connection == null) {
            ledger.book(register.hasLeft(terminal) ? CopyStep.RECIPIENT_LEFT : CopyStep.NO_CELL, journey, terminal);
        } else if (connection.site() == address) {
            macOf(connection.cell()).send(terminal, journey);
        } else {
            route(Parcel.toTerminal(journey, connection.site(), terminal));
        }
    }

    private void cameUp(Journey journey) {
        int destination = journey.packet().isBroadcast()
                ? usualServer()
                : journey.packet().destination();
        RadioConnection connection = register.connectionOf(destination);
        if (connection != null) {
            route(Parcel.toTerminal(journey, connection.site(), destination));
        } else if (register.gateways.containsKey(destination)) {
            route(Parcel.toServer(journey, destination));
        } else {
            ledger.book(
                    journey.packet().isBroadcast() ? CopyStep.NO_SERVER : register.whyUnreachable(destination),
                    journey);
        }
    }

    /** Where its terminals' broadcasts go. A site without a server of its own has the network's first. */
    private int usualServer() {
        boolean needsOther = firstServer == TerminalRegister.NOBODY && !register.gateways.isEmpty();
        return needsOther ? register.gateways.firstIntKey() : firstServer;
    }

    private void route(Parcel parcel) {
        int next = parcel.target();
        if (!backhaul.reaches(next)) {
            next = register.gateways.getOrDefault(next, next);
            backhaul.connect(next, core);
        }
        backhaul.send(next, parcel);
    }

    /** It sends only what terminals and servers give it. */
    @Override
    public boolean send(Packet packet) {
        return false;
    }

    @Override
    public int queuedAhead(Packet packet) {
        return 0;
    }

    @Override
    public boolean hasDistances() {
        return false;
    }

    @Override
    public void addDeliveriesTo(Totals totals) {
        ledger.addSoFarTo(totals);
    }

    @Override
    public void finish() {
        for (Cell cell : cells) {
            macOf(cell).finish(context.results().of("sector[" + cell.sector() + "]"), context.totals());
        }
        ledger.record(context.results().of(UuNic.MODULE), context.totals());
    }
}
