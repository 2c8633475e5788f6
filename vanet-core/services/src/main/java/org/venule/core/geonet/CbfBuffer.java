package org.venule.core.geonet;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.event.Timer;

/** The packets for which a router contends, each until its timer fires. A full buffer drops its oldest. */
final class CbfBuffer {
    /** The standard's itsGnCbfPacketBufferSize. */
    static final int CAPACITY_BYTES = 256 * 1024;

    private final Map<Long, Contention> waiting = new LinkedHashMap<>();
    private final Node node;
    private final Consumer<PendingPacket> dropped;
    private int bytes;

    /** One waiting packet. */
    final class Contention {
        final PendingPacket packet;
        private final Timer timer;
        private int copies = 1;

        private Contention(PendingPacket packet, Runnable won) {
            this.packet = packet;
            timer = node.timer(() -> {
                end();
                won.run();
            });
        }

        int copies() {
            return copies;
        }

        /** Counts a further copy, and lets the wait begin anew. */
        void restart(long timeout) {
            copies++;
            timer.scheduleAt(node.now() + timeout);
        }

        void end() {
            timer.cancel();
            waiting.remove(packet.id());
            bytes -= packet.bytes();
        }
    }

    CbfBuffer(Node node, Consumer<PendingPacket> dropped) {
        this.node = node;
        this.dropped = dropped;
    }

    /** The contention for an earlier copy of a packet. */
    @Nullable
    Contention find(PendingPacket copy) {
        return waiting.get(copy.id());
    }

    void add(PendingPacket packet, long timeout, Runnable won) {
        Contention contention = new Contention(packet, won);
        contention.timer.scheduleAt(node.now() + timeout);
        waiting.put(packet.id(), contention);
        bytes += packet.bytes();
        while (bytes > CAPACITY_BYTES) {
            Contention oldest = waiting.values().iterator().next();
            oldest.end();
            dropped.accept(oldest.packet);
        }
    }
}
