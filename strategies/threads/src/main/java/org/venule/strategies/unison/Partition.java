package org.venule.strategies.unison;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.kernel.Dispatcher;
import org.venule.core.kernel.Event;
import org.venule.core.kernel.EventQueue;
import org.venule.core.kernel.Router;
import org.venule.core.kernel.UnitEvent;
import org.venule.core.kernel.UnitTable;
import org.venule.core.units.Time;

/** A logical process: some units and their future events. In a round, one thread runs it. */
final class Partition implements Router {
    final EventQueue queue = new EventQueue();
    final Dispatcher dispatcher;

    private final int index;
    private final Partitioning partitioning;
    private final Consumer<Event> publicProcess;
    private @Nullable ThreadState thread;

    /** @param publicProcess takes what the units schedule and send from global events */
    Partition(int index, Partitioning partitioning, UnitTable units, Consumer<Event> publicProcess) {
        this.index = index;
        this.partitioning = partitioning;
        this.publicProcess = publicProcess;
        dispatcher = new Dispatcher(units, this);
    }

    /** Runs the events within {@code window} and reports to it. */
    void run(Window window, ThreadState runner) {
        thread = runner;
        dispatcher.runBefore(queue, window.end());
        thread = null;
        window.report(index, queue.firstTime(), queue.earliestEffect(partitioning.lookahead, Time.NEVER));
    }

    @Override
    public void route(Event event) {
        if (thread == null) {
            publicProcess.accept(event);
        } else if (staysHere(event)) {
            queue.add(event);
        } else {
            thread.outbox.post(event);
        }
    }

    private boolean staysHere(Event event) {
        return partitioning.count == 1
                || (event instanceof UnitEvent unitEvent && partitioning.partitionOf[unitEvent.targetId()] == index);
    }

    @Override
    public void expandedEventStarts() {
        if (thread != null) {
            thread.onExpandedEvent.run();
        }
    }
}
