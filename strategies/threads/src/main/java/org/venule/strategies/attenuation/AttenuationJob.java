package org.venule.strategies.attenuation;

import org.jspecify.annotations.Nullable;
import org.venule.core.failure.RunException;
import org.venule.core.units.Time;
import org.venule.phy.medium.Attenuation;
import org.venule.phy.medium.ParallelStrategy;

/**
 * Runs the stages of an attenuation and keeps what they throw, because the failure of a frame that is never sent must
 * not end the run. A failure belongs to the first candidate that fails on its own, so a run stops at the same copy
 * however the frame was divided into tasks.
 */
abstract class AttenuationJob implements ParallelStrategy.Job {
    /** Stands for preparing where a candidate is expected. It comes before all of them. */
    static final int PREPARATION = -1;

    private record Failure(int candidate, Throwable cause) {}

    final Attenuation attenuation;
    /** Zero until the frame is prepared, and if that has failed. */
    int candidates;

    private volatile @Nullable Failure failure;

    AttenuationJob(Attenuation attenuation) {
        this.attenuation = attenuation;
    }

    final void prepare() {
        try {
            candidates = attenuation.prepare();
        } catch (Throwable cause) {
            fail(PREPARATION, cause);
        }
    }

    final void evaluate(int from, int to) {
        try {
            attenuation.evaluate(from, to);
        } catch (Throwable ofRange) {
            for (int candidate = from; candidate < to; candidate++) {
                try {
                    attenuation.evaluate(candidate, candidate + 1);
                } catch (Throwable cause) {
                    fail(candidate, cause);
                    return;
                }
            }
            fail(from, ofRange);
        }
    }

    /**
     * Throws the first failure if it belongs to {@code needed} or an earlier candidate.
     *
     * @return how many of the first {@code evaluated} candidates come before any failure
     */
    final int checkUpTo(int needed, int evaluated) {
        Failure first = failure;
        if (first == null || needed < first.candidate()) {
            return first == null ? evaluated : Math.min(evaluated, first.candidate());
        }
        if (first.cause() instanceof Error error) {
            throw error;
        }
        if (first.cause() instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        throw new RunException(
                "the attenuation of the frame at " + Time.format(attenuation.time()) + " s fails: " + first.cause(),
                first.cause());
    }

    private synchronized void fail(int candidate, Throwable cause) {
        Failure first = failure;
        if (first == null || candidate < first.candidate()) {
            failure = new Failure(candidate, cause);
        }
    }
}
