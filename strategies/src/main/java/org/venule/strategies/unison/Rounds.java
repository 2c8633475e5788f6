package org.venule.strategies.unison;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.kernel.Event;
import org.venule.core.kernel.EventFailure;
import org.venule.core.kernel.KernelProfile;
import org.venule.core.units.Time;

/**
 * Runs the partitions of one topology, round by round. Sharing a round costs microseconds and moves state between
 * caches, so the main thread runs a round alone unless the last ones were long, or until it meets an expanded event.
 */
final class Rounds {
    /** A round is shared from its start if, of late, the partitions beside the longest have taken this long. */
    private static final long WORTH_SHARING_NANOS = 60_000;

    private static final int ROUNDS_IN_AVERAGE = 8;

    private final Partition[] partitions;
    private final Lane[] lanes;
    private final Window window;
    private final LongestJobFirst schedule;
    private final Crew crew;
    private final @Nullable RoundListener listener;

    /** The partitions of this round. One place more than there are lets them be selected without a branch. */
    private final int[] jobs;

    private int jobCount;
    private int nextJob;
    private @Nullable SharedJobs shared;
    private long sharedSince;
    private long shareableNanos;

    private long rounds;
    private long jobsOfAllRounds;
    private long synchronisingNanos;

    Rounds(Partitioning partitioning, Partition[] partitions, Crew crew, @Nullable RoundListener listener) {
        this.partitions = partitions;
        this.crew = crew;
        this.listener = listener;
        window = new Window(partitions.length);
        schedule = new LongestJobFirst(partitions.length, crew.threads());
        jobs = new int[partitions.length + 1];
        lanes = new Lane[crew.threads()];
        Arrays.setAll(lanes, thread -> new Lane(new Outbox(partitioning), thread == 0 ? this::shareBurst : () -> {}));
    }

    /** Takes an event from outside the partitions, between two rounds. */
    void post(Event event) {
        lanes[0].outbox().post(event);
    }

    /** All events that have not run. */
    Stream<Event> pending() {
        return Stream.concat(
                Arrays.stream(partitions).flatMap(partition -> partition.queue().pending().stream()),
                Arrays.stream(lanes).flatMap(lane -> lane.outbox().unsent()));
    }

    /** The time of the first event in a queue or a mailbox, or {@code Time.NEVER}. */
    long firstEventTime() {
        long first = Time.NEVER;
        for (Partition partition : partitions) {
            first = Math.min(first, partition.queue().firstTime());
        }
        for (Lane lane : lanes) {
            first = lane.outbox().unsent().mapToLong(Event::time).reduce(first, Math::min);
        }
        return first;
    }

    void enterGlobal(long time) {
        for (Partition partition : partitions) {
            partition.dispatcher().enterGlobal(time);
        }
    }

    /** Runs all events before {@code limit}; those before {@code from} have run. */
    void run(long from, long limit) {
        lanes[0].lap();
        for (long start = from; start < limit; start = window.end()) {
            for (Lane lane : lanes) {
                lane.outbox().send(window);
            }
            // Partitions without links would run on for ever after another one has failed.
            long patience = 2 * Math.min(start, Time.NEVER / 2) + Time.SECOND;
            window.openUntil(Math.min(Math.min(limit, patience), window.earliestEffect()));
            jobCount = schedule.select(window, jobs);
            if (jobCount > 0) {
                runRound();
            }
        }
    }

    private void runRound() {
        Lane main = lanes[0];
        long serialNanos = main.lap();
        main.messagingNanos += serialNanos;
        nextJob = 0;
        if (shareableNanos > WORTH_SHARING_NANOS && jobCount > 1) {
            shareTheRest(schedule::home);
        }
        while (nextJob < jobCount) {
            runPartition(jobs[nextJob++], main);
        }
        SharedJobs sharedJobs = shared;
        if (sharedJobs != null) {
            finishShared(sharedJobs);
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
        rethrowFirstFailure();
    }

    /**
     * Shares a round in which an expanded event has turned up. The last rounds say nothing about such a burst, so a few
     * partitions go into one list by Unison's other metric, their pending events. Among many, the order matters little.
     */
    private void shareBurst() {
        if (nextJob == jobCount || lanes.length == 1) {
            return;
        }
        if (partitions.length > Partitioning.BROADCAST_PARTITIONS_PER_THREAD * lanes.length) {
            shareTheRest(schedule::home);
        } else {
            LongestJobFirst.sort(
                    jobs,
                    nextJob,
                    jobCount,
                    partition -> partitions[partition].queue().expandedTimersBefore(window.end()));
            shareTheRest(partition -> 0);
        }
    }

    /** Opens the partitions that the main thread has not begun to all threads. */
    private void shareTheRest(IntUnaryOperator homeOf) {
        if (nextJob < jobCount && lanes.length > 1) {
            SharedJobs rest = new SharedJobs(jobs, nextJob, jobCount, homeOf, lanes.length);
            nextJob = jobCount;
            shared = rest;
            sharedSince = System.nanoTime();
            synchronisingNanos += busyNanosOfWorkers();
            crew.offer(rest, this::runnerOf);
        }
    }

    private void finishShared(SharedJobs sharedJobs) {
        Lane main = lanes[0];
        sharedJobs.work(0, runnerOf(0));
        crew.await(sharedJobs);
        shared = null;
        synchronisingNanos += main.lap();
        synchronisingNanos += (lanes.length - 1) * (main.clock - sharedSince) - busyNanosOfWorkers();
        schedule.endSharedRound();
    }

    private IntConsumer runnerOf(int thread) {
        Lane lane = lanes[thread];
        return partition -> {
            if (thread > 0) {
                lane.lap();
            }
            runPartition(partition, lane);
        };
    }

    private void runPartition(int index, Lane lane) {
        long start = lane.clock;
        try {
            Partition partition = partitions[index];
            if (window.hasMail(index)) {
                for (Lane sender : lanes) {
                    sender.outbox().deliver(index, partition.queue());
                }
                lane.messagingNanos += lane.lap();
            }
            EventFailure failure = partition.run(window, lane);
            if (failure != null) {
                lane.failure = EventFailure.first(lane.failure, failure);
            }
        } catch (RuntimeException | Error breakdown) {
            lane.breakdown = breakdown;
        }
        lane.processingNanos += lane.lap();
        schedule.setNanos(index, lane.clock - start);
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
        for (int thread = 1; thread < lanes.length; thread++) {
            sum += lanes[thread].processingNanos + lanes[thread].messagingNanos;
        }
        return sum;
    }

    /** The partitions of a round are independent, so the failure with the least key is the sequential kernel's. */
    private void rethrowFirstFailure() {
        EventFailure first = null;
        for (Lane lane : lanes) {
            if (lane.breakdown instanceof Error error) {
                throw error;
            }
            if (lane.breakdown instanceof RuntimeException exception) {
                throw exception;
            }
            first = EventFailure.first(first, lane.failure);
        }
        if (first != null) {
            first.rethrow();
        }
    }

    /** The profile of these rounds, added to that of {@code earlier} ones. */
    KernelProfile profileAfter(KernelProfile earlier) {
        long allRounds = earlier.rounds() + rounds;
        return new KernelProfile(
                earlier.events()
                        + Arrays.stream(partitions)
                                .mapToLong(partition -> partition.dispatcher().events())
                                .sum(),
                earlier.processingNanos()
                        + Arrays.stream(lanes)
                                .mapToLong(lane -> lane.processingNanos)
                                .sum(),
                earlier.synchronisingNanos() + synchronisingNanos,
                earlier.messagingNanos()
                        + Arrays.stream(lanes)
                                .mapToLong(lane -> lane.messagingNanos)
                                .sum(),
                allRounds,
                allRounds == 0 ? 1 : (earlier.parallelism() * earlier.rounds() + jobsOfAllRounds) / allRounds);
    }
}
