package org.venule.core.kernel;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.venule.core.event.Unit;
import org.venule.core.failure.RunException;
import org.venule.core.units.Time;

/**
 * What all kernels of one process share: units, links, global events, input from outside and failures. A subclass runs
 * the events of units between two global events. The units are {@link KernelUnit}s.
 */
public abstract class LocalKernel implements Kernel {
    private record GlobalEvent(long time, long sequence, Runnable action) {}

    protected final UnitTable units = new UnitTable();

    private final PriorityQueue<GlobalEvent> globalEvents =
            new PriorityQueue<>(Comparator.comparingLong(GlobalEvent::time).thenComparingLong(GlobalEvent::sequence));
    private final Queue<Runnable> inputs = new ConcurrentLinkedQueue<>();
    private long now;
    private long nextSequence;

    /** No pending event of a unit is earlier than this; {@code Time.NEVER} if there is none. */
    public abstract long firstEventTime();

    /** Runs all events of units before {@code limit}, and returns when none of them is running any more. */
    protected abstract void runUnitsBefore(long limit);

    /** Calls {@link Dispatcher#enterGlobal} on each dispatcher to which a unit is or will be attached. */
    protected abstract void enterGlobal(long time);

    /** The dispatcher to which the new unit {@code id} is attached at first. */
    protected abstract Dispatcher dispatcherOfNewUnit(int id);

    @Override
    public final long now() {
        return now;
    }

    @Override
    public final Unit addUnit(String name) {
        requireGlobal("add a unit");
        KernelUnit unit = units.add(name, dispatcherOfNewUnit(units.size()));
        units.changes++;
        return unit;
    }

    @Override
    public final void removeUnit(Unit unit) {
        requireGlobal("remove a unit");
        units.remove(present(unit));
        units.changes++;
    }

    @Override
    public final void link(Unit from, Unit to, long delay) {
        linksOf(from, delay).add(to.id(), delay);
        units.changes++;
    }

    @Override
    public final void linkToAll(Unit from, long delay) {
        linksOf(from, delay).addToAll(delay);
        units.changes++;
    }

    @Override
    public final void scheduleGlobal(long time, Runnable action) {
        requireGlobal("schedule a global event");
        if (time < now) {
            throw new RunException("a global event is scheduled for " + Time.format(time) + " s, in the past");
        }
        globalEvents.add(new GlobalEvent(time, nextSequence++, action));
    }

    @Override
    public final void submit(Runnable input) {
        inputs.add(input);
    }

    @Override
    public final void advanceTo(long time) {
        for (Runnable input = inputs.poll(); input != null; input = inputs.poll()) {
            scheduleGlobal(now, input);
        }
        for (GlobalEvent next = globalEvents.peek(); next != null && next.time() < time; next = globalEvents.peek()) {
            moveTo(next.time());
            globalEvents.remove().action().run();
        }
        moveTo(time);
    }

    @Override
    public long fingerprint() {
        return units.fingerprint();
    }

    /**
     * Gives up the running events, whose threads will never go on, and sets all clocks to the latest of them. The
     * caller may then touch the units as a global event would, but the kernel cannot advance again.
     */
    public final void abandonEvents() {
        if (units.areRunning) {
            units.areRunning = false;
            now = units.present().stream().mapToLong(KernelUnit::now).reduce(now, Math::max);
            units.present().forEach(unit -> unit.enterGlobal(now));
        }
    }

    private void moveTo(long time) {
        while (now < time) {
            // In growing pieces, so that a failure is noticed though other units would run for ever.
            runUnitsUntil(Math.min(time, 2 * Math.min(now, Time.NEVER / 2) + Time.SECOND));
            EventFailure failure = units.firstFailure();
            if (failure != null) {
                if (!globalEvents.isEmpty()) {
                    runUnitsUntil(globalEvents.element().time());
                }
                failure.rethrow();
            }
        }
    }

    private void runUnitsUntil(long time) {
        units.areRunning = true;
        try {
            runUnitsBefore(time);
        } finally {
            units.areRunning = false;
        }
        now = time;
        enterGlobal(time);
    }

    private OutgoingLinks linksOf(Unit unit, long delay) {
        requireGlobal("declare a link");
        if (delay < 0) {
            throw new RunException(unit.name() + " declares a link with a negative delay");
        }
        return present(unit).links();
    }

    private KernelUnit present(Unit unit) {
        KernelUnit present = units.get(unit.id());
        if (present == null) {
            throw new RunException(unit.name() + " has been removed");
        }
        return present;
    }

    private void requireGlobal(String what) {
        if (units.areRunning) {
            throw new RunException("the event of a unit breaks a rule of the kernel: only a global event may " + what);
        }
    }
}
