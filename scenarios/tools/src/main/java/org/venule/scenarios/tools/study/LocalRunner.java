package org.venule.scenarios.tools.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;
import org.venule.core.failure.RunException;
import org.venule.scenarios.run.execution.Interruption;

/**
 * Makes runs on this machine's cores, once. Workers live for the whole study and make several runs at a time, because
 * starting a JVM and compiling the simulator costs more than a short run. A run whose worker dies is tried again in a
 * process of its own, so a run that crashes the JVM or fills the heap takes no other with it.
 */
final class LocalRunner {
    /** Runs in one worker share its compiled code, but also wait for each other's garbage. */
    private static final int RUNS_A_WORKER = 4;

    private static final double MEMORY_PERCENT_OF_ONE = 50;
    private static final double MEMORY_PERCENT_OF_ALL = 75;
    private static final long POLL_MILLIS = 50;

    private final StudyFolder folder;
    private final Interruption interruption;
    private final Queue<Integer> waiting;
    private final int jobCount;
    private final int workerCount;
    private final Map<Integer, WorkerProcess> shared = new HashMap<>();
    private final List<WorkerProcess> started = new ArrayList<>();
    private boolean stopped;

    LocalRunner(StudyFolder folder, List<Integer> runs, int jobs, Interruption interruption) {
        this.folder = folder;
        this.interruption = interruption;
        waiting = new ConcurrentLinkedQueue<>(runs);
        jobCount = Math.min(jobs, runs.size());
        workerCount = (jobCount + RUNS_A_WORKER - 1) / RUNS_A_WORKER;
    }

    /** Returns when all runs have ended or on an interruption. The listener is told of each end, on any thread. */
    void run(IntConsumer listener) throws InterruptedException {
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            List<Future<?>> working = new ArrayList<>();
            for (int job = 0; job < jobCount; job++) {
                int worker = job % workerCount;
                working.add(threads.submit(() -> {
                    for (Integer run = waiting.poll(); run != null && make(run, worker); run = waiting.poll()) {
                        listener.accept(run);
                    }
                    return worker;
                }));
            }
            for (Future<?> job : working) {
                await(job);
            }
        } finally {
            threads.shutdownNow();
            stop().forEach(WorkerProcess::close);
        }
    }

    private void await(Future<?> job) throws InterruptedException {
        while (!interruption.isRequested()) {
            try {
                job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                return;
            } catch (TimeoutException stillWorking) {
                // Time to look for an interruption.
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException known
                        ? known
                        : new RunException("the study cannot go on: " + e.getCause());
            }
        }
    }

    /** False if the study has been interrupted. Ctrl-C reaches the workers too, whose end is then no failure. */
    private boolean make(int run, int worker) throws InterruptedException {
        if (!sharedWorker(worker).make(run) && !interruption.explainsFailure()) {
            try (WorkerProcess own = start(MEMORY_PERCENT_OF_ONE)) {
                // A run that ends its process itself has noted why.
                if (!own.make(run)
                        && !interruption.explainsFailure()
                        && folder.run(run).failure().isEmpty()) {
                    folder.run(run).fail(own.causeOfExit());
                }
            }
        }
        return !interruption.isRequested();
    }

    private synchronized WorkerProcess sharedWorker(int number) throws InterruptedException {
        WorkerProcess worker = shared.get(number);
        if (worker == null || worker.hasExited()) {
            worker = start(Math.min(MEMORY_PERCENT_OF_ONE, MEMORY_PERCENT_OF_ALL / workerCount));
            shared.put(number, worker);
        }
        return worker;
    }

    private synchronized WorkerProcess start(double memoryPercent) throws InterruptedException {
        if (stopped) {
            throw new InterruptedException();
        }
        WorkerProcess worker = new WorkerProcess(folder, memoryPercent);
        started.add(worker);
        return worker;
    }

    private synchronized List<WorkerProcess> stop() {
        stopped = true;
        return List.copyOf(started);
    }
}
