package org.venule.strategies.horizon;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.venule.core.kernel.Dispatcher;
import org.venule.core.kernel.Event;
import org.venule.core.kernel.EventQueue;
import org.venule.core.kernel.Router;
import org.venule.core.kernel.UnitEvent;
import org.venule.core.kernel.UnitTable;

/**
 * An expanded event that the scheduler has given away. The thread that claims it runs it, and what it schedules and
 * sends stays here until the scheduler collects it, so no other thread touches the future event set.
 */
final class OffloadedEvent implements Router {
    final UnitEvent event;
    /** The end of the event as far as the scheduler has taken note of it. It has no output before. */
    long end;

    /** The wall time that it took. */
    long nanos;

    private final long duration;
    private final UnitTable units;
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final List<Event> outputs = new ArrayList<>(2);
    private @Nullable OutOfMemoryError breakdown;
    /** The same as the running event knows it. */
    private volatile long extendedEnd;

    private volatile boolean done;

    OffloadedEvent(UnitEvent event, long duration, UnitTable units) {
        this.event = event;
        end = event.time() + duration;
        extendedEnd = end;
        this.duration = duration;
        this.units = units;
    }

    /** Runs the event unless another thread has claimed it, and tells whether it did. Any thread may call it. */
    boolean tryRun() {
        if (claimed.get() || !claimed.compareAndSet(false, true)) {
            return false;
        }
        long start = System.nanoTime();
        try {
            Dispatcher dispatcher = new Dispatcher(units, this);
            event.target().attachTo(dispatcher);
            dispatcher.run(event, duration);
        } catch (OutOfMemoryError error) {
            breakdown = error;
        } finally {
            nanos = System.nanoTime() - start;
            done = true;
        }
        return true;
    }

    @Override
    public void route(Event output) {
        outputs.add(output);
    }

    /** The barrier cannot pass what the event has put out already. */
    @Override
    public void eventExtended(long newEnd) {
        extendedEnd = outputs.stream().mapToLong(Event::time).reduce(newEnd, Math::min);
    }

    long extendedEnd() {
        return extendedEnd;
    }

    boolean isClaimed() {
        return claimed.get();
    }

    /** Once this holds, the outputs and the time may be read. */
    boolean isDone() {
        return done;
    }

    void addOutputsTo(EventQueue queue) {
        if (breakdown != null) {
            throw breakdown;
        }
        outputs.forEach(queue::add);
    }
}
