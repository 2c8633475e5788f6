package org.venule.strategies.workers;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * The threads that compute beside the main one. A piece of work lasts microseconds, less than it takes to wake a
 * thread, so each worker is a task of a {@link ForkJoinPool} that polls the sources, and goes back to sleep in the
 * pool only after a spell without work. Any thread may call {@link #wake}.
 */
public final class Workers implements AutoCloseable {
    private static final long SPIN_NANOS = 300_000;
    private static final int POLLS_BETWEEN_CLOCK_READS = 64;
    private static final int POLLS_BEFORE_YIELDING = 2_000;

    private final int threads;
    private final boolean oversubscribed;
    private final List<Thread> started = new CopyOnWriteArrayList<>();
    private final ForkJoinPool pool;
    /** Guarded by this, as is {@link #wakeCalls}. */
    private final Queue<Integer> asleep = new ArrayDeque<>();

    private long wakeCalls;
    /** Whether a worker sleeps or is about to. */
    private volatile boolean needsWaking = true;

    private volatile WorkSource[] sources = {};
    private volatile boolean closed;

    /** @param threads all threads that compute, the main one included */
    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("a run needs at least one thread");
        }
        this.threads = threads;
        oversubscribed = threads > Runtime.getRuntime().availableProcessors();
        pool = new ForkJoinPool(Math.max(1, threads - 1), this::newThread, null, true);
        for (int thread = 1; thread < threads; thread++) {
            asleep.add(thread);
        }
    }

    private ForkJoinWorkerThread newThread(ForkJoinPool owner) {
        ForkJoinWorkerThread thread = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(owner);
        thread.setName("venule-worker");
        started.removeIf(each -> each.getState() == Thread.State.TERMINATED);
        started.add(thread);
        return thread;
    }

    /** The threads beside the main one, as far as they have been needed. */
    public List<Thread> started() {
        return List.copyOf(started);
    }

    /** All threads that compute, the main one included. */
    public int threads() {
        return threads;
    }

    /** Adds a source. Workers prefer those that were added earlier. */
    public synchronized void serve(WorkSource source) {
        WorkSource[] more = Arrays.copyOf(sources, sources.length + 1);
        more[sources.length] = source;
        sources = more;
    }

    /**
     * Wakes sleeping workers after work has been offered; one read if none sleeps. They may be busy with another
     * source, so whoever waits for work must be ready to run it.
     */
    public void wake() {
        if (needsWaking) {
            wakeAll();
        }
    }

    private synchronized void wakeAll() {
        needsWaking = false;
        wakeCalls++;
        while (!asleep.isEmpty() && !closed) {
            int thread = asleep.remove();
            pool.execute(() -> work(thread));
        }
    }

    /** Passes a moment in a loop that waits for another thread and has polled {@code polls} times in vain. */
    public void pause(int polls) {
        if (oversubscribed || polls > POLLS_BEFORE_YIELDING) {
            Thread.yield();
        } else {
            Thread.onSpinWait();
        }
    }

    /** Waits for another thread without going to sleep. */
    public void spinUntil(BooleanSupplier done) {
        for (int polls = 1; !done.getAsBoolean(); polls++) {
            pause(polls);
        }
    }

    private void work(int thread) {
        int polls = 0;
        long idleSince = 0;
        while (!closed) {
            if (runOne(thread)) {
                polls = 0;
                continue;
            }
            pause(++polls);
            if (polls == POLLS_BETWEEN_CLOCK_READS) {
                idleSince = System.nanoTime();
            } else if (polls % POLLS_BETWEEN_CLOCK_READS == 0 && System.nanoTime() - idleSince > SPIN_NANOS) {
                // One more look after asking to be woken, so that no work is offered unnoticed.
                long callsBefore = askToBeWoken();
                if (!runOne(thread) && fallAsleep(thread, callsBefore)) {
                    return;
                }
                polls = 0;
            }
        }
    }

    private boolean runOne(int thread) {
        for (WorkSource source : sources) {
            if (source.runOne(thread)) {
                return true;
            }
        }
        return false;
    }

    private synchronized long askToBeWoken() {
        needsWaking = true;
        return wakeCalls;
    }

    private synchronized boolean fallAsleep(int thread, long callsBefore) {
        return wakeCalls == callsBefore && asleep.add(thread);
    }

    /** Lets each worker finish its piece of work, and ends the threads. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        pool.shutdown();
        try {
            // The pool's own wait can spin for ever once a worker has died of a full heap.
            long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(10);
            for (Thread thread : started) {
                TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
