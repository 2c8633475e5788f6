package org.venule.core.kernel;

/** Runs all events on the calling thread in the order of their keys. Every other kernel must give its results. */
public final class SequentialKernel extends SingleQueueKernel {
    @Override
    protected void runUnitsBefore(long limit) {
        long start = System.nanoTime();
        dispatcher.runBefore(queue, limit);
        processingNanos += System.nanoTime() - start;
    }
}
