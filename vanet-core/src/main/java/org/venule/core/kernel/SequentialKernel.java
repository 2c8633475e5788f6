package org.venule.core.kernel;

/** Runs all events on the calling thread in the order of their keys. Every other kernel must give its results. */
public final class SequentialKernel extends AbstractKernel {
    private final EventQueue queue = new EventQueue();
    private final Dispatcher dispatcher = new Dispatcher(units, new Router() {
        @Override
        public void route(UnitEvent event) {
            queue.add(event);
        }

        @Override
        public void route(MulticastCursor cursor) {
            queue.add(cursor);
        }
    });
    private long processingNanos;

    @Override
    protected void runUnitsBefore(long limit) {
        long start = System.nanoTime();
        dispatcher.runBefore(queue, limit);
        processingNanos += System.nanoTime() - start;
    }

    @Override
    protected void enterGlobal(long time) {
        dispatcher.enterGlobal(time);
    }

    @Override
    protected Dispatcher dispatcherOfNewUnit(int id) {
        return dispatcher;
    }

    @Override
    public KernelProfile profile() {
        return new KernelProfile(dispatcher.events(), processingNanos, 0, 0, 0, 1);
    }

    @Override
    public void close() {}
}
