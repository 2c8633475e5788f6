package org.venule.core.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.CopyHandler;

/** The units of a model by id. It changes only while no event of a unit runs, so any thread may read it in one. */
public final class UnitTable {
    private @Nullable KernelUnit[] units = new KernelUnit[16];
    /** Beside the units, so that a copy reaches its handler without touching its unit. */
    private @Nullable Object[] copyHandlers = new Object[units.length];

    private int size;
    private long fingerprintOfRemoved;
    private @Nullable EventFailure firstFailure;

    /** Whether events of units are being run, and not a global one. */
    boolean areRunning;

    long changes;

    /** Grows whenever a unit is added, removed or linked. */
    public long changes() {
        return changes;
    }

    /** How many ids have been given out. */
    public int size() {
        return size;
    }

    /** The unit, or null if it has been removed. */
    public @Nullable KernelUnit get(int id) {
        return units[id];
    }

    /** The units that have not been removed, in order of id. */
    public List<KernelUnit> present() {
        return Arrays.stream(units, 0, size).filter(Objects::nonNull).toList();
    }

    KernelUnit add(String name, Dispatcher dispatcher) {
        if (size == units.length) {
            units = Arrays.copyOf(units, 2 * size);
            copyHandlers = Arrays.copyOf(copyHandlers, 2 * size);
        }
        KernelUnit unit = new KernelUnit(size, name, this, dispatcher);
        units[size++] = unit;
        return unit;
    }

    void remove(KernelUnit unit) {
        unit.stopped = true;
        units[unit.id()] = null;
        copyHandlers[unit.id()] = null;
        fingerprintOfRemoved += unit.fingerprintTerm();
    }

    /** Stops a unit from within its own event, on any thread. */
    synchronized void fail(int id, EventFailure failure) {
        Objects.requireNonNull(units[id]).stopped = true;
        copyHandlers[id] = null;
        if (firstFailure == null || failure.precedes(firstFailure)) {
            firstFailure = failure;
        }
    }

    @Nullable
    EventFailure firstFailure() {
        return firstFailure;
    }

    @Nullable
    @SuppressWarnings("unchecked")
    Supplier<CopyHandler> copyHandlers(int id) {
        return (Supplier<CopyHandler>) copyHandlers[id];
    }

    /** Unlike a cast, this does not read the supplier. */
    boolean hasCopyHandlers(int id, @Nullable Supplier<CopyHandler> handlers) {
        return copyHandlers[id] == handlers;
    }

    void setCopyHandlers(int id, Supplier<CopyHandler> handlers) {
        copyHandlers[id] = handlers;
    }

    long fingerprint() {
        return fingerprintOfRemoved
                + present().stream().mapToLong(KernelUnit::fingerprintTerm).sum();
    }
}
