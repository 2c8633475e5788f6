package org.venule.phy.cellular.mac;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.venule.phy.cellular.air.Burst;
import org.venule.phy.cellular.air.SlotOnAir;
import org.venule.phy.cellular.frame.LinkDirection;
import org.venule.phy.cellular.packets.CopyStep;
import org.venule.phy.cellular.packets.Journey;
import org.venule.phy.cellular.packets.QueuedPacket;
import org.venule.phy.cellular.packets.TransportBlock;

/** Settles a cell's broadcasts. Each recipient has one try at each block, and needs all parts of a packet. */
final class BroadcastDecoder {
    private final DownlinkScheduler cell;
    private final Map<QueuedPacket, Progress> segmented = new IdentityHashMap<>();
    private final List<DownlinkBearer> listeners = new ArrayList<>();

    /** @param hasGap for each recipient */
    private record Progress(long start, boolean[] hasGap) {}

    BroadcastDecoder(DownlinkScheduler cell) {
        this.cell = cell;
    }

    void decode(Burst burst, SlotOnAir.Interferers interferers) {
        cell.site.ledger().takeOver(burst.block().copiesEnding());
        for (TransportBlock.Part part : burst.block().parts()) {
            decode(part, burst, interferers);
        }
        for (DownlinkBearer listener : listeners) {
            Objects.requireNonNull(listener.hearing).tellTerminal(cell.site, burst);
            listener.hearing = null;
        }
        listeners.clear();
    }

    private void decode(TransportBlock.Part part, Burst burst, SlotOnAir.Interferers interferers) {
        QueuedPacket packet = part.packet();
        int[] recipients = packet.recipients();
        Progress progress = part.isFirst()
                ? new Progress(burst.block().start(), new boolean[recipients.length])
                : Objects.requireNonNull(segmented.remove(packet));
        if (!part.isLast()) {
            segmented.put(packet, progress);
        }
        long end = cell.timing.decodedTime(LinkDirection.DOWN, burst.grant().slot());
        Journey journey = packet.journey().after(progress.start - packet.since(), end - progress.start);
        UuMessages.Copy copy = new UuMessages.Copy(journey, cell.radio.transmissionOf(journey, burst));
        for (int each = 0; each < recipients.length; each++) {
            DownlinkBearer bearer = cell.bearers.get(recipients[each]);
            if (bearer != null && bearer.connection.usableFrom() <= progress.start) {
                Hearing hearing = hearingOf(bearer, burst, interferers);
                progress.hasGap[each] |= !hearing.isDecoded();
                if (part.isLast()) {
                    hearing.add(copy, !progress.hasGap[each]);
                }
            } else if (part.isLast()) {
                cell.site.loseDown(CopyStep.BROADCAST_MISSED, journey, recipients[each]);
            }
        }
    }

    private Hearing hearingOf(DownlinkBearer bearer, Burst burst, SlotOnAir.Interferers interferers) {
        Hearing hearing = bearer.hearing;
        if (hearing == null) {
            RadioInterface radio = cell.radio;
            double interferenceMw = interferers.powerMwAt(bearer.terminal(), bearer.links());
            hearing = new Hearing(
                    bearer,
                    radio.decode(
                            burst.grant(),
                            bearer.terminal(),
                            radio.broadcastFormats,
                            bearer.signalMw(),
                            interferenceMw));
            bearer.hearing = hearing;
            listeners.add(bearer);
        }
        return hearing;
    }
}
