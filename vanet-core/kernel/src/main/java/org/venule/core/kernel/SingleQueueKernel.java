package org.venule.core.kernel;

/** A kernel with one future event set, and one dispatcher that feeds it. Only the thread that advances touches them. */
public abstract class SingleQueueKernel extends LocalKernel {
    protected final EventQueue queue = new EventQueue();
    protected final Dispatcher dispatcher = new Dispatcher(units, queue::add);
    protected long processingNanos;

    @Override
    public final long firstEventTime() {
        return queue.firstTime();
    }

    @Override
    protected final void enterGlobal(long time) {
        dispatcher.enterGlobal(time);
    }

    @Override
    protected final Dispatcher dispatcherOfNewUnit(int id) {
        return dispatcher;
    }

    @Override
    public KernelProfile profile() {
        return new KernelProfile(dispatcher.events(), processingNanos, 0, 0, 0, 1);
    }

    @Override
    public final void close() {}
}
