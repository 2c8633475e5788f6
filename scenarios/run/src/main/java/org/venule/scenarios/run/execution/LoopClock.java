package org.venule.scenarios.run.execution;

import org.venule.core.mobility.Traffic;
import org.venule.core.node.SimulatedNode;
import org.venule.phy.medium.FateStream;
import org.venule.phy.propagation.Snapshot;
import org.venule.scenarios.run.assembly.RunObserver;

/** Times the event loop, from the start of the first mobility step's first node. */
final class LoopClock implements RunObserver {
    private final long madeAt = System.nanoTime();
    private boolean armed;
    private boolean started;
    private long startedAt;
    private long readAt;

    /** The next event is the first mobility step. */
    void arm() {
        armed = true;
    }

    @Override
    public void starting(SimulatedNode node, FateStream fates) {
        start();
    }

    @Override
    public void stepped(Traffic traffic, Snapshot snapshot) {
        start();
    }

    /** Notes that the loop has run until now. */
    void read() {
        readAt = System.nanoTime();
    }

    boolean hasStarted() {
        return started;
    }

    double loopSeconds() {
        return started ? (readAt - startedAt) / 1e9 : 0;
    }

    /** From the making of this clock. */
    double startupSeconds() {
        return ((started ? startedAt : readAt) - madeAt) / 1e9;
    }

    double ageSeconds() {
        return (System.nanoTime() - madeAt) / 1e9;
    }

    private void start() {
        if (armed && !started) {
            started = true;
            startedAt = System.nanoTime();
        }
    }
}
