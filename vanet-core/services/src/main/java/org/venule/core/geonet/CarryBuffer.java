package org.venule.core.geonet;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The broadcast forwarding packet buffer, in which packets wait for a next hop. A full one drops its oldest. */
final class CarryBuffer {
    /** The standard's itsGnBcForwardingPacketBufferSize. */
    static final int CAPACITY_BYTES = 1024 * 1024;

    private final Queue<PendingPacket> packets = new ArrayDeque<>(0);
    private final Consumer<PendingPacket> dropped;
    private int bytes;

    CarryBuffer(Consumer<PendingPacket> dropped) {
        this.dropped = dropped;
    }

    boolean isEmpty() {
        return bytes == 0;
    }

    void add(PendingPacket packet) {
        packets.add(packet);
        bytes += packet.bytes();
        while (bytes > CAPACITY_BYTES) {
            bytes -= packets.element().bytes();
            dropped.accept(packets.remove());
        }
    }

    /** Offers each living packet, the oldest first, and keeps those that are not taken. */
    void flush(long now, Predicate<PendingPacket> takes) {
        for (int left = packets.size(); left > 0; left--) {
            PendingPacket packet = packets.remove();
            bytes -= packet.bytes();
            if (packet.lifetimeAt(now) == 0) {
                dropped.accept(packet);
            } else if (!takes.test(packet)) {
                add(packet);
            }
        }
    }
}
