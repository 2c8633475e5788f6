package org.venule.strategies.attenuation;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.venule.strategies.workers.WorkSource;
import org.venule.strategies.workers.Workers;

/**
 * Where workers find attenuation to do: whole guessed frames, the earliest first, and else the frame that is on air.
 * Sharing a frame comes second because each thread indexes its obstacles anew. A job that drops out of the queue is not
 * lost, because whoever needs it runs it.
 */
final class JobQueue implements WorkSource {
    /** Most tasks end within this time, and starting on another frame would hold up the events for much longer. */
    private static final long WAIT_BEFORE_HELPING_NANOS = 1_500;
    /** Bounds the memory of guesses while the workers are busy with something else. */
    private static final int MOST_GUESSES = 1024;

    private static final int RECENT_GUESSES = 16;

    private final Workers workers;
    private final StrategyCounters counters;
    private final PriorityQueue<BackgroundJob> guesses =
            new PriorityQueue<>(Comparator.comparingLong(BackgroundJob::time));
    /** Guards {@link #guesses}. It is held for nanoseconds, far less than a monitor takes to put a thread to sleep. */
    private final AtomicBoolean guessesAreLocked = new AtomicBoolean();

    /** The guesses that were taken last, in a ring. They have the same guard. */
    private final @Nullable BackgroundJob[] taken = new BackgroundJob[RECENT_GUESSES];

    private int nextTaken;

    private volatile boolean hasGuesses;
    private volatile @Nullable BackgroundJob urgent;

    JobQueue(Workers workers, StrategyCounters counters) {
        this.workers = workers;
        this.counters = counters;
    }

    StrategyCounters counters() {
        return counters;
    }

    /** Two for each thread. */
    int framesAhead() {
        return 2 * workers.threads();
    }

    void addUrgent(BackgroundJob job) {
        urgent = job;
        workers.wake();
    }

    void addGuess(BackgroundJob job) {
        lockGuesses();
        try {
            if (guesses.size() == MOST_GUESSES) {
                guesses.remove();
            }
            guesses.add(job);
        } finally {
            unlockGuesses();
        }
        workers.wake();
    }

    @Override
    public boolean runOne(int thread) {
        if (!hasGuesses && !hasUrgentStep()) {
            return false;
        }
        long start = System.nanoTime();
        BackgroundJob guess = takeGuess();
        if (guess == null) {
            finishUrgent();
        } else {
            finish(guess);
        }
        counters.inBackgroundNanos.add(System.nanoTime() - start);
        return true;
    }

    /** For a thread that runs events and needs {@code step} of {@code job}. */
    void workUntilDone(BackgroundJob job, CompletableFuture<?> step) {
        long start = System.nanoTime();
        runStepsUntil(job, step);
        long workEnd = System.nanoTime();
        counters.inEventsNanos.add(workEnd - start);
        if (!step.isDone()) {
            waitFor(step, workEnd);
        }
    }

    private void waitFor(CompletableFuture<?> step, long start) {
        long helping = 0;
        long now = start;
        for (int polls = 1; !step.isDone(); polls++) {
            BackgroundJob guess = now - start > WAIT_BEFORE_HELPING_NANOS ? takeGuess() : null;
            if (guess == null) {
                workers.pause(polls);
                now = System.nanoTime();
            } else {
                runStepsUntil(guess, step);
                if (guess.hasUnclaimedStep()) {
                    addGuess(guess);
                }
                helping -= now;
                now = System.nanoTime();
                helping += now;
            }
        }
        counters.inEventsNanos.add(helping);
        counters.waitingNanos.add(now - start - helping);
    }

    private static void runStepsUntil(BackgroundJob job, CompletableFuture<?> needed) {
        boolean working = true;
        while (working && !needed.isDone()) {
            working = job.runStep();
        }
    }

    private boolean hasUrgentStep() {
        BackgroundJob job = urgent;
        return job != null && job.hasUnclaimedStep();
    }

    private void finishUrgent() {
        BackgroundJob job = urgent;
        while (job != null && job.runStep()) {
            job = urgent;
        }
    }

    private static void finish(BackgroundJob job) {
        boolean working = true;
        while (working) {
            working = job.runStep();
        }
    }

    private @Nullable BackgroundJob takeGuess() {
        if (!hasGuesses) {
            return null;
        }
        lockGuesses();
        try {
            BackgroundJob job = guesses.poll();
            while (job != null && (!job.hasUnclaimedStep() || isUpset(job))) {
                job = guesses.poll();
            }
            if (job != null) {
                taken[nextTaken] = job;
                nextTaken = (nextTaken + 1) % RECENT_GUESSES;
            }
            return job;
        } finally {
            unlockGuesses();
        }
    }

    /** On a busy channel half of the guesses are wrong, and working on them would take the time of the right ones. */
    private boolean isUpset(BackgroundJob job) {
        for (BackgroundJob earlier : taken) {
            if (earlier != null && earlier.upsets(job)) {
                return true;
            }
        }
        return false;
    }

    private void lockGuesses() {
        for (int polls = 1; !guessesAreLocked.compareAndSet(false, true); polls++) {
            workers.pause(polls);
        }
    }

    private void unlockGuesses() {
        hasGuesses = !guesses.isEmpty();
        guessesAreLocked.setRelease(false);
    }
}
