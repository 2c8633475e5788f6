package org.venule.strategies.horizon;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import org.venule.core.kernel.Event;
import org.venule.core.kernel.KernelProfile;
import org.venule.core.kernel.MulticastCursor;
import org.venule.core.kernel.SingleQueueKernel;
import org.venule.core.kernel.UnitEvent;
import org.venule.strategies.workers.Workers;

/**
 * The scheduler of Horizon. It takes events from one future event set in the order of their keys, which makes the run
 * deterministic. It offloads expanded events, and goes on as far as the barrier, the earliest of their ends, which
 * moves on when an event extends itself. It runs events without a duration itself, since they mostly cost less than a
 * hand-over, and it runs offloaded events whenever it has to wait at the barrier or for a unit that is busy.
 *
 * <p>In the profile, a round is a batch of offloaded events up to the next wait, and synchronising is the time in which
 * the scheduler found nothing to do.
 */
public final class HorizonKernel extends SingleQueueKernel {
    /** The offloaded events that have not been collected, by unit. */
    private final Int2ObjectMap<OffloadedEvent> offloaded = new Int2ObjectOpenHashMap<>();
    /** The same by their ends. Collected events leave only when they come first, which keeps the first one current. */
    private final Queue<OffloadedEvent> byEnd = new PriorityQueue<>(Comparator.comparingLong(each -> each.end));

    private final WorkerInboxes inboxes;
    private final boolean hasWorkers;

    private long offloadedEvents;
    private long offloadedAtLastWait;
    private long rounds;
    private long overlappingEvents;
    private long synchronisingNanos;
    private long messagingNanos;

    public HorizonKernel(Workers workers) {
        inboxes = new WorkerInboxes(workers);
        hasWorkers = workers.threads() > 1;
        workers.serve(inboxes);
    }

    @Override
    protected void runUnitsBefore(long limit) {
        long start = System.nanoTime();
        while (queue.firstTime() < limit || !offloaded.isEmpty()) {
            long bound = offloaded.isEmpty() ? limit : Math.min(limit, byEnd.element().end);
            if (queue.firstTime() >= bound) {
                passBarrier();
                continue;
            }
            Event event = queue.poll();
            if (event instanceof UnitEvent unitEvent) {
                runOrOffload(unitEvent);
            } else {
                walk((MulticastCursor) event, bound);
            }
        }
        processingNanos += System.nanoTime() - start;
    }

    private void walk(MulticastCursor cursor, long bound) {
        // Collecting what is done, even before the barrier, lets copies take the fast way again.
        while (!offloaded.isEmpty() && byEnd.element().isDone()) {
            countRound();
            collect(byEnd.element());
        }
        while (!offloaded.isEmpty()) {
            cursor.forEachNextReceiver(this::awaitUnit);
            if (!dispatcher.runNext(cursor)) {
                return;
            }
            if (cursor.time() >= Math.min(bound, queue.firstTime())) {
                queue.add(cursor);
                return;
            }
        }
        dispatcher.walk(cursor, queue, bound);
    }

    private void runOrOffload(UnitEvent event) {
        awaitUnit(event.targetId());
        long duration = dispatcher.durationOf(event);
        if (duration > 0 && hasWorkers && (!offloaded.isEmpty() || queue.firstTime() < event.time() + duration)) {
            offload(new OffloadedEvent(event, duration, units));
        } else {
            dispatcher.run(event, duration);
        }
    }

    private void offload(OffloadedEvent event) {
        long start = System.nanoTime();
        inboxes.push(event, offloadedEvents++);
        offloaded.put(event.event.targetId(), event);
        byEnd.add(event);
        long nanos = System.nanoTime() - start;
        messagingNanos += nanos;
        processingNanos -= nanos;
    }

    /** One event for a unit at a time. The outputs lie past the barrier, so the event that waits stays the first. */
    private void awaitUnit(int id) {
        if (!offloaded.isEmpty() && offloaded.containsKey(id)) {
            OffloadedEvent running = offloaded.get(id);
            await(running, running::isDone);
            collect(running);
        }
    }

    /** Waits until the event that sets the barrier is done or has been extended. */
    private void passBarrier() {
        OffloadedEvent first = byEnd.element();
        await(first, () -> first.isDone() || first.extendedEnd() > first.end);
        if (first.isDone()) {
            collect(first);
        } else {
            byEnd.remove();
            first.end = first.extendedEnd();
            byEnd.add(first);
            dropCollected();
        }
    }

    private void await(OffloadedEvent event, BooleanSupplier over) {
        countRound();
        if (!over.getAsBoolean()) {
            long start = System.nanoTime();
            synchronisingNanos += inboxes.workUntil(over, event);
            processingNanos -= System.nanoTime() - start;
        }
    }

    private void countRound() {
        if (offloadedEvents > offloadedAtLastWait) {
            offloadedAtLastWait = offloadedEvents;
            rounds++;
            overlappingEvents += offloaded.size();
        }
    }

    private void collect(OffloadedEvent event) {
        long start = System.nanoTime();
        offloaded.remove(event.event.targetId());
        dropCollected();
        event.event.target().attachTo(dispatcher);
        event.addOutputsTo(queue);
        long nanos = System.nanoTime() - start;
        messagingNanos += nanos;
        processingNanos += event.nanos - nanos;
    }

    private void dropCollected() {
        while (!byEnd.isEmpty() && offloaded.get(byEnd.element().event.targetId()) != byEnd.element()) {
            byEnd.remove();
        }
    }

    @Override
    public KernelProfile profile() {
        return new KernelProfile(
                dispatcher.events() + offloadedEvents,
                processingNanos,
                synchronisingNanos,
                messagingNanos,
                rounds,
                rounds == 0 ? 1 : (double) overlappingEvents / rounds);
    }
}
