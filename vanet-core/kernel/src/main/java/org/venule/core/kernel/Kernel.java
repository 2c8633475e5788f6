package org.venule.core.kernel;

import org.venule.core.event.Simulation;
import org.venule.core.event.Unit;

/** Runs a model. One thread builds the model and advances it; only {@link #submit} may be called from others. */
public interface Kernel extends Simulation, AutoCloseable {
    /**
     * Runs all events before {@code time}, and leaves {@link #now} at it.
     *
     * <p>A unit whose event throws runs no further event. A parallel kernel may have let other units pass that moment,
     * so every kernel runs them on to the next global event, even one after {@code time}, and then throws the failure
     * that comes first in simulated order. So a failed run ends in one state, however it was computed.
     */
    void advanceTo(long time);

    /** Hands in input from outside. It runs as a global event at {@link #now} when the kernel next advances. */
    void submit(Runnable input);

    /** The hash of all that the units, present and removed, have given to {@link Unit#fingerprint}. */
    long fingerprint();

    KernelProfile profile();

    @Override
    void close();
}
