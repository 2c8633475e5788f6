package org.venule.strategies.unison;

import org.jspecify.annotations.Nullable;
import org.venule.core.kernel.Padded;

/** What one thread keeps while it runs partitions. The main thread reads it between rounds. */
final class ThreadState extends Padded {
    final Runnable onExpandedEvent;
    final Outbox outbox = new Outbox();

    /** The reading of the clock at the end of the thread's last step, so that each step needs only one. */
    long clock;

    long processingNanos;
    long messagingNanos;

    /** What went wrong in the kernel itself, such as a lack of memory. */
    @Nullable
    Throwable breakdown;

    ThreadState(Runnable onExpandedEvent) {
        this.onExpandedEvent = onExpandedEvent;
    }

    /** The nanoseconds since the last step. */
    long lap() {
        long before = clock;
        clock = System.nanoTime();
        return clock - before;
    }
}
