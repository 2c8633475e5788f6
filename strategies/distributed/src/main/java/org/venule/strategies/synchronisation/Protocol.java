package org.venule.strategies.synchronisation;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import org.venule.strategies.partition.LogicalProcess;

/** How the processes of a run keep in step. All use the same kind, and an instance serves one kernel. */
public abstract sealed class Protocol implements LogicalProcess.Listener
        permits NullMessageProtocol, IdealProtocol, WindowProtocol {
    /** How many messages this process has sent only to synchronise. */
    long controlMessages;
    /** For each process, the time before which nothing more will come from it. */
    long[] earliestInputs = {};

    /**
     * The null message algorithm.
     *
     * @param laziness from 0 to 1: by what share of the lookahead a promise must grow to be sent for its own sake
     */
    public static Protocol nullMessages(double laziness) {
        return new NullMessageProtocol(laziness, time -> {});
    }

    /** Null messages, and a record in {@code trace} when events come, eight bytes for each. */
    public static Protocol recording(double laziness, LongList trace) {
        return new NullMessageProtocol(laziness, trace::add);
    }

    /** The ideal simulation protocol. It repeats the run in which this process has recorded {@code trace}. */
    public static Protocol ideal(LongList trace) {
        return new IdealProtocol(trace);
    }

    /** Windows that all processes agree on. Around Unison as the local kernel, this is its hybrid mode. */
    public static Protocol windows() {
        return new WindowProtocol();
    }

    /** Called once, when the model has been built. */
    void start(LogicalProcess process) {
        earliestInputs = new long[process.peers.length + 1];
        Arrays.setAll(earliestInputs, process::lookaheadFrom);
    }

    /** The least of the earliest input times, or {@code limit} if that is earlier. */
    final long earliestInput(long limit) {
        long earliest = limit;
        for (long input : earliestInputs) {
            earliest = Math.min(earliest, input);
        }
        return earliest;
    }

    @Override
    public void eventCame(long time) {}

    @Override
    public final void promiseCame(int peer, long time) {
        earliestInputs[peer] = time;
    }

    /** Runs this process's events before {@code limit}, while the others do the same. */
    abstract void runBefore(LogicalProcess process, long limit);
}
