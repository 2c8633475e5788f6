package org.venule.strategies.attenuation;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.venule.phy.medium.Attenuation;

/**
 * Chooses between sync and chunked, and the size of the chunks, from what recent frames have cost. Handing work over
 * pays only if a frame takes much longer than the hand-over, and if attenuation is a fair share of the wall time.
 */
final class AutoStrategy implements Strategy {
    private static final int FRAMES_BETWEEN_CHOICES = 512;
    /** The first frames make the neighbour lists, and are the dearest of a run. */
    private static final int FRAMES_BEFORE_FIRST_CHOICE = 32;

    private static final double LEAST_FRAME_NANOS = 4_000;
    private static final double LEAST_SHARE_OF_WALL_TIME = 0.02;

    /** Up to this load one thread keeps up with a clock, and a free core serves devices, SUMO and the JIT better. */
    private static final double MOST_LOAD_OF_ONE_THREAD = 0.6;
    /** Many times what it costs to move a task's data between two cores. */
    private static final double TASK_NANOS = 15_000;
    /** A frame that is costly mostly in preparing, or only until it is compiled, is no reason for smaller tasks. */
    private static final int LEAST_CHUNK = 32;

    /**
     * A frame that is started early has tasks of this many chunks. Other guesses keep the threads busy then, and two
     * threads that share a frame both index its obstacles.
     */
    private static final int EARLY_CHUNKS = 16;

    private final JobQueue queue;
    private final StrategyCounters counters;
    private final SyncStrategy sync;
    private final Map<String, Long> framesByChoice = new TreeMap<>();
    private volatile Strategy current;
    /** Counts without synchronisation: a lost count only delays the next choice. */
    private int submissions = FRAMES_BETWEEN_CHOICES - FRAMES_BEFORE_FIRST_CHOICE;

    private long lastWallNanos = System.nanoTime();
    private long lastWorkNanos;
    private long lastBackgroundNanos;
    private long idleNanos;
    private long lastFrames;
    private long lastCandidates;

    AutoStrategy(JobQueue queue) {
        this.queue = queue;
        counters = queue.counters();
        sync = new SyncStrategy(counters);
        current = sync;
    }

    @Override
    public Job submit(Attenuation attenuation) {
        return chosen().submit(attenuation);
    }

    @Override
    public Job submitEarly(Attenuation attenuation) {
        Strategy strategy = chosen();
        return strategy == sync ? sync.submit(attenuation) : strategy.submitEarly(attenuation);
    }

    @Override
    public int framesAhead() {
        return queue.framesAhead();
    }

    @Override
    public synchronized void noteIdle(long nanos) {
        idleNanos += nanos;
    }

    @Override
    public synchronized StrategyProfile profile() {
        Map<String, Long> all = new TreeMap<>(framesByChoice);
        all.merge(current.profile().choice(), counters.frames.sum() - lastFrames, Long::sum);
        return counters.profile(
                Collections.max(all.entrySet(), Map.Entry.comparingByValue()).getKey());
    }

    private Strategy chosen() {
        if (++submissions >= FRAMES_BETWEEN_CHOICES) {
            submissions = 0;
            chooseAgain();
        }
        return current;
    }

    private synchronized void chooseAgain() {
        long frames = counters.frames.sum() - lastFrames;
        long candidates = counters.candidates.sum() - lastCandidates;
        long workNanos = counters.inEventsNanos.sum() + counters.inBackgroundNanos.sum() - lastWorkNanos;
        long wallNanos = System.nanoTime() - lastWallNanos;
        framesByChoice.merge(current.profile().choice(), frames, Long::sum);
        long backgroundNanos = counters.inBackgroundNanos.sum() - lastBackgroundNanos;
        boolean isLight = wallNanos - idleNanos + backgroundNanos < wallNanos * MOST_LOAD_OF_ONE_THREAD;
        current = isLight ? sync : choose(frames, candidates, workNanos, wallNanos);
        idleNanos = 0;
        lastBackgroundNanos += backgroundNanos;
        lastFrames += frames;
        lastCandidates += candidates;
        lastWorkNanos += workNanos;
        lastWallNanos += wallNanos;
    }

    private Strategy choose(long frames, long candidates, long workNanos, long wallNanos) {
        if (workNanos <= frames * LEAST_FRAME_NANOS || workNanos < wallNanos * LEAST_SHARE_OF_WALL_TIME) {
            return sync;
        }
        int size = Math.max(leastChunk(candidates, workNanos), (int) (TASK_NANOS * candidates / workNanos));
        int chunk = Integer.highestOneBit(size);
        int early = chunk == 1 ? 1 : (int) Math.min(Integer.MAX_VALUE, (long) EARLY_CHUNKS * chunk);
        return new BackgroundStrategy(new TaskSplit.Chunked(chunk), new TaskSplit.Chunked(early), queue);
    }

    /** Very costly copies, such as those of a user's ray tracer, are worth a task each. */
    private static int leastChunk(long candidates, long workNanos) {
        return workNanos > TASK_NANOS * candidates ? 1 : LEAST_CHUNK;
    }
}
