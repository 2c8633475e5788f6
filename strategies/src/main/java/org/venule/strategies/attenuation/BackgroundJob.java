package org.venule.strategies.attenuation;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.venule.phy.medium.Attenuation;
import org.venule.phy.medium.ParallelStrategy;

/**
 * One frame's attenuation as a series of steps that any thread may claim: first preparing, then the tasks in order of
 * arrival. Each step has a future. A thread that needs one runs steps that nobody has started, and waits only for
 * those that are running elsewhere.
 */
final class BackgroundJob implements ParallelStrategy.Job {
    /** The future of one task. */
    private static final class Task extends CompletableFuture<Boolean> {}

    private static final int UNTOUCHED = -2;
    private static final int PREPARING = -1;
    private static final Task[] NO_TASKS = {};

    private final Attenuation attenuation;
    private final Division division;
    private final JobBoard board;
    private final Task preparation = new Task();
    /** {@link #UNTOUCHED}, {@link #PREPARING}, or the first task that nobody has claimed. */
    private final AtomicInteger nextStep = new AtomicInteger(UNTOUCHED);

    private volatile boolean abandoned;
    // Both are written before the preparation completes, and read after it.
    private Task[] tasks = NO_TASKS;
    private int candidates;
    /** A number of tasks from the first that are known to be complete. */
    private volatile int completeTasks;

    BackgroundJob(Attenuation attenuation, Division division, JobBoard board) {
        this.attenuation = attenuation;
        this.division = division;
        this.board = board;
    }

    long time() {
        return attenuation.time();
    }

    /** Claims and runs the next step, and tells whether there was one. It throws nothing; the futures hold failures. */
    boolean runStep() {
        while (true) {
            int step = nextStep.get();
            if (!isClaimable(step)) {
                return false;
            }
            if (nextStep.compareAndSet(step, step + 1)) {
                run(step);
                return true;
            }
        }
    }

    boolean hasUnclaimedStep() {
        return isClaimable(nextStep.get());
    }

    private boolean isClaimable(int step) {
        return !abandoned && (step == UNTOUCHED || (step != PREPARING && step < tasks.length));
    }

    private void run(int step) {
        try {
            if (step == UNTOUCHED) {
                prepare();
            } else {
                attenuation.evaluate(division.startOf(step, candidates), division.startOf(step + 1, candidates));
                tasks[step].complete(true);
            }
        } catch (RuntimeException | Error e) {
            (step == UNTOUCHED ? preparation : tasks[step]).completeExceptionally(e);
        }
    }

    private void prepare() {
        candidates = attenuation.prepare();
        Task[] futures = new Task[candidates == 0 ? 0 : division.taskOf(candidates - 1) + 1];
        for (int task = 0; task < futures.length; task++) {
            futures[task] = new Task();
        }
        tasks = futures;
        nextStep.set(0);
        preparation.complete(true);
    }

    @Override
    public void demand() {
        boolean early = nextStep.get() != UNTOUCHED;
        await(preparation);
        if (hasUnclaimedStep()) {
            board.postUrgent(this);
        }
        board.meters().countFrame(candidates, early);
    }

    @Override
    public int awaitEvaluated(int candidate) {
        int needed = division.taskOf(candidate);
        int complete = completeTasks;
        for (; complete <= needed || (complete < tasks.length && succeeded(tasks[complete])); complete++) {
            await(tasks[complete]);
        }
        completeTasks = complete;
        return division.startOf(complete, candidates);
    }

    @Override
    public void abandon() {
        abandoned = true;
    }

    private static boolean succeeded(Task task) {
        return task.isDone() && !task.isCompletedExceptionally();
    }

    private void await(Task task) {
        if (!task.isDone()) {
            board.workUntilDone(this, task);
        }
        try {
            task.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
