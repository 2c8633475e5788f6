package org.venule.benchmarks.kernels;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.venule.core.kernel.Event;
import org.venule.core.kernel.MulticastCursor;
import org.venule.core.kernel.SingleQueueKernel;
import org.venule.core.kernel.UnitEvent;

/** Runs events in the order of their keys, and gives each with its measured cost to some estimates. */
final class EventTimingKernel extends SingleQueueKernel {

    private final List<HorizonEstimate> estimates;

    EventTimingKernel(List<HorizonEstimate> estimates) {
        this.estimates = estimates;
    }

    @Override
    protected void runUnitsBefore(long limit) {
        while (queue.firstTime() < limit) {
            long time = queue.firstTime();
            long start = System.nanoTime();
            Event event = queue.poll();
            if (event instanceof MulticastCursor cursor) {
                IntArrayList receivers = new IntArrayList();
                cursor.forEachNextReceiver(receivers::add);
                if (dispatcher.runNext(cursor)) {
                    queue.add(cursor);
                }
                // A pass has no duration, so the scheduler runs it itself, once all its receivers are free.
                report(receivers.getInt(0), time, 0, start);
                receivers.forEach(unit -> estimates.forEach(estimate -> estimate.add(unit, time, 0, 0)));
            } else if (event instanceof UnitEvent unitEvent) {
                long duration = dispatcher.durationOf(unitEvent);
                dispatcher.run(unitEvent, duration);
                report(unitEvent.targetId(), time, duration, start);
            }
        }
    }

    private void report(int unit, long time, long duration, long start) {
        long nanos = System.nanoTime() - start;
        for (HorizonEstimate estimate : estimates) {
            estimate.add(unit, time, duration, nanos);
        }
    }
}
