package org.venule.strategies.unison;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.kernel.Dispatcher;
import org.venule.core.kernel.Event;
import org.venule.core.kernel.EventFailure;
import org.venule.core.kernel.EventQueue;
import org.venule.core.kernel.Router;
import org.venule.core.kernel.UnitEvent;
import org.venule.core.kernel.UnitTable;
import org.venule.core.units.Time;

/** A logical process: some units and their future events. In a round, one thread runs it. */
final class Partition implements Router {
    /** What a partition needs of the thread that runs it. */
    interface Host {
        Outbox outbox();

        void expandedEventStarts();
    }

    private final int index;
    private final Partitioning partitioning;
    private final EventQueue queue = new EventQueue();
    private final Dispatcher dispatcher;
    private final Consumer<Event> publicProcess;
    private @Nullable Host host;

    /** @param publicProcess takes what the units schedule and send from global events */
    Partition(int index, Partitioning partitioning, UnitTable units, Consumer<Event> publicProcess) {
        this.index = index;
        this.partitioning = partitioning;
        this.publicProcess = publicProcess;
        dispatcher = new Dispatcher(units, this);
    }

    Dispatcher dispatcher() {
        return dispatcher;
    }

    EventQueue queue() {
        return queue;
    }

    /** Runs the events within {@code window} and reports to it. Returns the failure of an event, or null. */
    @Nullable
    EventFailure run(Window window, Host thread) {
        host = thread;
        EventFailure failure = dispatcher.runBefore(queue, window.end());
        host = null;
        window.report(index, queue.firstTime(), queue.earliestEffect(partitioning.lookahead(), Time.NEVER));
        return failure;
    }

    @Override
    public void route(Event event) {
        if (host == null) {
            publicProcess.accept(event);
        } else if (staysHere(event)) {
            queue.add(event);
        } else {
            host.outbox().post(event);
        }
    }

    private boolean staysHere(Event event) {
        return event instanceof UnitEvent unitEvent
                ? partitioning.partitionOf()[unitEvent.targetId()] == index
                : partitioning.count() == 1;
    }

    @Override
    public void expandedEventStarts() {
        if (host != null) {
            host.expandedEventStarts();
        }
    }
}
