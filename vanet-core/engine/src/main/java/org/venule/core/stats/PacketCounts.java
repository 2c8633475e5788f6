package org.venule.core.stats;

/**
 * What became of the packets that were handed to NICs or to the layers above them, after the warm-up.
 *
 * @param sent those that have gone on air or onto a wire, each counted once
 * @param fromLayers those among all that no application has handed over
 */
public record PacketCounts(
        long sent, long droppedInNic, long droppedInLayers, long waitingInNic, long waitingInLayers, long fromLayers) {
    public static final PacketCounts NONE = new PacketCounts(0, 0, 0, 0, 0, 0);

    public long dropped() {
        return droppedInNic + droppedInLayers;
    }

    public long waiting() {
        return waitingInNic + waitingInLayers;
    }

    public long total() {
        return sent + dropped() + waiting();
    }

    PacketCounts plus(PacketCounts other) {
        return new PacketCounts(
                sent + other.sent,
                droppedInNic + other.droppedInNic,
                droppedInLayers + other.droppedInLayers,
                waitingInNic + other.waitingInNic,
                waitingInLayers + other.waitingInLayers,
                fromLayers + other.fromLayers);
    }
}
