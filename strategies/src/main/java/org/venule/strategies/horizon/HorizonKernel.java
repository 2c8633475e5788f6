package org.venule.strategies.horizon;

import org.jspecify.annotations.Nullable;
import org.venule.core.kernel.Event;
import org.venule.core.kernel.EventFailure;
import org.venule.core.kernel.KernelProfile;
import org.venule.core.kernel.MulticastCursor;
import org.venule.core.kernel.SingleQueueKernel;
import org.venule.core.kernel.UnitEvent;
import org.venule.strategies.workers.Workers;

/**
 * The scheduler of Horizon. It takes events from one future event set in the order of their keys, which makes the run
 * deterministic. It offloads expanded events, and goes on as far as the barrier, the earliest of their ends. It runs
 * events without a duration itself, since they mostly cost less than a hand-over, and it runs offloaded events
 * whenever it has to wait at the barrier or for a unit that is busy.
 *
 * <p>In the profile, a round is a batch of offloaded events up to the next wait, and synchronising is the time in which
 * the scheduler found nothing to do.
 */
public final class HorizonKernel extends SingleQueueKernel {

    private final OffloadedSet offloaded = new OffloadedSet();
    private final HandOver handOver;
    private final boolean hasWorkers;

    private long offloadedEvents;
    private long offloadedAtLastWait;
    private long rounds;
    private long overlappingEvents;
    private long processingNanos;
    private long synchronisingNanos;
    private long messagingNanos;

    public HorizonKernel(Workers workers) {
        handOver = new HandOver(workers);
        hasWorkers = workers.threads() > 1;
        workers.serve(handOver);
    }

    @Override
    protected void runUnitsBefore(long limit) {
        long start = System.nanoTime();
        offloaded.cover(units.size());
        EventFailure failure = schedule(limit);
        // An event that is still out may have failed too, and earlier.
        while (offloaded.size() > 0) {
            failure = EventFailure.first(failure, collect(offloaded.endingFirst()));
        }
        processingNanos += System.nanoTime() - start;
        if (failure != null) {
            failure.rethrow();
        }
    }

    /** Starts all events before {@code limit}, unless one fails. */
    private @Nullable EventFailure schedule(long limit) {
        EventFailure failure = null;
        while (failure == null) {
            long bound = Math.min(limit, offloaded.barrier());
            if (queue.firstTime() < bound) {
                failure = start(queue.poll(), bound);
            } else if (offloaded.size() > 0) {
                failure = collect(offloaded.endingFirst());
            } else {
                break;
            }
        }
        return failure;
    }

    private @Nullable EventFailure start(Event event, long bound) {
        try {
            return event instanceof MulticastCursor cursor ? walk(cursor, bound) : runOrOffload((UnitEvent) event);
        } catch (Throwable cause) {
            return new EventFailure(event, cause);
        }
    }

    private @Nullable EventFailure walk(MulticastCursor cursor, long bound) {
        while (offloaded.size() > 0) {
            EventFailure failure = awaitUnit(cursor.receiver());
            if (failure != null || !dispatcher.runNext(cursor)) {
                return failure;
            }
            if (cursor.time() >= Math.min(bound, queue.firstTime())) {
                queue.add(cursor);
                return null;
            }
        }
        dispatcher.walk(cursor, queue, bound);
        return null;
    }

    private @Nullable EventFailure runOrOffload(UnitEvent event) {
        EventFailure failure = awaitUnit(event.targetId());
        if (failure == null && !event.isVoid()) {
            long duration = dispatcher.durationOf(event);
            if (duration > 0 && hasWorkers && (offloaded.size() > 0 || queue.firstTime() < event.time() + duration)) {
                offload(new OffloadedEvent(event, duration, units));
            } else {
                dispatcher.run(event, duration);
            }
        }
        return failure;
    }

    private void offload(OffloadedEvent event) {
        long start = System.nanoTime();
        handOver.push(event, offloadedEvents++);
        offloaded.add(event);
        long nanos = System.nanoTime() - start;
        messagingNanos += nanos;
        processingNanos -= nanos;
    }

    /** One event for a unit at a time. The outputs lie past the barrier, so the event that waits stays the first. */
    private @Nullable EventFailure awaitUnit(int id) {
        OffloadedEvent running = offloaded.ofUnit(id);
        return running == null ? null : collect(running);
    }

    private @Nullable EventFailure collect(OffloadedEvent event) {
        if (offloadedEvents > offloadedAtLastWait) {
            offloadedAtLastWait = offloadedEvents;
            rounds++;
            overlappingEvents += offloaded.size();
        }
        long start = System.nanoTime();
        synchronisingNanos += handOver.workUntilDone(event);
        long done = System.nanoTime();
        offloaded.remove(event);
        event.event().target().attachTo(dispatcher);
        event.outputs().forEach(queue::add);
        long end = System.nanoTime();
        messagingNanos += end - done;
        processingNanos += event.nanos() - (end - start);
        return event.failure();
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
