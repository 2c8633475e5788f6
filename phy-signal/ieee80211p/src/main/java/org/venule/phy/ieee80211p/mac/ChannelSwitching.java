package org.venule.phy.ieee80211p.mac;

import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.radio.Channel;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;

/** The alternation of control and service intervals (IEEE 1609.4), by one node's slightly late clock. */
final class ChannelSwitching {
    private static final long INTERVAL = 50 * Time.MILLISECOND;
    private static final long GUARD = 4 * Time.MILLISECOND;

    private final Timer timer;
    private Channel serviceChannel;
    private boolean inServiceInterval;
    private long guardEnd;

    /** {@code onSwitch} is called when an interval ends, and must call {@link #beginNextInterval}. */
    ChannelSwitching(Unit unit, MacSettings.Switching settings, RandomStream random, Runnable onSwitch) {
        long now = unit.now();
        serviceChannel = settings.serviceChannel();
        inServiceInterval = now / INTERVAL % 2 == 1;
        guardEnd = now + GUARD;
        timer = unit.timer(GUARD, onSwitch);
        timer.scheduleAt(now - now % INTERVAL + INTERVAL + Math.round(random.nextDouble() * settings.syncOffset()));
    }

    void beginNextInterval(long now) {
        inServiceInterval = !inServiceInterval;
        guardEnd = now + GUARD;
        timer.scheduleAt(now + INTERVAL);
    }

    void setServiceChannel(Channel channel) {
        serviceChannel = channel;
    }

    boolean inServiceInterval() {
        return inServiceInterval;
    }

    Channel channel() {
        return inServiceInterval ? serviceChannel : Channel.CCH;
    }

    long guardEnd() {
        return guardEnd;
    }

    long intervalEnd() {
        return timer.time();
    }
}
