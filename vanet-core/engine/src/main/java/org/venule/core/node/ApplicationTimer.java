package org.venule.core.node;

import org.jspecify.annotations.Nullable;
import org.venule.core.event.Message;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.nic.Nic;
import org.venule.core.radio.Packet;

/**
 * A timer of an application or a layer. One that sent a packet when it last fired will probably do so again, so it
 * tells the NIC when it is due. That lets attenuation start early for any periodic application, without a line of code
 * in it.
 *
 * <p>A timer that an application makes as it starts is taken to send a plain broadcast the first time. A radio's first
 * frame makes its neighbour list, and so is the one that is most worth starting early.
 */
final class ApplicationTimer implements Timer {
    private static final Packet PLAIN_BROADCAST = Packet.of(new Message() {}, 0);

    private final NodeContext context;
    private final Runnable action;
    private final Timer timer;
    private @Nullable Packet lastSent;
    private boolean firing;
    private boolean expanded;

    ApplicationTimer(NodeContext context, Unit unit, Runnable action, boolean isMadeAtStart) {
        this.context = context;
        this.action = action;
        timer = unit.timer(Nic.LEAST_DELAY, this::fire);
        lastSent = isMadeAtStart ? PLAIN_BROADCAST : null;
    }

    private void fire() {
        context.node.floods.noteTimerOver();
        if (expanded) {
            context.runExpanded(action);
            return;
        }
        firing = true;
        lastSent = context.sentBy(action);
        firing = false;
        announce();
    }

    @Override
    public void scheduleAt(long time) {
        scheduleAt(time, 0);
    }

    @Override
    public void scheduleAt(long time, long duration) {
        context.requireOwnTurn();
        context.node.floods.noteTimerSet(timer.isScheduled());
        timer.scheduleAt(time, duration);
        expanded = duration > 0;
        if (!firing) {
            announce();
        }
    }

    private void announce() {
        if (lastSent != null && !expanded && timer.isScheduled()) {
            context.announce(lastSent, timer.time());
        }
    }

    @Override
    public void cancel() {
        if (timer.isScheduled()) {
            context.node.floods.noteTimerOver();
            timer.cancel();
        }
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
