package org.venule.core.mac;

import org.jspecify.annotations.Nullable;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.radio.Packet;
import org.venule.core.units.Time;

/**
 * Guesses when the node's next frame will go on air, so that its attenuation can start early. It only reads the MAC,
 * and its timer schedules nothing, so a wrong guess costs work and changes no result.
 */
final class SendForecast {
    /** How many of the whole network's frames ahead a guess is made. More keep more threads busy but go wrong more. */
    private static final int FRAMES_AHEAD = 8;

    private static final long LONGEST_LEAD = 1100 * Time.MICROSECOND;
    /** An event cannot take back its work, so on a channel that is busier than this it does not guess. */
    private static final double QUIET_CHANNEL = 0.1;

    private final Unit unit;
    private final Radio radio;
    private final ChannelAccess access;
    private final double defaultPowerMw;
    private final Foresight foresight;
    private final Timer alert;
    private @Nullable Packet announced;
    private long announcedFor;
    private boolean announcedIsNear;

    SendForecast(Unit unit, Radio radio, ChannelAccess access, double defaultPowerMw) {
        this.unit = unit;
        this.radio = radio;
        this.access = access;
        this.defaultPowerMw = defaultPowerMw;
        foresight = radio.foresight();
        alert = unit.timer(Time.NEVER, this::comeNear);
    }

    /** Notes that a packet like this one is likely to be queued at {@code time}. */
    void announce(Packet likely, long time) {
        long now = unit.now();
        if (foresight == Foresight.NONE || (announcedFor > now && announcedFor < time)) {
            return;
        }
        long frameGap = (time - now) / Math.max(1, radio.population());
        long lead = Long.highestOneBit(Math.max(1, Math.min(LONGEST_LEAD / FRAMES_AHEAD, frameGap)) * FRAMES_AHEAD);
        // On a common grid, the alerts of several nodes fall into one round of a parallel kernel.
        long alertTime = time - time % lead - lead;
        announced = likely;
        announcedFor = time;
        announcedIsNear = false;
        if (alertTime > now) {
            alert.scheduleAt(alertTime, foresight == Foresight.IN_EVENT ? lead : 0);
        }
    }

    /** To be called when the channel or a queue has changed. */
    void revise() {
        if (foresight == Foresight.BACKGROUND) {
            guess();
        }
    }

    private void comeNear() {
        announcedIsNear = true;
        if (foresight == Foresight.BACKGROUND || access.lastBusyRatio() < QUIET_CHANNEL) {
            guess();
        }
    }

    private void guess() {
        long now = unit.now();
        long idleSince = access.isIdle() ? access.idleSince() : Math.max(now, radio.occupiedUntil());
        EdcaQueue next = access.active().nextToSend(idleSince, now);
        if (next != null) {
            expect(next.entries.element().packet(), next.accessTime(idleSince, now));
        } else if (announcedIsNear
                && announced != null
                && announcedFor > now
                && access.edcaOf(announced) == access.active()) {
            EdcaQueue queue = access.active().queueOf(announced);
            boolean willBackOff = announcedFor < idleSince && queue.backoffSlots == 0;
            int slots = willBackOff ? access.active().peekBackoff(queue) : queue.backoffSlots;
            expect(announced, queue.category.accessTime(idleSince, slots, announcedFor));
        }
    }

    private void expect(Packet packet, long accessTime) {
        if (accessTime < access.intervalEnd()) {
            radio.expect(accessTime + Radio.TURNAROUND, access.channel(), packet.powerMwOr(defaultPowerMw));
        }
    }
}
