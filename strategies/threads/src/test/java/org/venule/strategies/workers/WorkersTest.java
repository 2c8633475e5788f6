package org.venule.strategies.workers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class WorkersTest {
    /** The work is offered just after a poll has found none, at each of the polls around the one before sleep. */
    @Test
    void aWorkerThatIsFallingAsleepMissesNoCall() throws InterruptedException {
        for (int lastEmptyPoll = 126; lastEmptyPoll <= 129; lastEmptyPoll++) {
            AtomicInteger emptyPolls = new AtomicInteger(lastEmptyPoll);
            AtomicBoolean offered = new AtomicBoolean();
            Semaphore done = new Semaphore(0);
            try (Workers workers = new Workers(2)) {
                workers.serve(thread -> {
                    if (offered.getAndSet(false)) {
                        done.release();
                        return true;
                    }
                    if (emptyPolls.get() == 10) {
                        LockSupport.parkNanos(2_000_000);
                    }
                    if (emptyPolls.decrementAndGet() == 0) {
                        offered.set(true);
                        workers.wake();
                    }
                    return false;
                });
                workers.wake();
                assertThat(done.tryAcquire(60, TimeUnit.SECONDS)).isTrue();
            }
        }
    }
}
