package org.venule.core.measures;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Counting that nodes have put off, for threads that have time. A node that needs its result first does the work
 * itself, so no result depends on who has done it. Any thread may call it.
 */
public final class Backlog {
    /** Fewer pieces are not worth waking a thread. */
    private static final int WORTH_WAKING = 16;

    private static final int MOST_WAITING = 256;

    private final @Nullable Runnable wake;
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicInteger size = new AtomicInteger();

    /** @param wake gets threads to call {@link #runOne}; without it, all work is done at once */
    public Backlog(@Nullable Runnable wake) {
        this.wake = wake;
    }

    /** Tells whether there was a piece. */
    public boolean runOne() {
        Runnable piece = waiting.poll();
        if (piece != null) {
            size.decrementAndGet();
            piece.run();
        }
        return piece != null;
    }

    private void add(Runnable piece) {
        if (wake == null) {
            piece.run();
            return;
        }
        waiting.add(piece);
        int pieces = size.incrementAndGet();
        if (pieces > MOST_WAITING) {
            runOne();
        } else if (pieces >= WORTH_WAKING) {
            wake.run();
        }
    }

    /** Pieces of one node, which run one after the other. For that node's events. */
    final class Sequence {
        private @Nullable FutureTask<?> last;

        void add(Runnable work) {
            await();
            FutureTask<?> piece = new FutureTask<>(work, true);
            last = piece;
            Backlog.this.add(piece);
        }

        /** Returns when all are done, and throws what the last has thrown. */
        void await() {
            FutureTask<?> piece = last;
            if (piece == null) {
                return;
            }
            last = null;
            piece.run();
            while (!piece.isDone()) {
                Thread.yield();
            }
            try {
                piece.get();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) Objects.requireNonNull(e.getCause());
            } catch (InterruptedException e) {
                throw new IllegalStateException("a piece that is done is never waited for", e);
            }
        }
    }
}
