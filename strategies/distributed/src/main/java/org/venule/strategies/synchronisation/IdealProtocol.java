package org.venule.strategies.synchronisation;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.LongList;
import org.venule.core.failure.RunException;
import org.venule.core.units.Time;
import org.venule.strategies.partition.LogicalProcess;

/**
 * The ideal simulation protocol of Bagrodia and Takai. It knows from an earlier run which events will come, so it waits
 * only for those and needs no null messages. It is the yardstick for protocols that must do without a trace.
 */
final class IdealProtocol extends Protocol {
    /** A waiting process tells this often where it stands, so that a wrong trace cannot hang the run. */
    private static final long NANOS_BETWEEN_POSITIONS = 200_000_000;

    private final long[] expected;
    /** The times of the events that have come ahead of the next expected one. */
    private final LongHeapPriorityQueue early = new LongHeapPriorityQueue();

    private int next;
    private long toldAt = System.nanoTime();

    IdealProtocol(LongList trace) {
        // The order in which the events came depends on chance.
        expected = trace.longStream().sorted().toArray();
    }

    @Override
    void runBefore(LogicalProcess process, long limit) {
        while (process.now() < limit) {
            long safe = Math.min(limit, nextExpected());
            if (safe > process.now()) {
                process.runSlice(safe, process.leastLookahead());
                process.flush();
            } else {
                process.await(NANOS_BETWEEN_POSITIONS);
                if (System.nanoTime() - toldAt >= NANOS_BETWEEN_POSITIONS) {
                    tellPosition(process);
                }
            }
            if (nextExpected() < earliestInput(limit)) {
                throw wrongTrace(nextExpected());
            }
        }
        tellPosition(process);
    }

    private long nextExpected() {
        return next < expected.length ? expected[next] : Time.NEVER;
    }

    private void tellPosition(LogicalProcess process) {
        toldAt = System.nanoTime();
        for (int peer : process.peers) {
            process.promise(peer, Math.min(Time.NEVER, process.now() + process.lookaheadTo(peer)));
        }
        process.flush();
    }

    @Override
    public void eventCame(long time) {
        if (time < nextExpected()) {
            throw wrongTrace(time);
        }
        early.enqueue(time);
        while (!early.isEmpty() && early.firstLong() <= nextExpected()) {
            long first = early.dequeueLong();
            if (first < nextExpected()) {
                throw wrongTrace(first);
            }
            next++;
        }
    }

    private static RunException wrongTrace(long time) {
        return new RunException(
                "the trace of the ideal protocol is of another run: they differ at " + Time.format(time) + " s");
    }
}
