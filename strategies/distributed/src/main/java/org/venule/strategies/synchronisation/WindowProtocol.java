package org.venule.strategies.synchronisation;

import org.venule.core.units.Time;
import org.venule.strategies.partition.LogicalProcess;

/**
 * The synchronisation of Unison's hybrid mode (Bai et al., 2024, section 5.2). After each window the main threads
 * exchange the events between processes and find the earliest of all events; the next window ends one lookahead after
 * it. Inside a window the local kernel has as many rounds as its own, finer partitions need.
 */
final class WindowProtocol extends Protocol {
    @Override
    void runBefore(LogicalProcess process, long limit) {
        while (process.now() < limit) {
            // Senders speak for the events that are on their way, so one exchange serves both purposes.
            long[][] firstTimes = process.gather(Math.min(process.firstEventTime(), process.takeEarliestSent()));
            controlMessages += firstTimes.length - 1;
            long end = limit;
            for (long[] first : firstTimes) {
                end = Math.min(end, first[0] + process.leastLookahead());
            }
            while (process.now() < end) {
                process.runSlice(end, Time.NEVER);
            }
        }
    }
}
