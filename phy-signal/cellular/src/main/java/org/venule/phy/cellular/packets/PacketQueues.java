package org.venule.phy.cellular.packets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.nic.AccessCategory;
import org.venule.core.radio.Packet;

/**
 * What waits for one direction of one link: a queue for each of four priorities, served in strict order and cut into
 * segments as the grants demand. A packet that outlasts its queue's delay budget is discarded, unless a part of it has
 * been sent (3GPP TS 38.323, 5.3).
 */
public final class PacketQueues {
    public static final int PRIORITIES = 4;

    private final Limits limits;
    private final Consumer<QueuedPacket> onExpiry;
    private final @Nullable Level[] levels = new Level[PRIORITIES];
    private long bits;

    /**
     * @param packets in each queue
     * @param budgets by priority, from background to voice
     */
    public record Limits(int packets, List<Long> budgets) {}

    private static final class Level {
        final ArrayDeque<QueuedPacket> untouched = new ArrayDeque<>(2);

        @Nullable
        QueuedPacket begun;

        int bitsLeftOfBegun;

        int size() {
            return untouched.size() + (begun == null ? 0 : 1);
        }
    }

    public PacketQueues(Limits limits, Consumer<QueuedPacket> onExpiry) {
        this.limits = limits;
        this.onExpiry = onExpiry;
    }

    /** From 0 for background to 3 for voice. */
    public static int priorityOf(Packet packet) {
        return PRIORITIES - 1 - AccessCategory.of(packet.userPriority()).ordinal();
    }

    /** Tells whether there was room. */
    public boolean add(QueuedPacket packet) {
        expire(packet.since());
        int priority = priorityOf(packet.journey().packet());
        Level level = levels[priority];
        if (level == null) {
            level = new Level();
            levels[priority] = level;
        }
        if (level.size() >= limits.packets) {
            return false;
        }
        level.untouched.add(packet);
        bits += packet.journey().bits();
        return true;
    }

    public long bits() {
        return bits;
    }

    public int queuedAhead(Packet packet) {
        Level level = levels[priorityOf(packet)];
        return level == null ? 0 : level.size();
    }

    /** That of the most urgent packet, or 0. */
    public int priority() {
        for (int priority = PRIORITIES - 1; priority > 0; priority--) {
            Level level = levels[priority];
            if (level != null && level.size() > 0) {
                return priority;
            }
        }
        return 0;
    }

    /** Discards what has outlasted its budget. Packets enter in the order of time, so it looks only at the oldest. */
    public void expire(long now) {
        for (int priority = 0; bits > 0 && priority < PRIORITIES; priority++) {
            Level level = levels[priority];
            while (level != null
                    && !level.untouched.isEmpty()
                    && now - level.untouched.element().since() > limits.budgets.get(priority)) {
                QueuedPacket late = level.untouched.remove();
                bits -= late.journey().bits();
                onExpiry.accept(late);
            }
        }
    }

    /** Fills a block for the slot that starts at {@code start}. It has no parts if nothing waits. */
    public TransportBlock take(int blockBits, long now, long start) {
        expire(now);
        List<TransportBlock.Part> parts = new ArrayList<>(2);
        int room = blockBits;
        for (int priority = PRIORITIES - 1; priority >= 0; priority--) {
            Level level = levels[priority];
            while (level != null && room > 0 && level.size() > 0) {
                TransportBlock.Part part = cut(level, room);
                room -= part.bits();
                parts.add(part);
            }
        }
        bits -= blockBits - room;
        return new TransportBlock(start, parts, bits, priority());
    }

    private static TransportBlock.Part cut(Level level, int room) {
        QueuedPacket begun = level.begun;
        QueuedPacket packet = begun == null ? level.untouched.remove() : begun;
        int left = begun == null ? packet.journey().bits() : level.bitsLeftOfBegun;
        level.bitsLeftOfBegun = Math.max(0, left - room);
        level.begun = left > room ? packet : null;
        return new TransportBlock.Part(packet, Math.min(left, room), begun == null, left <= room);
    }

    /** Lets each packet of which a part has been sent begin anew, because another cell knows nothing of that part. */
    public void rewind() {
        for (Level level : levels) {
            QueuedPacket begun = level == null ? null : level.begun;
            if (level != null && begun != null) {
                bits += begun.journey().bits() - level.bitsLeftOfBegun;
                level.untouched.addFirst(begun);
                level.begun = null;
            }
        }
    }

    /** Those of which no part has been sent. */
    public Stream<QueuedPacket> untouched() {
        return Stream.of(levels).flatMap(level -> level == null ? Stream.empty() : level.untouched.stream());
    }

    /** Empties the queues, and returns all that they had. */
    public List<QueuedPacket> drain() {
        rewind();
        List<QueuedPacket> all = untouched().toList();
        Arrays.fill(levels, null);
        bits = 0;
        return all;
    }
}
