package org.venule.strategies.unison;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/**
 * The partitions of one round that are open to all threads. A thread takes those of its own block, longest first, and
 * then the longest that the others have left. Taking one is an atomic increment, and so is the barrier.
 */
final class SharedJobs {
    /** Ints from one thread's counter to the next, so that each has a cache line of its own. */
    private static final int SPACING = 32;

    private final int[] partitions;
    /** Where each thread's partitions end. */
    private final int[] ends;

    private final AtomicIntegerArray next;
    private final AtomicInteger unfinished;
    private volatile boolean allTaken;

    /** Shares {@code jobs} from {@code from} up to {@code to}. */
    SharedJobs(int[] jobs, int from, int to, IntUnaryOperator homeOf, int threads) {
        partitions = new int[to - from];
        unfinished = new AtomicInteger(to - from);
        ends = new int[threads];
        next = new AtomicIntegerArray((threads + 1) * SPACING);
        for (int job = from; job < to; job++) {
            ends[homeOf.applyAsInt(jobs[job])]++;
        }
        for (int thread = 0, start = 0; thread < threads; thread++) {
            int count = ends[thread];
            ends[thread] = start;
            next.setPlain(counterOf(thread), start);
            start += count;
        }
        for (int job = from; job < to; job++) {
            partitions[ends[homeOf.applyAsInt(jobs[job])]++] = jobs[job];
        }
    }

    private static int counterOf(int thread) {
        return (thread + 1) * SPACING;
    }

    boolean isFinished() {
        return unfinished.get() == 0;
    }

    /** Lets {@code thread} run partitions until none is left, and tells whether it got one. */
    boolean work(int thread, IntConsumer runner) {
        if (allTaken) {
            return false;
        }
        int taken = 0;
        for (int offset = 0; offset < ends.length; offset++) {
            int home = (thread + offset) % ends.length;
            for (int job; (job = next.getAndIncrement(counterOf(home))) < ends[home]; ) {
                runner.accept(partitions[job]);
                taken++;
            }
        }
        allTaken = true;
        if (taken > 0) {
            unfinished.addAndGet(-taken);
        }
        return taken > 0;
    }
}
