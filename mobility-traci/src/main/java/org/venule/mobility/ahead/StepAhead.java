package org.venule.mobility.ahead;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.venule.core.failure.RunException;
import org.venule.core.mobility.Answer;
import org.venule.core.mobility.Bounds;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Outline;
import org.venule.core.mobility.Question;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.units.Time;

/**
 * Lets a source compute and decode the next steps on a thread of its own, which mostly waits for SUMO. A step cannot be
 * undone, so this serves only runs in which nothing steers or reads the traffic. A failure of the source surfaces at
 * the step that it belongs to.
 */
public final class StepAhead implements Mobility {
    private static final long CLOSE_SECONDS = 2;

    private final Mobility source;
    private final long interval;
    private final long lastTime;
    private final ExecutorService background = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "mobility-ahead");
        thread.setDaemon(true);
        return thread;
    });

    /** The steps from {@link #nextTime} on that have been begun. Each begins when the one before has succeeded. */
    private final List<CompletableFuture<Traffic>> coming = new ArrayList<>();

    private long nextTime;

    /**
     * @param interval the time from each step to the next
     * @param lastTime no step after this time is computed unasked
     */
    public StepAhead(Mobility source, long interval, long lastTime) {
        this.source = source;
        this.interval = interval;
        this.lastTime = lastTime;
    }

    @Override
    public Bounds bounds() {
        return source.bounds();
    }

    @Override
    public List<Outline> outlines() {
        return coming.isEmpty() ? source.outlines() : await(background.submit(source::outlines));
    }

    @Override
    public Traffic step(long time, List<TrafficCommand> commands) {
        if (!commands.isEmpty()) {
            throw new RunException("The command " + commands.get(0) + " came too late for the step to "
                    + Time.format(time) + " s, which was computed in advance because nothing declared that it steers"
                    + " the traffic.\n  Declare before the run that the application steers.");
        }
        if (!coming.isEmpty() && time != nextTime) {
            throw new IllegalArgumentException(
                    "asked for " + Time.format(time) + " s, but the next step is at " + Time.format(nextTime) + " s");
        }
        Traffic traffic = coming.isEmpty() ? source.step(time, commands) : await(coming.remove(0));
        nextTime = time + interval;
        computeAhead(1);
        return traffic;
    }

    /**
     * The steps that are to come, without the first {@code skipped} and without those that begin at the last time or
     * after it. Call it after a step. It completes on another thread, and exceptionally if the source fails.
     */
    public CompletableFuture<List<Traffic>> comingSteps(int skipped, int count) {
        computeAhead(skipped + count);
        List<CompletableFuture<Traffic>> wanted = new ArrayList<>();
        for (int step = skipped;
                step < Math.min(coming.size(), skipped + count) && nextTime + step * interval < lastTime;
                step++) {
            wanted.add(coming.get(step));
        }
        return wanted.isEmpty()
                ? CompletableFuture.completedFuture(List.of())
                : wanted.get(wanted.size() - 1)
                        .thenApplyAsync(
                                last -> wanted.stream()
                                        .map(CompletableFuture::join)
                                        .toList(),
                                background);
    }

    /** The source is a step further than the run, so only the map is the same to both. */
    @Override
    public Answer ask(Question question) {
        if (!question.isAboutMap()) {
            throw new RunException("The query for " + question + " came too late, because nothing declared before the"
                    + " run that it reads the traffic, and so steps are computed in advance.");
        }
        return source.ask(question);
    }

    /** Gives a step under way a moment to finish, so that the source can end in good order. */
    @Override
    public void close() {
        synchronized (this) {
            background.shutdown();
        }
        try {
            background.awaitTermination(CLOSE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        source.close();
    }

    private synchronized void computeAhead(int steps) {
        while (coming.size() < steps && nextTime + coming.size() * interval <= lastTime && !background.isShutdown()) {
            long time = nextTime + coming.size() * interval;
            CompletableFuture<?> before =
                    coming.isEmpty() ? CompletableFuture.completedFuture(null) : coming.get(coming.size() - 1);
            coming.add(before.thenApplyAsync(done -> source.step(time, List.of()), background));
        }
    }

    private static <T> T await(Future<T> result) {
        try {
            return result.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RunException("Interrupted while waiting for the traffic.", e);
        }
    }
}
