package org.venule.strategies.partition;

import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.venule.core.event.CopyHandler;
import org.venule.core.event.CopyTimer;
import org.venule.core.event.Message;
import org.venule.core.event.MessageHandler;
import org.venule.core.event.Multicast;
import org.venule.core.event.SentMulticast;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.kernel.SequentialKernel;

/**
 * Stands for a unit that another process runs, so that the code that builds a model is the same everywhere. It keeps no
 * handler and no action, which lets the collector free the state that the model has made for the unit.
 */
record RemoteUnit(int id, String name, LongSupplier clock) implements Unit {
    @Override
    public long now() {
        return clock.getAsLong();
    }

    /** The timer of a kernel that never runs. It answers as the real one does while the model is built. */
    @Override
    public Timer timer(long lookahead, Runnable action) {
        return new SequentialKernel().addUnit(name).timer(lookahead, () -> {});
    }

    @Override
    public CopyTimer copyTimer(Runnable action) {
        return new SequentialKernel().addUnit(name).copyTimer(() -> {});
    }

    @Override
    public boolean hasReached(long time, SentMulticast multicast, int copy) {
        throw new IllegalStateException(name + " has no copies in this process");
    }

    @Override
    public boolean isAt(SentMulticast multicast, int copy) {
        return false;
    }

    @Override
    public void onMessage(MessageHandler handler) {}

    @Override
    public void onCopies(Supplier<CopyHandler> handlers) {}

    @Override
    public void send(int target, long delay, Message message) {}

    @Override
    public void multicast(Multicast multicast) {}

    @Override
    public long extendEvent(long moreDuration) {
        throw new IllegalStateException(name + " has no events in this process");
    }

    @Override
    public void fingerprint(long value) {}
}
