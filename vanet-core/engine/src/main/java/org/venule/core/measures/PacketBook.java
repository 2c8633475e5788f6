package org.venule.core.measures;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Unit;
import org.venule.core.radio.Packet;
import org.venule.core.stats.PacketCounts;

/** Counts what becomes of the packets of one NIC and its layers. Those from within the warm-up are left out. */
public final class PacketBook {
    private final Unit unit;
    private final long warmUpEnd;
    private long inLayers;
    private long droppedInLayers;
    private long offeredToNic;
    private long droppedInNic;
    private long fromLayers;

    public PacketBook(Unit unit, long warmUpEnd) {
        this.unit = unit;
        this.warmUpEnd = warmUpEnd;
    }

    /** An application sends a packet. */
    public Stamp handOver(Packet packet) {
        Stamp stamp = newStamp(packet);
        stamp.heldIn = this;
        inLayers += weightOf(stamp);
        return stamp;
    }

    /** A packet reaches the NIC. Returns it with a stamp, which one that a layer has made gets only now. */
    public Packet offerToNic(Packet packet) {
        Stamp stamp = leaveLayers(packet);
        offeredToNic += weightOf(stamp);
        return packet.handover() == stamp ? packet : stamp.stamped;
    }

    /** The NIC has refused or discarded a packet that has never been on air. */
    public void dropInNic(Packet packet) {
        droppedInNic += weightOf(Stamp.of(packet));
    }

    /** A layer has discarded a packet. */
    public void dropInLayers(Packet packet) {
        droppedInLayers += weightOf(leaveLayers(packet));
    }

    /** The same for a packet that has failed, unless it has left the layers and so is in the books already. */
    public void dropIfInLayers(Packet packet) {
        if (holderOf(Stamp.of(packet)) != null) {
            dropInLayers(packet);
        }
    }

    /** @param waitingInNic those that have not been on air yet */
    public PacketCounts counts(Stream<Packet> waitingInNic) {
        long waiting =
                waitingInNic.mapToLong(packet -> weightOf(Stamp.of(packet))).sum();
        return new PacketCounts(
                offeredToNic - droppedInNic - waiting, droppedInNic, droppedInLayers, waiting, inLayers, fromLayers);
    }

    /** A layer may have passed the packet on from another NIC of the node, which then has one less. */
    private Stamp leaveLayers(Packet packet) {
        Stamp known = Stamp.of(packet);
        Stamp stamp = known == null ? newStamp(packet) : known;
        PacketBook holder = holderOf(stamp);
        if (holder == null) {
            fromLayers += weightOf(stamp);
        } else {
            holder.inLayers -= weightOf(stamp);
            stamp.heldIn = null;
        }
        return stamp;
    }

    private @Nullable PacketBook holderOf(@Nullable Stamp stamp) {
        return stamp != null && stamp.origin() == unit.id() ? stamp.heldIn : null;
    }

    private Stamp newStamp(Packet packet) {
        return new Stamp(packet, unit.id(), unit.now(), unit.now() >= warmUpEnd);
    }

    private static int weightOf(@Nullable Stamp stamp) {
        return stamp != null && stamp.isCounted ? 1 : 0;
    }
}
