package org.venule.core.node;

import org.jspecify.annotations.Nullable;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.mac.Radio;
import org.venule.core.radio.Packet;

/**
 * An application's timer. One that sent a packet when it last fired will probably do so again, so it tells the MAC
 * when it is due. That lets attenuation start early for any periodic application, without a line of code in it.
 */
final class ApplicationTimer implements Timer {
    private final SimulatedNode node;
    private final Runnable action;
    private final Timer timer;
    private @Nullable Packet lastSent;
    private boolean firing;
    private boolean expanded;

    ApplicationTimer(SimulatedNode node, Unit unit, Runnable action) {
        this.node = node;
        this.action = action;
        timer = unit.timer(Radio.TURNAROUND, this::fire);
    }

    private void fire() {
        if (expanded) {
            node.runExpanded(action);
            return;
        }
        firing = true;
        lastSent = node.sentBy(action);
        firing = false;
        announce();
    }

    @Override
    public void scheduleAt(long time) {
        scheduleAt(time, 0);
    }

    @Override
    public void scheduleAt(long time, long duration) {
        timer.scheduleAt(time, duration);
        expanded = duration > 0;
        if (!firing) {
            announce();
        }
    }

    private void announce() {
        if (lastSent != null && timer.isScheduled()) {
            node.announce(lastSent, timer.time());
        }
    }

    @Override
    public void cancel() {
        timer.cancel();
    }

    @Override
    public boolean isScheduled() {
        return timer.isScheduled();
    }

    @Override
    public long time() {
        return timer.time();
    }
}
