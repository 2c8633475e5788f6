package org.venule.strategies.attenuation;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.venule.strategies.workers.WorkSource;
import org.venule.strategies.workers.Workers;

/**
 * Where threads find attenuation to do: first the frame that is on air, then the guessed frames, the earliest first.
 * A job that drops off the board is not lost, because whoever needs it runs it.
 */
final class JobBoard implements WorkSource {
    /** Most tasks end within this time, and starting on another frame would hold up the events for much longer. */
    private static final long PATIENCE_NANOS = 1_500;
    /** Bounds the memory of guesses while the workers are busy with something else. */
    private static final int MOST_GUESSES = 1024;

    private final Workers workers;
    private final Meters meters;
    private final PriorityQueue<BackgroundJob> guesses =
            new PriorityQueue<>(Comparator.comparingLong(BackgroundJob::time));
    /** Guards {@link #guesses}. It is held for nanoseconds, far less than a monitor takes to put a thread to sleep. */
    private final AtomicBoolean guessesAreLocked = new AtomicBoolean();

    private volatile boolean hasGuesses;
    private volatile @Nullable BackgroundJob urgent;

    JobBoard(Workers workers, Meters meters) {
        this.workers = workers;
        this.meters = meters;
    }

    Meters meters() {
        return meters;
    }

    void postUrgent(BackgroundJob job) {
        urgent = job;
        workers.wake();
    }

    void postGuess(BackgroundJob job) {
        lockGuesses();
        if (guesses.size() == MOST_GUESSES) {
            guesses.remove();
        }
        guesses.add(job);
        unlockGuesses();
        workers.wake();
    }

    @Override
    public boolean runOne(int thread) {
        if (!hasGuesses && !hasUrgentStep()) {
            return false;
        }
        long start = System.nanoTime();
        finishUrgent();
        BackgroundJob guess = takeGuess();
        while (guess != null && guess.runStep()) {
            finishUrgent();
        }
        meters.inBackgroundNanos.add(System.nanoTime() - start);
        return true;
    }

    /** For a thread that runs events and needs {@code step} of {@code job}. */
    void workUntilDone(BackgroundJob job, CompletableFuture<?> step) {
        long start = System.nanoTime();
        boolean working = true;
        while (working && !step.isDone()) {
            working = job.runStep();
        }
        long workEnd = System.nanoTime();
        meters.inEventsNanos.add(workEnd - start);
        if (!step.isDone()) {
            waitFor(step, workEnd);
        }
    }

    private void waitFor(CompletableFuture<?> step, long start) {
        long helping = 0;
        long now = start;
        for (int polls = 1; !step.isDone(); polls++) {
            BackgroundJob guess = now - start > PATIENCE_NANOS ? takeGuess() : null;
            if (guess == null) {
                workers.pause(polls);
                now = System.nanoTime();
            } else {
                help(guess, step);
                helping -= now;
                now = System.nanoTime();
                helping += now;
            }
        }
        meters.inEventsNanos.add(helping);
        meters.waitingNanos.add(now - start - helping);
    }

    private void help(BackgroundJob guess, CompletableFuture<?> until) {
        boolean working = true;
        while (working && !until.isDone()) {
            working = guess.runStep();
        }
        if (guess.hasUnclaimedStep()) {
            postGuess(guess);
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

    private @Nullable BackgroundJob takeGuess() {
        if (!hasGuesses) {
            return null;
        }
        lockGuesses();
        BackgroundJob job = guesses.poll();
        while (job != null && !job.hasUnclaimedStep()) {
            job = guesses.poll();
        }
        unlockGuesses();
        return job;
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
