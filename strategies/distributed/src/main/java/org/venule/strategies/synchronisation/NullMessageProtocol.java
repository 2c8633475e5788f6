package org.venule.strategies.synchronisation;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.venule.core.units.Time;
import org.venule.strategies.partition.LogicalProcess;

/**
 * The algorithm of Chandy, Misra and Bryant. A process promises each neighbour its earliest output time: the earliest
 * time at which it may still run an event, plus the lookahead. It runs the events before its earliest input time, the
 * least promise that it has been given. A promise rides along with events; it goes alone, as a null message, when it
 * has grown by the laziness, and always before the process waits, which rules out a deadlock.
 */
final class NullMessageProtocol extends Protocol {
    private final double laziness;
    private final LongConsumer recorder;
    private long[] earliestOutputs = {};

    NullMessageProtocol(double laziness, LongConsumer recorder) {
        if (!(laziness >= 0 && laziness <= 1)) {
            throw new IllegalArgumentException("the laziness must be from 0 to 1, not " + laziness);
        }
        this.laziness = laziness;
        this.recorder = recorder;
    }

    @Override
    void start(LogicalProcess process) {
        super.start(process);
        earliestOutputs = new long[earliestInputs.length];
        Arrays.setAll(earliestOutputs, process::lookaheadTo);
    }

    @Override
    void runBefore(LogicalProcess process, long limit) {
        long leastLookahead =
                Arrays.stream(process.peers).mapToLong(process::lookaheadTo).reduce(Time.NEVER, Math::min);
        long step = leastLookahead == Time.NEVER ? Time.NEVER : slack(leastLookahead);
        while (process.now() < limit) {
            if (earliestInput(limit) - process.now() < step) {
                process.poll();
            }
            long safe = earliestInput(limit);
            if (safe > process.now()) {
                process.runSlice(safe, step);
                promise(process, limit, process.now() == limit);
            } else {
                promise(process, limit, true);
                // Flushing may have taken the promise for which this process would wait.
                if (earliestInput(limit) == safe) {
                    process.await(Long.MAX_VALUE);
                }
            }
        }
    }

    private long slack(long lookahead) {
        return Math.max(1, (long) (laziness * lookahead));
    }

    private void promise(LogicalProcess process, long limit, boolean urgent) {
        long earliestEvent = Math.min(process.firstEventTime(), earliestInput(limit));
        for (int peer : process.peers) {
            long lookahead = process.lookaheadTo(peer);
            long earliestOutput = Math.min(Time.NEVER, earliestEvent + lookahead);
            long gain = earliestOutput - earliestOutputs[peer];
            boolean ridesAlong = process.hasNewsFor(peer);
            if (gain > 0 && (ridesAlong || urgent || gain >= slack(lookahead))) {
                controlMessages += ridesAlong ? 0 : 1;
                earliestOutputs[peer] = earliestOutput;
                process.promise(peer, earliestOutput);
            }
        }
        process.flush();
    }

    @Override
    public void eventCame(long time) {
        recorder.accept(time);
    }
}
