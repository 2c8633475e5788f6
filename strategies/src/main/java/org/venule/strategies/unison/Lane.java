package org.venule.strategies.unison;

import org.jspecify.annotations.Nullable;
import org.venule.core.kernel.EventFailure;
import org.venule.core.kernel.Padded;

/** What one thread keeps while it runs partitions. The main thread reads it between rounds. */
final class Lane extends Padded implements Partition.Host {
    private final Outbox outbox;
    private final Runnable onExpandedEvent;

    /** The reading of the clock at the end of the thread's last step, so that each step needs only one. */
    long clock;

    long processingNanos;
    long messagingNanos;

    @Nullable
    EventFailure failure;
    /** What went wrong outside any event, such as a lack of memory. */
    @Nullable
    Throwable breakdown;

    Lane(Outbox outbox, Runnable onExpandedEvent) {
        this.outbox = outbox;
        this.onExpandedEvent = onExpandedEvent;
    }

    @Override
    public Outbox outbox() {
        return outbox;
    }

    @Override
    public void expandedEventStarts() {
        onExpandedEvent.run();
    }

    /** The nanoseconds since the last step. */
    long lap() {
        long before = clock;
        clock = System.nanoTime();
        return clock - before;
    }
}
