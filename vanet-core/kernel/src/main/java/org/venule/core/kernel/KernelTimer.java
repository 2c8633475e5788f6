package org.venule.core.kernel;

import org.jspecify.annotations.Nullable;
import org.venule.core.event.CopyTimer;
import org.venule.core.event.SentMulticast;
import org.venule.core.event.Timer;
import org.venule.core.units.Time;

/** The kernel's side of a {@link Timer} or a {@link CopyTimer}. */
final class KernelTimer implements Timer, CopyTimer {
    private final KernelUnit unit;
    private final long lookahead;
    private final Runnable action;
    private @Nullable TimerEvent pending;

    KernelTimer(KernelUnit unit, long lookahead, Runnable action) {
        this.unit = unit;
        this.lookahead = lookahead;
        this.action = action;
    }

    @Override
    public void scheduleAt(long time) {
        scheduleAt(time, 0);
    }

    @Override
    public void scheduleAt(long time, long duration) {
        cancel();
        pending = unit.schedule(this, time, duration, lookahead);
    }

    @Override
    public void scheduleAt(long time, SentMulticast multicast, int copy) {
        TimerEvent same = pending;
        if (same == null
                || same.time != time
                || same.source != multicast.sender()
                || same.sequence != multicast.sequence()
                || same.copy != copy) {
            cancel();
            pending = unit.schedule(this, time, multicast, copy);
        }
    }

    @Override
    public void cancel() {
        if (pending != null) {
            pending.cancelled = true;
            pending = null;
        }
    }

    @Override
    public boolean isScheduled() {
        return pending != null;
    }

    @Override
    public long time() {
        return pending == null ? Time.NEVER : pending.time;
    }

    void fire() {
        pending = null;
        action.run();
    }
}
