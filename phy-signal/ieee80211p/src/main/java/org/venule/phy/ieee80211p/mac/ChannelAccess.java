package org.venule.phy.ieee80211p.mac;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.access.Contention;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.nic.AccessCategory;
import org.venule.core.nic.BusyMeter;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Time;

/**
 * Decides when a node may send: follows the state of the channel, and lets the queues of the current interval contend.
 */
final class ChannelAccess {
    private final Unit unit;
    private final Radio radio;
    private final MacSettings settings;
    private final MacTotals totals;
    private final Consumer<EdcaQueue> onAccess;
    private final Edca control;
    private final Edca service;
    private final @Nullable ChannelSwitching switching;
    private final BusyMeter meter;
    private final Timer accessTimer;
    private MacListener listener = MacListener.NONE;
    private Edca active;
    private boolean idle = true;
    /** When the channel last turned idle; in a guard, when that will end. */
    private long idleSince;

    private long turnedIdleAt;
    private long busySince;

    /** {@code onAccess} must send the first frame of the queue that it is given. */
    ChannelAccess(
            Unit unit,
            Radio radio,
            MacSettings settings,
            RandomStream random,
            Backoffs backoffs,
            MacTotals totals,
            BusyMeter meter,
            Consumer<EdcaQueue> onAccess) {
        this.unit = unit;
        this.radio = radio;
        this.settings = settings;
        this.totals = totals;
        this.meter = meter;
        this.onAccess = onAccess;
        control = new Edca(backoffs, totals);
        MacSettings.Switching alternation = settings.switching();
        service = alternation == null ? control : new Edca(backoffs, totals);
        switching = alternation == null ? null : new ChannelSwitching(unit, alternation, random, this::switchChannel);
        accessTimer = unit.timer(Radio.TURNAROUND, this::access);
        active = switching != null && switching.inServiceInterval() ? service : control;
        idleSince = switching == null ? unit.now() : switching.guardEnd();
        radio.tune(channel());
    }

    void listen(MacListener next) {
        listener = next;
    }

    Channel channel() {
        return switching == null ? Channel.CCH : switching.channel();
    }

    boolean isIdle() {
        return idle;
    }

    long idleSince() {
        return idleSince;
    }

    Edca active() {
        return active;
    }

    Edca edcaOf(Packet packet) {
        return packet.isForServiceChannel() ? service : control;
    }

    Stream<Packet> waiting() {
        return service == control ? control.waiting() : Stream.concat(control.waiting(), service.waiting());
    }

    long intervalEnd() {
        return switching == null ? Time.NEVER : switching.intervalEnd();
    }

    /** Whether a frame contends in the present interval. */
    boolean isContending() {
        return active.hasFrames();
    }

    long busyFor() {
        return idle ? 0 : unit.now() - busySince;
    }

    double busyRatio() {
        meter.measureUntil(unit.now(), !idle);
        return meter.lastRatio();
    }

    /** The ratio as it was last measured. */
    double lastBusyRatio() {
        return meter.lastRatio();
    }

    void setServiceChannel(Channel channel) {
        Objects.requireNonNull(switching).setServiceChannel(channel);
        radio.tune(channel());
    }

    /** Whether the channel has not been idle for the shortest AIFS at any time from {@code earlier} on. */
    boolean couldNotSendSince(long earlier) {
        long idleUntil = idle ? unit.now() : busySince;
        return idleUntil < earlier || idleUntil < idleSince + AccessCategory.VOICE.aifs;
    }

    /** Queues a frame, and tells whether there was room. The channel's state at its time decides on a backoff. */
    boolean offer(EdcaQueue.Entry entry) {
        Edca edca = edcaOf(entry.packet());
        EdcaQueue queue = edca.queueOf(entry.packet());
        if (settings.queueSize() > 0 && queue.entries.size() >= settings.queueSize()) {
            return false;
        }
        edca.add(queue, entry);
        if (queue.entries.size() == 1 && edca == active) {
            boolean wasIdle = entry.queuedAt() >= turnedIdleAt && (idle || entry.queuedAt() < busySince);
            if (!wasIdle && queue.backoffSlots == 0) {
                edca.backOff(queue, Contention.Cause.BUSY, entry.packet());
            }
            if (idle) {
                contend();
            }
        }
        return true;
    }

    /** Takes the first frame from an active queue, which then backs off. */
    Packet dequeue(EdcaQueue queue, Contention.Cause cause) {
        Packet packet = active.finishFirst(queue, cause);
        listener.dequeued(packet);
        return packet;
    }

    /** Tells whether the channel was idle until now. */
    boolean turnBusy(long time) {
        if (!idle) {
            return false;
        }
        active.freeze(endIdleSpell(time));
        return true;
    }

    /** The time may have passed only if no frame contends. */
    void turnIdle(long time) {
        if (idle) {
            return;
        }
        meter.measureUntil(time, true);
        totals.addBusyTime(time - busySince);
        idle = true;
        turnedIdleAt = time;
        idleSince = switching == null ? time : Math.max(time, switching.guardEnd());
        listener.channelTurned(false);
        if (active.hasFrames()) {
            contend();
        }
    }

    /**
     * Turns busy and idle at each pair of times, if that needs no more than keeping the books, and tells whether it
     * did.
     */
    boolean passBusySpells(long[] times, int first, int count) {
        if (!idle || active.hasFrames() || listener != MacListener.NONE) {
            return false;
        }
        long guardEnd = switching == null ? 0 : switching.guardEnd();
        long busyTime = 0;
        for (int at = first; at < first + count; at += 2) {
            active.freeze(times[at] - idleSince);
            meter.measureSpell(times[at], times[at + 1]);
            busyTime += times[at + 1] - times[at];
            idleSince = Math.max(times[at + 1], guardEnd);
        }
        totals.addBusyTime(busyTime);
        busySince = times[first + count - 2];
        turnedIdleAt = times[first + count - 1];
        return true;
    }

    /** Returns how long it lasted, which is negative within a guard. */
    private long endIdleSpell(long time) {
        meter.measureUntil(time, false);
        idle = false;
        busySince = time;
        if (active.hasFrames()) {
            accessTimer.cancel();
        }
        listener.channelTurned(true);
        return time - idleSince;
    }

    private void contend() {
        long now = unit.now();
        if (switching != null && now <= switching.guardEnd()) {
            // A frame whose access is due may draw a longer backoff.
            accessTimer.cancel();
            active.backOffInGuard();
        }
        EdcaQueue next = active.nextToSend(idleSince, now);
        if (next == null) {
            return;
        }
        long time = Math.min(accessTimer.time(), next.accessTime(idleSince, now));
        if (time < intervalEnd()) {
            accessTimer.scheduleAt(time);
        } else {
            totals.count(MacCounter.TOO_LITTLE_TIME);
        }
    }

    private void access() {
        radio.catchUp();
        EdcaQueue winner = active.win(endIdleSpell(unit.now()));
        EdcaQueue.Entry entry = winner.entries.element();
        long end = unit.now()
                + Radio.TURNAROUND
                + entry.bitrate().airTime(entry.packet().bits());
        if (end < intervalEnd()) {
            onAccess.accept(winner);
        } else {
            totals.count(MacCounter.TOO_LITTLE_TIME);
            turnIdle(unit.now());
        }
    }

    /** The MAC takes the new channel as idle, whatever the radio hears. */
    private void switchChannel() {
        ChannelSwitching intervals = Objects.requireNonNull(switching);
        radio.catchUp();
        turnBusy(unit.now());
        intervals.beginNextInterval(unit.now());
        active = intervals.inServiceInterval() ? service : control;
        turnIdle(unit.now());
        radio.tune(intervals.channel());
        radio.followMac();
    }
}
