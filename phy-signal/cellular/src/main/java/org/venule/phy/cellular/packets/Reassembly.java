package org.venule.phy.cellular.packets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Puts the packets of one link together again, as RLC does in unacknowledged mode: a packet is handed on as soon as
 * all its parts are there, in whatever order, and is lost with any of them.
 */
public final class Reassembly {
    private final Map<QueuedPacket, Progress> segmented = new IdentityHashMap<>(2);
    private final List<TransportBlock> unsettled = new ArrayList<>(2);

    /** Takes each packet whose fate is settled. */
    @FunctionalInterface
    public interface Sink {
        /** @param journey with the times of this link added */
        void settled(Journey journey, boolean hasArrived);
    }

    private static final class Progress {
        final long start;
        int bits;
        boolean hasGap;

        Progress(long start) {
            this.start = start;
        }
    }

    /** A block is sent for the first time. */
    public void expect(TransportBlock block) {
        unsettled.add(block);
        for (TransportBlock.Part part : block.parts()) {
            if (part.isFirst() && !part.isLast()) {
                segmented.put(part.packet(), new Progress(block.start()));
            }
        }
    }

    /** A block has been decoded at that time, or has been given up. */
    public void settle(TransportBlock block, boolean isDecoded, long time, Sink sink) {
        int index = 0;
        while (unsettled.get(index) != block) {
            index++;
        }
        unsettled.remove(index);
        for (TransportBlock.Part part : block.parts()) {
            QueuedPacket packet = part.packet();
            long start = block.start();
            boolean hasArrived = isDecoded;
            if (!(part.isFirst() && part.isLast())) {
                Progress progress = Objects.requireNonNull(segmented.get(packet));
                progress.bits += part.bits();
                progress.hasGap |= !isDecoded;
                if (progress.bits < packet.journey().bits()) {
                    continue;
                }
                segmented.remove(packet);
                start = progress.start;
                hasArrived = !progress.hasGap;
            }

            sink.settled(packet.journey().after(start - packet.since(), time - start), hasArrived);
        }
    }

    /** The packets that have left their sender's queues, and whose fate is not settled. */
    public List<Journey> open() {
        Map<QueuedPacket, Integer> bitsSent = new IdentityHashMap<>(2);
        segmented.forEach((packet, progress) -> bitsSent.put(packet, progress.bits));
        unsettled.forEach(
                block -> block.parts().forEach(part -> bitsSent.merge(part.packet(), part.bits(), Integer::sum)));
        return bitsSent.entrySet().stream()
                .filter(sent -> sent.getValue() == sent.getKey().journey().bits())
                .map(sent -> sent.getKey().journey())
                .sorted(Comparator.comparingInt(Journey::origin).thenComparingLong(Journey::number))
                .toList();
    }
}
