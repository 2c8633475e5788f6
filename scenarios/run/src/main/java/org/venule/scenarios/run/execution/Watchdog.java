package org.venule.scenarios.run.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.RunException;
import org.venule.core.node.RunningCalls;
import org.venule.scenarios.run.assembly.Oversight;

/**
 * Runs a simulation on a thread of its own, and watches it from the calling one, at no cost to an event. It warns of a
 * user's code that does not return. No thread can be stopped from outside, so if the process is to end while the run is
 * stuck, by a signal or by the user's {@code System.exit}, it leaves the run's threads where they are and lets a new
 * one finish the nodes.
 */
final class Watchdog {
    /** Ends a run whose threads have been given up. */
    @FunctionalInterface
    interface Rescue {
        /** @param trafficAnswers false if the run is stuck because SUMO is */
        void finish(boolean trafficAnswers);
    }

    private static final String THREAD_NAME = "venule-run";
    private static final long LOOK_MILLIS = 200;
    private static final int LOOKS_A_SECOND = (int) (TimeUnit.SECONDS.toMillis(1) / LOOK_MILLIS);

    // Counted in looks and not by the clock, so that a process which has been suspended is not taken for stuck.
    private static final int LOOKS_BEFORE_WARNING = 10 * LOOKS_A_SECOND;
    private static final int LOOKS_BEFORE_GIVING_UP_AN_EVENT = 3 * LOOKS_A_SECOND;
    private static final int LOOKS_BEFORE_GIVING_UP_A_FINISH = 10 * LOOKS_A_SECOND;
    private static final int MOST_RESCUES = 4;

    private final Interruption interruption;
    private final Consumer<String> warnings;

    /** Those that have had the run, the present one last. */
    private final List<Thread> threads = new ArrayList<>();

    private final List<Thread> givenUp = new ArrayList<>();
    private volatile @Nullable Oversight run;
    private volatile boolean isFinishing;
    private volatile boolean trafficAnswers = true;
    private volatile @Nullable Throwable thrown;
    private @Nullable RunException failure;
    private @Nullable Thread successor;
    private long progress;
    private long events;
    private int stillLooks;
    private int exitingLooks;
    private boolean hasWarned;

    Watchdog(Interruption interruption, Consumer<String> warnings) {
        this.interruption = interruption;
        this.warnings = warnings;
    }

    /** The run has been opened; or closed, which frees its memory. */
    void watch(@Nullable Oversight opened) {
        run = opened;
    }

    /** The nodes are about to finish, which is worth a longer wait. */
    void beginFinishing() {
        isFinishing = true;
        interruption.beginSaving();
    }

    /**
     * Returns when the simulation or a rescue has, and throws what that throws.
     *
     * @return how the user's code has ended the run, if it has
     */
    Optional<RunException> supervise(Runnable simulation, Rescue rescue) {
        begin(threadFor(simulation));
        boolean wasInterrupted = false;
        while (present().isAlive() && threads.size() <= MOST_RESCUES + 1) {
            try {
                present().join(LOOK_MILLIS);
                look(rescue);
            } catch (InterruptedException e) {
                wasInterrupted = true;
                present().interrupt();
            }
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw failure == null ? exception : failure;
        }
        return Optional.ofNullable(failure);
    }

    private Thread threadFor(Runnable work) {
        Thread thread = new Thread(work, THREAD_NAME);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((ended, cause) -> thrown = cause);
        return thread;
    }

    private void begin(Thread thread) {
        threads.add(thread);
        stillLooks = 0;
        if (threads.size() <= MOST_RESCUES + 1) {
            thread.start();
        }
    }

    private Thread present() {
        return threads.get(threads.size() - 1);
    }

    private void look(Rescue rescue) {
        Oversight seen = run;
        long now = (seen == null ? 0 : seen.progress()) + (isFinishing ? 1 : 0);
        stillLooks = now == progress ? stillLooks + 1 : 0;
        progress = now;
        if (interruption.isProcessEnding()) {
            exitingLooks++;
            boolean hasExited = noteExit();
            if (successor != null) {
                handOverIfQuiet(successor);
            } else if (present().isAlive() && ((hasExited && stillLooks > 0) || isOverdue())) {
                interruption.beginSaving();
                successor = threadFor(() -> rescue.finish(trafficAnswers));
                if (seen != null) {
                    seen.calls().reserveFor(successor);
                    events = seen.events();
                }
            }
        } else if (stillLooks >= LOOKS_BEFORE_WARNING && stillLooks % LOOKS_A_SECOND == 0 && !hasWarned) {
            culprit().ifPresent(this::warn);
        }
    }

    private boolean isOverdue() {
        return exitingLooks > LOOKS_A_SECOND
                && stillLooks >= (isFinishing ? LOOKS_BEFORE_GIVING_UP_A_FINISH : LOOKS_BEFORE_GIVING_UP_AN_EVENT);
    }

    private void warn(String culprit) {
        hasWarned = true;
        warnings.accept("for " + stillLooks / LOOKS_A_SECOND + " s it has been held up by " + culprit
                + ". If that is an endless loop, Ctrl-C saves the results so far.");
    }

    /** Tells whether a thread that the run waits for has called exit. Another run's call only interrupts. */
    private boolean noteExit() {
        boolean isWaitedFor = false;
        for (ThreadStack caller : ThreadStack.exitCallers()) {
            boolean isOwn = ownThreads().anyMatch(caller.thread::equals);
            if (failure == null && (isOwn || !caller.thread.getName().startsWith("venule-"))) {
                failure = new RunException(caller.exitMessage(calls()));
                interruption.noteOwnExit();
            }
            isWaitedFor |= isOwn && !givenUp.contains(caller.thread);
        }
        return isWaitedFor;
    }

    /** The threads that are not stuck run on until they wait for one that is, or are put to sleep. */
    private void handOverIfQuiet(Thread next) {
        Oversight seen = run;
        long before = events;
        events = seen == null ? before : seen.events();
        List<ThreadStack> stacks = ownThreads().map(ThreadStack::new).toList();
        trafficAnswers &= stacks.stream().noneMatch(ThreadStack::waitsForTraffic);
        if (present().isAlive()
                && events == before
                && stacks.stream()
                        .anyMatch(each -> each.isInUsersCode() || each.isPutToSleep() || each.waitsForTraffic())) {
            if (failure == null) {
                failure = culprit()
                        .map(culprit -> new RunException("the run was interrupted while it was held up by " + culprit))
                        .orElse(null);
            }
            ownThreads().forEach(givenUp::add);
            successor = null;
            begin(next);
        }
    }

    private Optional<String> culprit() {
        List<RunningCalls.Call> calls = calls();
        return ownThreads()
                .flatMap(thread -> new ThreadStack(thread).describe(calls).stream())
                .findFirst();
    }

    private List<RunningCalls.Call> calls() {
        Oversight seen = run;
        return seen == null ? List.of() : seen.calls().list();
    }

    private Stream<Thread> ownThreads() {
        Oversight seen = run;
        return Stream.concat(threads.stream(), seen == null ? Stream.empty() : seen.workers().stream());
    }
}
