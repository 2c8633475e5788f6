package org.venule.strategies.unison;

import java.util.Arrays;
import org.venule.core.units.Time;

/**
 * Finds how far a round may go: to the earliest time at which any pending event can reach another partition. That is
 * Unison's equation 2, with the model's promises added to the links' lookahead. A partition reports only when it has
 * run, so the search reads two flat arrays.
 */
final class Window {
    private static final long HAS_MAIL = Long.MIN_VALUE;

    private final long[] firstTimes;
    private final long[] earliestEffects;
    private long earliestEffectOfMail = Time.NEVER;
    private long end;

    Window(int partitions) {
        firstTimes = new long[partitions];
        earliestEffects = new long[partitions];
        Arrays.fill(firstTimes, Time.NEVER);
        Arrays.fill(earliestEffects, Time.NEVER);
    }

    /** Called by the thread that has just run {@code partition}. */
    void report(int partition, long firstTime, long earliestEffect) {
        firstTimes[partition] = firstTime;
        earliestEffects[partition] = earliestEffect;
    }

    /** Tells, between two rounds, that {@code partition} has mail. It takes part in the next round to fetch it. */
    void noteMail(int partition, long earliestEffect) {
        firstTimes[partition] = HAS_MAIL;
        earliestEffectOfMail = Math.min(earliestEffectOfMail, earliestEffect);
    }

    /** The earliest time at which a pending event or mail can reach another partition, or {@code Time.NEVER}. */
    long earliestEffect() {
        long earliest = earliestEffectOfMail;
        for (long effect : earliestEffects) {
            earliest = Math.min(earliest, effect);
        }
        return earliest;
    }

    /** Begins a round that runs the events before {@code time}, which is no later than {@link #earliestEffect}. */
    void openUntil(long time) {
        end = time;
        earliestEffectOfMail = Time.NEVER;
    }

    long end() {
        return end;
    }

    boolean hasWork(int partition) {
        return firstTimes[partition] < end;
    }

    boolean hasMail(int partition) {
        return firstTimes[partition] == HAS_MAIL;
    }
}
