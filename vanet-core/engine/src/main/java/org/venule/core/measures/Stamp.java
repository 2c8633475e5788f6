package org.venule.core.measures;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;
import org.venule.core.radio.Handover;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.units.Time;

/**
 * Venule's {@link Handover}. Its origin fills it in before the packet can reach another node. Applications never see
 * it, so the packets that they keep do not keep a {@link Census} alive.
 */
public final class Stamp implements Handover {
    private record Unstamped(Transmission from, Transmission to) {}

    /** The packet as it was handed over, and with this stamp. */
    final Packet original;

    final Packet stamped;

    /** Whether it was handed over after the warm-up. */
    final boolean isCounted;

    /** For the origin alone: the book that has the packet as being in the layers, while it is. */
    @Nullable
    PacketBook heldIn;

    /** Where the origin was; null for a packet that the measures by distance do not follow. */
    @Nullable
    Census census;

    @Nullable
    NicMeasures measures;

    int index;
    int kind;
    double secondsAfterStep;

    /** A bit for each node of the census that has had the packet, if it may come twice. Only that node touches it. */
    private @Nullable AtomicLongArray arrived;

    /** The same, by address, for those that have entered since. */
    private @Nullable Set<Integer> newcomers;

    private final int origin;
    private final long time;

    /** Spares all but one receiver of a frame two objects. Threads that race make equal ones. */
    private @Nullable Unstamped lastUnstamped;

    Stamp(Packet packet, int origin, long time, boolean isCounted) {
        this.origin = origin;
        this.time = time;
        this.isCounted = isCounted;
        original = packet;
        stamped = packet.withHandover(this);
    }

    /** Null for a packet without one. */
    public static @Nullable Stamp of(Packet packet) {
        return packet.handover() instanceof Stamp stamp ? stamp : null;
    }

    @Override
    public int origin() {
        return origin;
    }

    @Override
    public long time() {
        return time;
    }

    /** The packet that carries this stamp. */
    public Packet packet() {
        return stamped;
    }

    /** The name of the NIC whose measures follow the packet, or null. */
    public @Nullable String measuredNic() {
        return measures == null ? null : measures.name;
    }

    void place(NicMeasures of, Census at, int originIndex) {
        measures = of;
        census = at;
        index = originIndex;
        kind = of.kindOf(original.message());
        secondsAfterStep = Time.toSeconds(time - at.time);
        arrived = at.expectsDuplicates ? new AtomicLongArray(at.size() / Long.SIZE + 1) : null;
    }

    /**
     * Notes that a node has the packet, and tells whether that is new. Its census must expect duplicates.
     *
     * @param node its index in the census, or {@link Census#NONE}
     */
    boolean arriveAt(int node, int address) {
        if (node == Census.NONE) {
            return arriveAtNewcomer(address);
        }
        AtomicLongArray bits = Objects.requireNonNull(arrived);
        long bit = 1L << node % Long.SIZE;
        return (bits.getAndAccumulate(node / Long.SIZE, bit, (word, added) -> word | added) & bit) == 0;
    }

    private synchronized boolean arriveAtNewcomer(int address) {
        if (newcomers == null) {
            newcomers = new HashSet<>();
        }
        return newcomers.add(address);
    }

    /** A packet with this stamp, as applications get it. If no layer has changed it, it is the one that was sent. */
    public Packet removedFrom(Packet packet) {
        return packet == stamped ? original : packet.withHandover(null);
    }

    /** The same for a reception. */
    public Reception removedFrom(Reception reception) {
        Unstamped last = lastUnstamped;
        if (last == null || last.from != reception.transmission()) {
            last = new Unstamped(
                    reception.transmission(), reception.transmission().withPacket(removedFrom(reception.packet())));
            lastUnstamped = last;
        }
        return new Reception(last.to, reception.time(), reception.powerMw(), reception.sinr());
    }
}
