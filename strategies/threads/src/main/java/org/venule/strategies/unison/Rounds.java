package org.venule.strategies.unison;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.kernel.Event;
import org.venule.core.kernel.KernelProfile;
import org.venule.core.units.Time;
import org.venule.strategies.workers.WorkSource;
import org.venule.strategies.workers.Workers;

/**
 * Runs the partitions, round by round. Sharing a round costs microseconds and moves state between caches, so the main
 * thread runs a round alone unless the last ones were long, or until it meets an expanded event.
 */
final class Rounds implements WorkSource {
    /** A round is shared from its start if, of late, the partitions beside the longest have taken this long. */
    private static final long WORTH_SHARING_NANOS = 60_000;

    private static final int ROUNDS_IN_AVERAGE = 8;
    /** About how long a round of the only partition lasts, so that the kernel can look up in between. */
    private static final long SLICE_NANOS = 500_000;

    private static final int OFFER = 32;

    private final Workers workers;
    private final ThreadState[] threads;
    private final IntConsumer[] runners;
    private final @Nullable RoundListener listener;
    /** All that idle workers poll is the middle of this array, which keeps other data off its cache line. */
    private final AtomicReferenceArray<@Nullable SharedJobs> offer = new AtomicReferenceArray<>(2 * OFFER);

    private Partition[] partitions = {};
    private Window window = new Window(0);
    private LongestJobFirst schedule = new LongestJobFirst(0, 1);
    /** The partitions of this round. One place more than there are lets them be selected without a branch. */
    private int[] jobs = {};

    /** The simulated time in a round of the only partition. */
    private long slice = Time.MICROSECOND;

    private int jobCount;
    private int nextJob;
    private @Nullable SharedJobs shared;
    private long sharedSince;
    private long shareableNanos;

    private long rounds;
    private long jobsOfAllRounds;
    private long eventsOfEarlierPartitions;
    private long synchronisingNanos;

    Rounds(Workers workers, @Nullable RoundListener listener) {
        this.workers = workers;
        this.listener = listener;
        threads = new ThreadState[workers.threads()];
        Arrays.setAll(threads, thread -> new ThreadState(thread == 0 ? this::shareTheRest : () -> {}));
        runners = new IntConsumer[threads.length];
        Arrays.setAll(runners, this::runnerOf);
    }

    /** Replaces the partitions. What is {@link #pending} in the old ones is dropped. */
    void reset(Partitioning partitioning, Partition[] next) {
        eventsOfEarlierPartitions = events();
        partitions = next;
        window = new Window(next.length);
        schedule = new LongestJobFirst(next.length, threads.length);
        jobs = new int[next.length + 1];
        Arrays.stream(threads).forEach(thread -> thread.outbox.reset(partitioning));
    }

    /** Takes an event from outside the partitions, between two rounds. */
    void post(Event event) {
        threads[0].outbox.post(event);
    }

    /** All events that have not run. */
    Stream<Event> pending() {
        return Stream.concat(Arrays.stream(partitions).flatMap(each -> each.queue.pending().stream()), unsent());
    }

    private Stream<Event> unsent() {
        return Arrays.stream(threads).flatMap(thread -> thread.outbox.unsent());
    }

    /** The time of the first event in a queue or a mailbox, or {@code Time.NEVER}. */
    long firstEventTime() {
        long first = unsent().mapToLong(Event::time).reduce(Time.NEVER, Math::min);
        return Arrays.stream(partitions)
                .mapToLong(each -> each.queue.firstTime())
                .reduce(first, Math::min);
    }

    /** Runs rounds from {@code from} until {@code limit} or for about {@code nanos}, and returns the time reached. */
    long run(long from, long limit, long nanos) {
        ThreadState main = threads[0];
        main.lap();
        long deadline = main.clock + nanos;
        long start = from;
        do {
            for (ThreadState thread : threads) {
                thread.outbox.send(window);
            }
            window.openUntil(Math.min(limit, partitions.length == 1 ? start + slice : window.earliestEffect()));
            long before = main.clock;
            jobCount = schedule.select(window, jobs);
            if (jobCount > 0) {
                runRound();
            }
            if (partitions.length == 1) {
                fitSlice(window.end() - start, main.clock - before);
            }
            start = window.end();
        } while (start < limit && main.clock < deadline);
        return start;
    }

    private void fitSlice(long length, long nanos) {
        if (nanos > SLICE_NANOS) {
            slice = Math.max(1, length / 2);
        } else if (length == slice && nanos < SLICE_NANOS / 2) {
            slice = Math.min(Time.NEVER, 2 * slice);
        }
    }

    private void runRound() {
        ThreadState main = threads[0];
        long serialNanos = main.lap();
        main.messagingNanos += serialNanos;
        nextJob = 0;
        if (jobCount > 1 && shareableNanos > WORTH_SHARING_NANOS) {
            shareTheRest();
        }
        while (nextJob < jobCount) {
            runPartition(jobs[nextJob++], main);
        }
        if (shared != null) {
            finish(shared);
        }
        // The cap keeps one burst from deciding about the rounds after it.
        long sample = Math.min(nanosBesideLongest(), 2 * WORTH_SHARING_NANOS);
        shareableNanos += (sample - shareableNanos) / ROUNDS_IN_AVERAGE;
        rounds++;
        jobsOfAllRounds += jobCount;
        if (listener != null) {
            listener.roundEnded(
                    Arrays.stream(jobs, 0, jobCount).mapToLong(schedule::nanos).toArray(), serialNanos);
            schedule.endSharedRound();
            main.lap();
        }
    }

    /** Opens the partitions that the main thread has not begun to all threads. */
    private void shareTheRest() {
        if (nextJob < jobCount && threads.length > 1) {
            shared = new SharedJobs(jobs, nextJob, jobCount, schedule::home, threads.length);
            nextJob = jobCount;
            sharedSince = System.nanoTime();
            synchronisingNanos += busyNanosOfWorkers();
            offer.set(OFFER, shared);
            workers.wake();
        }
    }

    @Override
    public boolean runOne(int thread) {
        SharedJobs offered = offer.get(OFFER);
        return offered != null && offered.work(thread, runners[thread]);
    }

    /** Takes part in the shared jobs, and waits at the barrier. */
    private void finish(SharedJobs sharedJobs) {
        ThreadState main = threads[0];
        sharedJobs.work(0, runners[0]);
        workers.spinUntil(sharedJobs::isFinished);
        shared = null;
        synchronisingNanos += main.lap();
        synchronisingNanos += (threads.length - 1) * (main.clock - sharedSince) - busyNanosOfWorkers();
        schedule.endSharedRound();
        for (ThreadState thread : threads) {
            if (thread.breakdown instanceof Error error) {
                throw error;
            }
            if (thread.breakdown instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }

    private IntConsumer runnerOf(int index) {
        ThreadState thread = threads[index];
        return partition -> {
            if (index > 0) {
                thread.lap();
            }
            try {
                runPartition(partition, thread);
            } catch (RuntimeException | Error breakdown) {
                thread.breakdown = breakdown;
            }
        };
    }

    private void runPartition(int index, ThreadState thread) {
        long start = thread.clock;
        Partition partition = partitions[index];
        if (window.hasMail(index)) {
            for (ThreadState sender : threads) {
                sender.outbox.deliver(index, partition.queue);
            }
            thread.messagingNanos += thread.lap();
        }
        partition.run(window, thread);
        thread.processingNanos += thread.lap();
        schedule.setNanos(index, thread.clock - start);
    }

    private long nanosBesideLongest() {
        long sum = 0;
        long longest = 0;
        for (int job = 0; job < jobCount; job++) {
            sum += schedule.nanos(jobs[job]);
            longest = Math.max(longest, schedule.nanos(jobs[job]));
        }
        return sum - longest;
    }

    private long busyNanosOfWorkers() {
        long sum = 0;
        for (int thread = 1; thread < threads.length; thread++) {
            sum += threads[thread].processingNanos + threads[thread].messagingNanos;
        }
        return sum;
    }

    long events() {
        return eventsOfEarlierPartitions
                + Arrays.stream(partitions)
                        .mapToLong(each -> each.dispatcher.events())
                        .sum();
    }

    KernelProfile profile() {
        return new KernelProfile(
                events(),
                Arrays.stream(threads).mapToLong(each -> each.processingNanos).sum(),
                synchronisingNanos,
                Arrays.stream(threads).mapToLong(each -> each.messagingNanos).sum(),
                rounds,
                rounds == 0 ? 1 : (double) jobsOfAllRounds / rounds);
    }
}
