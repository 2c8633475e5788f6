package org.venule.strategies.horizon;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import org.venule.strategies.workers.WorkSource;
import org.venule.strategies.workers.Workers;

/**
 * The push-based hand-over: the scheduler puts each event into the inbox of one worker, which spins on it. A worker
 * may be asleep or busy with other work, so idle workers and the waiting scheduler also take from other inboxes.
 */
final class WorkerInboxes implements WorkSource {
    private final Workers workers;
    private final List<Queue<OffloadedEvent>> inboxes = new ArrayList<>();

    WorkerInboxes(Workers workers) {
        this.workers = workers;
        for (int thread = 1; thread < workers.threads(); thread++) {
            inboxes.add(new ConcurrentLinkedQueue<>());
        }
    }

    /** Gives {@code offloaded} to the worker whose turn it is after {@code pushed} events. */
    void push(OffloadedEvent offloaded, long pushed) {
        Queue<OffloadedEvent> inbox = inboxes.get((int) (pushed % inboxes.size()));
        // What the scheduler has run itself must not pile up before a worker that never comes.
        for (OffloadedEvent first = inbox.peek(); first != null && first.isClaimed(); first = inbox.peek()) {
            inbox.remove(first);
        }
        inbox.add(offloaded);
        workers.wake();
    }

    /** Lets the scheduler work until the wait is over, and returns the nanoseconds in which it could not. */
    long workUntil(BooleanSupplier over, OffloadedEvent awaited) {
        awaited.tryRun();
        boolean foundWork = true;
        while (foundWork && !over.getAsBoolean()) {
            foundWork = false;
            for (int inbox = 0; inbox < inboxes.size() && !foundWork; inbox++) {
                foundWork = runFrom(inbox);
            }
        }
        if (foundWork) {
            return 0;
        }
        long start = System.nanoTime();
        workers.spinUntil(over);
        return System.nanoTime() - start;
    }

    @Override
    public boolean runOne(int thread) {
        return runFrom(thread - 1)
                || (inboxes.size() > 1 && runFrom(ThreadLocalRandom.current().nextInt(inboxes.size())));
    }

    private boolean runFrom(int inbox) {
        Queue<OffloadedEvent> events = inboxes.get(inbox);
        for (OffloadedEvent next = events.poll(); next != null; next = events.poll()) {
            if (next.tryRun()) {
                return true;
            }
        }
        return false;
    }
}
