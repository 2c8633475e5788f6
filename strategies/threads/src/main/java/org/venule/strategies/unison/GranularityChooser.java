package org.venule.strategies.unison;

import java.util.List;

/**
 * Finds the granularity at which the model runs fastest, by trying. It measures the wall time of an event over epochs
 * of some samples. Now and then another granularity gets one epoch, and stays if it is faster. The more a trial has
 * lost, the later it is repeated, so that trials take a fixed share of the run. One that is clearly
 * slower is broken off.
 */
class GranularityChooser {
    private static final int SAMPLES_IN_EPOCH = 10;
    private static final int SAMPLES_OF_A_CLEAR_LOSS = 4;
    private static final double CLEAR_LOSS = 1.3;
    private static final int EPOCHS_IN_AVERAGE = 4;
    private static final double SHARE_OF_TRIALS = 0.01;
    private static final int LEAST_EPOCHS_BETWEEN_TRIALS = 5;
    /** While the JIT is at work, a result is out of date by the time that the run is this many times as old. */
    private static final int MOST_GROWTH_BETWEEN_TRIALS = 4;

    private final List<Granularity> candidates;
    /** The wall time, as {@link #elapsedNanos} counts it, from which each granularity may be tried. */
    private final long[] dueAt = new long[Granularity.values().length];

    private Granularity best;
    private Granularity current;
    /** The lesser of its last epoch and its average, so that no trial wins because of one slow epoch before it. */
    private double nanosPerEventOfBest;

    private double averageOfBest;
    private long elapsedNanos;
    private int epochs;

    private int samples;
    private long epochNanos;
    private long epochEvents;
    private long slowestNanos;
    private long slowestEvents;

    /** The run begins with the first of the {@code candidates}. */
    GranularityChooser(Granularity... candidates) {
        this.candidates = List.of(candidates);
        best = candidates[0];
        current = best;
    }

    Granularity current() {
        return current;
    }

    /**
     * Takes a sample of the {@link #current} granularity, which may change as a result.
     *
     * @param switchNanos what it costs to partition anew
     */
    void add(long nanos, long events, long switchNanos) {
        epochNanos += nanos;
        epochEvents += events;
        if ((double) nanos * slowestEvents >= (double) slowestNanos * events) {
            slowestNanos = nanos;
            slowestEvents = events;
        }
        // The slowest sample is left out, since it may hold a collection, or the cold caches after a change.
        double nanosPerEvent = (double) (epochNanos - slowestNanos) / Math.max(1, epochEvents - slowestEvents);
        boolean isClearLoss = current != best && nanosPerEvent > CLEAR_LOSS * nanosPerEventOfBest;
        if (++samples >= (isClearLoss ? SAMPLES_OF_A_CLEAR_LOSS : SAMPLES_IN_EPOCH)) {
            elapsedNanos += epochNanos;
            epochs++;
            endEpoch(nanosPerEvent, switchNanos);
            samples = 0;
            epochNanos = 0;
            epochEvents = 0;
            slowestNanos = 0;
            slowestEvents = 0;
        }
    }

    private void endEpoch(double nanosPerEvent, long switchNanos) {
        if (current == best) {
            averageOfBest += (nanosPerEvent - averageOfBest) / Math.min(epochs, EPOCHS_IN_AVERAGE);
            nanosPerEventOfBest = Math.min(nanosPerEvent, averageOfBest);
            current = candidates.stream()
                    .filter(each -> each != best && epochs >= LEAST_EPOCHS_BETWEEN_TRIALS)
                    .filter(each -> dueAt[each.ordinal()] <= elapsedNanos)
                    .findFirst()
                    .orElse(best);
            return;
        }
        // A win may be chance, so the former best is tried again as soon as a change can be afforded.
        boolean wins = nanosPerEvent < nanosPerEventOfBest;
        long wholeEpochNanos = epochNanos * SAMPLES_IN_EPOCH / samples;
        double lostNanos = 2 * switchNanos + (wins ? 0 : wholeEpochNanos * (1 - nanosPerEventOfBest / nanosPerEvent));
        long pause = Math.min((long) (lostNanos / SHARE_OF_TRIALS), MOST_GROWTH_BETWEEN_TRIALS * elapsedNanos);
        dueAt[(wins ? best : current).ordinal()] =
                elapsedNanos + Math.max(pause, LEAST_EPOCHS_BETWEEN_TRIALS * wholeEpochNanos);
        averageOfBest = wins ? nanosPerEvent : averageOfBest;
        best = wins ? current : best;
        current = best;
    }
}
