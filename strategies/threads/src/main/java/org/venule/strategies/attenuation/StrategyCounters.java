package org.venule.strategies.attenuation;

import java.util.concurrent.atomic.LongAdder;

/** The running figures of a {@link StrategyProfile}. Any thread may add to them. */
final class StrategyCounters {
    final LongAdder frames = new LongAdder();
    final LongAdder earlyFrames = new LongAdder();
    final LongAdder candidates = new LongAdder();
    final LongAdder inEventsNanos = new LongAdder();
    final LongAdder waitingNanos = new LongAdder();
    final LongAdder inBackgroundNanos = new LongAdder();

    void countFrame(int candidateCount, boolean early) {
        frames.increment();
        candidates.add(candidateCount);
        if (early) {
            earlyFrames.increment();
        }
    }

    StrategyProfile profile(String choice) {
        return new StrategyProfile(
                choice,
                frames.sum(),
                earlyFrames.sum(),
                inEventsNanos.sum(),
                waitingNanos.sum(),
                inBackgroundNanos.sum());
    }
}
