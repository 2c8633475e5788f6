package org.venule.phy.propagation;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * Holds the numbers of the lists of one window, in blocks that serve window after window. A town's lists are tens of
 * megabytes that live for a second, and the collector would stop the run to copy them. Any thread may call it.
 * Internal.
 */
public final class ListMemory {
    private static final int BLOCK_WORDS = 1 << 16;

    /** Some words of a block, from {@code start} on. */
    public record Words(long[] block, int start) {}

    private final Queue<long[]> spareBlocks;
    private final List<long[]> blocks = new ArrayList<>();
    private int used = BLOCK_WORDS;
    private volatile boolean isReleased;

    /** @param spareBlocks safe for all threads, and shared with the memory of other windows */
    public ListMemory(Queue<long[]> spareBlocks) {
        this.spareBlocks = spareBlocks;
    }

    /** Copies the first {@code count} words. */
    public synchronized Words keep(long[] words, int count) {
        Words kept;
        if (isReleased || count == 0 || count > BLOCK_WORDS / 4) {
            kept = new Words(new long[count], 0);
        } else {
            if (used + count > BLOCK_WORDS) {
                long[] spare = spareBlocks.poll();
                blocks.add(spare == null ? new long[BLOCK_WORDS] : spare);
                used = 0;
            }
            kept = new Words(blocks.get(blocks.size() - 1), used);
            used += count;
        }
        System.arraycopy(words, 0, kept.block, kept.start, count);
        return kept;
    }

    /**
     * Gives the blocks to later windows. Whoever still reads one gets nonsense, and must have no use for its result.
     */
    public synchronized void release() {
        isReleased = true;
        spareBlocks.addAll(blocks);
        blocks.clear();
    }

    public boolean isReleased() {
        return isReleased;
    }
}
