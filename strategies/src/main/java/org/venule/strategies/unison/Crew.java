package org.venule.strategies.unison;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.venule.strategies.workers.WorkSource;
import org.venule.strategies.workers.Workers;

/**
 * The workers as the main thread of a round sees them. All that an idle worker polls is one reference, which lies apart
 * from what the main thread writes in the rounds that it runs alone.
 */
final class Crew implements WorkSource {
    private record Offer(SharedJobs jobs, IntFunction<IntConsumer> runnerOfThread) {}

    /** The offer stands in the middle of an array, which keeps other data off its cache line. */
    private static final int SLOT = 32;

    private final Workers workers;
    private final AtomicReferenceArray<@Nullable Offer> offer = new AtomicReferenceArray<>(2 * SLOT);

    Crew(Workers workers) {
        this.workers = workers;
    }

    int threads() {
        return workers.threads();
    }

    void offer(SharedJobs jobs, IntFunction<IntConsumer> runnerOfThread) {
        offer.set(SLOT, new Offer(jobs, runnerOfThread));
        workers.wake();
    }

    /** The barrier: waits until the workers have finished what they took. */
    void await(SharedJobs jobs) {
        for (int polls = 1; !jobs.isFinished(); polls++) {
            workers.pause(polls);
        }
    }

    /** Lets go of the model. */
    void dismiss() {
        offer.set(SLOT, null);
    }

    @Override
    public boolean runOne(int thread) {
        Offer current = offer.get(SLOT);
        return current != null
                && !current.jobs().isAllTaken()
                && current.jobs().work(thread, current.runnerOfThread().apply(thread));
    }
}
