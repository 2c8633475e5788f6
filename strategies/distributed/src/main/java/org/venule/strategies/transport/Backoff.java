package org.venule.strategies.transport;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.venule.core.failure.RunException;

/**
 * One wait for another process. It spins at first, since most answers take microseconds, then offers its core to
 * others, and at last sleeps for an eighth of the time that it has waited.
 */
final class Backoff {
    /** How long processes wait for each other to start. */
    static final long START_SECONDS = 120;

    private static final long SPIN_NANOS = 20_000;
    private static final long YIELD_NANOS = 1_000_000;
    private static final long LONGEST_SLEEP_NANOS = 5_000_000;

    private final long since = System.nanoTime();

    long waitedNanos() {
        return System.nanoTime() - since;
    }

    void pause() {
        long waited = waitedNanos();
        if (waited < SPIN_NANOS) {
            Thread.onSpinWait();
        } else if (waited < YIELD_NANOS) {
            Thread.yield();
        } else if (Thread.currentThread().isInterrupted()) {
            throw new RunException("the wait for another process was interrupted");
        } else {
            LockSupport.parkNanos(Math.min(waited / 8, LONGEST_SLEEP_NANOS));
        }
    }

    /** Pauses, or gives up on a process that has had its time to start. */
    void pauseForStartOf(int peer) {
        if (waitedNanos() > TimeUnit.SECONDS.toNanos(START_SECONDS)) {
            throw new RunException("process " + peer + " has not started within " + START_SECONDS + " s");
        }
        pause();
    }
}
