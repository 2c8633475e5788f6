package org.venule.phy.cellular.mac;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.venule.core.event.Timer;
import org.venule.core.nic.Nic;
import org.venule.core.radio.Packet;
import org.venule.phy.cellular.air.Air;
import org.venule.phy.cellular.air.Burst;
import org.venule.phy.cellular.air.Grant;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.air.SlotOnAir;
import org.venule.phy.cellular.channel.Cell;
import org.venule.phy.cellular.frame.BlockFormats;
import org.venule.phy.cellular.frame.LinkDirection;
import org.venule.phy.cellular.packets.CopyStep;
import org.venule.phy.cellular.packets.Ledger;
import org.venule.phy.cellular.packets.QueuedPacket;
import org.venule.phy.cellular.packets.TransportBlock;

/** A cell's downlink, with its queues. It fills a slot's grants at the last moment, as a terminal does. */
final class DownlinkScheduler extends CellScheduler<DownlinkBearer> {
    private final Queue<Grant> unbuilt = new ArrayDeque<>();
    private final Timer building;
    private final BroadcastDecoder broadcasts = new BroadcastDecoder(this);
    private long blocksSent;

    DownlinkScheduler(RadioInterface radio, SiteContext site, Cell cell) {
        super(radio, site, cell, LinkDirection.DOWN);
        building = unit.timer(0, this::buildWhatIsDue);
        add(
                new RadioConnection(Packet.BROADCAST, unit.id(), cell, 0, 0, radio.settings.broadcastMcs()),
                radio.broadcastFormats);
    }

    void connect(RadioConnection connection) {
        add(connection, radio.formats(LinkDirection.DOWN));
    }

    private void add(RadioConnection connection, BlockFormats formats) {
        LinkAdaptation adaptation = newAdaptation(formats, connection.fixedMcs());
        int terminal = connection.terminal();
        bearers.put(
                terminal,
                new DownlinkBearer(
                        radio, connection, adaptation, late -> book(CopyStep.LATE_FOR_DOWNLINK, late, terminal)));
    }

    private void book(CopyStep step, QueuedPacket packet, int terminal) {
        if (terminal == Packet.BROADCAST) {
            site.ledger().book(step, packet.journey(), packet.recipients(), Ledger.NO_PEER);
        } else {
            site.ledger().book(step, packet.journey(), terminal);
        }
    }

    void enqueue(int terminal, QueuedPacket packet) {
        DownlinkBearer bearer = bearers.get(terminal);
        boolean wasIdle = bearer.queues.bits() + bearer.plannedBits == 0;
        if (!bearer.queues.add(packet)) {
            book(CopyStep.DOWNLINK_QUEUE_FULL, packet, terminal);
            return;
        }
        book(
                terminal == Packet.BROADCAST ? CopyStep.QUEUED_FOR_BROADCAST : CopyStep.QUEUED_FOR_UNICAST,
                packet,
                terminal);
        if (wasIdle && configured.isOn() && terminal != Packet.BROADCAST) {
            if (!waitsForOccasion(bearer)) {
                placeConfiguredGrant(bearer, unit.now(), packet.journey().bits());
            }
            bearer.coveredBits = waitsForOccasion(bearer) ? bearer.reservedBits : 0;
        }
        attend(bearer);
    }

    private boolean waitsForOccasion(DownlinkBearer bearer) {
        return radio.isWorthWaiting(LinkDirection.DOWN, bearer.occasion, unit.now());
    }

    /** How many blocks it has sent since the last call. */
    long takeBlocksSent() {
        long blocks = blocksSent;
        blocksSent = 0;
        return blocks;
    }

    @Override
    boolean mayUseOccasion(DownlinkBearer bearer, long slot) {
        bearer.coveredBits = 0;
        return bearer.queues.bits() > 0 || timing.buildTime(LinkDirection.DOWN, slot) > unit.now();
    }

    @Override
    void prepare(DownlinkBearer bearer) {
        bearer.queues.expire(unit.now());
    }

    @Override
    void issue(DownlinkBearer bearer, Grant grant) {
        bearer.plannedBits += grant.harq() == null ? grant.bits() : 0;
        unbuilt.add(grant);
    }

    @Override
    void planned() {
        buildWhatIsDue();
    }

    private void buildWhatIsDue() {
        List<Burst> bursts = new ArrayList<>();
        while (!unbuilt.isEmpty() && nextBuildTime() == unit.now()) {
            build(unbuilt.remove(), bursts);
        }
        if (!bursts.isEmpty()) {
            long start = timing.start(bursts.get(0).grant().slot());
            unit.send(radio.airAddress, start - Air.LEAD - unit.now(), new Air.Sent(bursts));
        }
        if (!unbuilt.isEmpty() && building.time() != nextBuildTime()) {
            building.scheduleAt(nextBuildTime());
        }
    }

    private long nextBuildTime() {
        return timing.buildTime(LinkDirection.DOWN, unbuilt.element().slot());
    }

    private void build(Grant grant, List<Burst> bursts) {
        DownlinkBearer bearer = bearerOf(grant.connection());
        if (bearer == null) {
            return;
        }
        Grant.Harq harq = grant.harq();
        Burst burst =
                new Burst(grant, harq == null ? newBlock(bearer, grant) : harq.block(), cell.blockPowerMw(), null);
        if (!burst.block().parts().isEmpty()) {
            bursts.add(burst);
            blocksSent += grant.blocks();
            radio.tellOfSending(site.fates(), burst);
        }
    }

    private TransportBlock newBlock(DownlinkBearer bearer, Grant grant) {
        TransportBlock block = bearer.queues.take(grant.bits(), unit.now(), timing.start(grant.slot()));
        bearer.plannedBits -= grant.bits();
        bearer.lastUsedSlot = block.parts().isEmpty() ? bearer.lastUsedSlot : grant.slot();
        if (bearer.terminal() == Packet.BROADCAST) {
            site.ledger().passOn(block.copiesEnding());
        } else {
            bearer.reassembly.expect(block);
        }
        if (bearer.queuedBits() > 0) {
            attend(bearer);
        }
        return block;
    }

    void receive(Burst burst, SlotOnAir slot) {
        Grant grant = burst.grant();
        DownlinkBearer bearer = bearerOf(grant.connection());
        if (bearer != null && bearer.terminal() == Packet.BROADCAST) {
            broadcasts.decode(burst, slot.interferersOf(grant));
        } else if (bearer != null) {
            double interferenceMw = slot.interferersOf(grant).powerMwAt(bearer.terminal(), bearer.links());
            decoded(
                    bearer,
                    burst,
                    radio.decode(
                            grant, bearer.terminal(), bearer.adaptation.formats, bearer.signalMw(), interferenceMw));
        }
    }

    @Override
    void settle(DownlinkBearer bearer, Burst burst, RadioInterface.Decoding decoding) {
        Hearing hearing = new Hearing(bearer, decoding);
        bearer.reassembly.settle(
                burst.block(),
                hearing.isDecoded(),
                unit.now() + Nic.LEAST_DELAY,
                (journey, hasArrived) ->
                        hearing.add(new UuMessages.Copy(journey, radio.transmissionOf(journey, burst)), hasArrived));
        hearing.tellTerminal(site, burst);
    }
}
