package org.venule.phy.cellular.mac;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Unit;
import org.venule.phy.cellular.air.Air;
import org.venule.phy.cellular.air.Burst;
import org.venule.phy.cellular.air.Grant;
import org.venule.phy.cellular.air.RadioConnection;
import org.venule.phy.cellular.channel.TerminalLinks;
import org.venule.phy.cellular.frame.LinkDirection;
import org.venule.phy.cellular.packets.Journey;
import org.venule.phy.cellular.packets.Ledger;
import org.venule.phy.cellular.packets.PacketQueues;
import org.venule.phy.cellular.packets.QueuedPacket;
import org.venule.phy.cellular.packets.TransportBlock;
import org.venule.phy.medium.FateStream;

/**
 * A terminal's uplink (3GPP TS 38.321, 5.4). It asks for a grant when its cell knows of no data as urgent as its own,
 * reports with each block what is left, and leaves a grant unused if it has nothing to send.
 */
public final class TerminalMac {
    private static final int NOTHING = -1;

    private final RadioInterface radio;
    private final Unit unit;
    private final Ledger ledger;
    private final FateStream fates;
    private final PacketQueues queues;
    private @Nullable RadioConnection connection;
    private @Nullable TerminalLinks links;
    private double blockPowerMw;
    private int reportedPriority = NOTHING;
    private long occasion = Bearer.NONE;
    private int occasionBits;

    public TerminalMac(
            RadioInterface radio, Unit unit, Ledger ledger, FateStream fates, Consumer<QueuedPacket> onExpiry) {
        this.radio = radio;
        this.unit = unit;
        this.ledger = ledger;
        this.fates = fates;
        queues = new PacketQueues(radio.settings.queues(), onExpiry);
    }

    public PacketQueues queues() {
        return queues;
    }

    /** @param next null for none. Otherwise {@link #move} must follow */
    public void connect(@Nullable RadioConnection next) {
        connection = next;
        reportedPriority = NOTHING;
        occasion = Bearer.NONE;
        queues.rewind();
        queues.expire(unit.now());
        requestIfNeeded(0);
    }

    public void move(TerminalLinks next) {
        links = next;
        blockPowerMw = radio.uplinkBlockPowerMw(Objects.requireNonNull(connection), next);
    }

    /** Tells whether there was room. */
    public boolean send(Journey journey) {
        if (!queues.add(new QueuedPacket(journey, unit.now()))) {
            return false;
        }
        requestIfNeeded(queues.bits() == journey.bits() ? journey.bits() : 0);
        return true;
    }

    private void requestIfNeeded(int lonePacketBits) {
        RadioConnection current = connection;
        long now = unit.now();
        if (current == null
                || queues.bits() == 0
                || reportedPriority >= queues.priority()
                || queues.bits() <= occasionBits && radio.isWorthWaiting(LinkDirection.UP, occasion, now)) {
            return;
        }
        reportedPriority = queues.priority();
        long arrival = radio.timing.requestTime(
                Math.max(now, current.usableFrom()), unit.id(), radio.settings.requestPeriodSlots());
        unit.send(
                current.site(),
                arrival - now,
                new UuMessages.SchedulingRequest(current, reportedPriority, now, lonePacketBits));
    }

    public void receive(UuMessages.UplinkGrant message) {
        Grant grant = message.grant();
        if (grant.connection() != connection) {
            return;
        }
        Grant.Harq harq = grant.harq();
        long start = radio.timing.start(grant.slot());
        TransportBlock block = harq == null ? queues.take(grant.bits(), unit.now(), start) : harq.block();
        if (harq == null) {
            occasion = message.occasion();
            occasionBits = message.occasionBits();
            reportedPriority = block.bitsLeft() > 0 ? block.priorityLeft() : NOTHING;
            ledger.passOn(block.copiesEnding());
        }
        if (!block.parts().isEmpty()) {
            double powerMw = Math.min(blockPowerMw, grant.connection().powerMw() / grant.blocks());
            Burst burst = new Burst(grant, block, powerMw, links);
            unit.fingerprint(start);
            unit.send(radio.airAddress, start - Air.LEAD - unit.now(), new Air.Sent(List.of(burst)));
            radio.tellOfSending(fates, burst);
        }
    }
}
