package org.venule.strategies.attenuation;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.venule.phy.medium.Attenuation;

/**
 * One frame's attenuation as a series of steps that any thread may claim: first preparing, then the tasks in order of
 * arrival. Each step has a future. A thread that needs one runs steps that nobody has started, and waits only for
 * those that are running elsewhere.
 */
final class BackgroundJob extends AttenuationJob {
    /** The future of one task. */
    private static final class Task extends CompletableFuture<Boolean> {}

    private static final int UNTOUCHED = -2;
    private static final int PREPARING = -1;
    private static final Task[] NO_TASKS = {};

    private final TaskSplit split;
    private final JobQueue queue;
    private final Task preparation = new Task();
    /** {@link #UNTOUCHED}, {@link #PREPARING}, or the first task that nobody has claimed. */
    private final AtomicInteger nextStep = new AtomicInteger(UNTOUCHED);

    private volatile boolean abandoned;
    private volatile @Nullable OutOfMemoryError breakdown;
    /** Written before the preparation completes, and read after it. */
    private Task[] tasks = NO_TASKS;
    /** A number of tasks from the first that are known to be complete. */
    private volatile int completeTasks;

    BackgroundJob(Attenuation attenuation, TaskSplit split, JobQueue queue) {
        super(attenuation);
        this.split = split;
        this.queue = queue;
    }

    long time() {
        return attenuation.time();
    }

    /** Claims and runs the next step, and tells whether there was one. It throws nothing. */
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

    /** See {@link Attenuation#upsets}. */
    boolean upsets(BackgroundJob later) {
        return !abandoned
                && preparation.isDone()
                && tasks.length > 0
                && tasks[tasks.length - 1].isDone()
                && attenuation.upsets(later.attenuation);
    }

    private boolean isClaimable(int step) {
        return !abandoned && (step == UNTOUCHED || (step != PREPARING && step < tasks.length));
    }

    /** The step completes even on a full heap, or the sender would wait for ever. */
    private void run(int step) {
        try {
            if (step == UNTOUCHED) {
                prepareTasks();
            } else {
                evaluate(split.startOf(step, candidates), split.startOf(step + 1, candidates));
            }
        } catch (OutOfMemoryError error) {
            breakdown = error;
        }
        (step == UNTOUCHED ? preparation : tasks[step]).complete(true);
    }

    private void prepareTasks() {
        prepare();
        Task[] futures = new Task[candidates == 0 ? 0 : split.taskOf(candidates - 1) + 1];
        Arrays.setAll(futures, task -> new Task());
        tasks = futures;
        nextStep.set(0);
    }

    @Override
    public void demand() {
        boolean early = nextStep.get() != UNTOUCHED;
        await(preparation);
        checkUpTo(PREPARATION, 0);
        if (hasUnclaimedStep()) {
            queue.addUrgent(this);
        }
        queue.counters().countFrame(candidates, early);
    }

    @Override
    public int awaitEvaluated(int candidate) {
        int needed = split.taskOf(candidate);
        int complete = completeTasks;
        for (; complete <= needed || (complete < tasks.length && tasks[complete].isDone()); complete++) {
            await(tasks[complete]);
        }
        completeTasks = complete;
        return checkUpTo(candidate, split.startOf(complete, candidates));
    }

    @Override
    public void abandon() {
        abandoned = true;
    }

    private void await(Task task) {
        if (!task.isDone()) {
            queue.workUntilDone(this, task);
        }
        OutOfMemoryError error = breakdown;
        if (error != null) {
            throw error;
        }
    }
}
