package org.venule.core.measures;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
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

    /** The first thread that comes runs it. Unlike a {@code FutureTask}, it gets done even on a full heap. */
    private static final class Piece implements Runnable {
        private final AtomicReference<@Nullable Runnable> unclaimed;
        private @Nullable Throwable failure;
        private volatile boolean isDone;

        Piece(Runnable work) {
            unclaimed = new AtomicReference<>(work);
        }

        @Override
        public void run() {
            Runnable work = unclaimed.getAndSet(null);
            if (work != null) {
                try {
                    work.run();
                } catch (RuntimeException | Error thrown) {
                    failure = thrown;
                }
                isDone = true;
            }
        }
    }

    /** Pieces of one node, which run one after the other. For that node's events. */
    final class Sequence {
        private @Nullable Piece last;

        void add(Runnable work) {
            await();
            Piece piece = new Piece(work);
            last = piece;
            Backlog.this.add(piece);
        }

        /** Returns when all are done, and throws what the last has thrown. */
        void await() {
            Piece piece = last;
            if (piece == null) {
                return;
            }
            last = null;
            piece.run();
            while (!piece.isDone) {
                Thread.yield();
            }
            if (piece.failure instanceof Error error) {
                throw error;
            } else if (piece.failure instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
