package org.venule.phy.ieee80211p.mac;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.access.Contention;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Packet;
import org.venule.core.units.Dbm;

/** A MAC's acknowledgements, its wait for those of others, and its retries (IEEE 802.11-2012, 9.3.2.8 and 9.19.2.6). */
final class Acknowledgements {
    private final Unit unit;
    private final MacSettings.Acks settings;
    private final Radio radio;
    private final ChannelAccess access;
    private final Consumer<Packet> onGivingUp;
    private final Timer timeout;
    private Packet outgoing;
    private @Nullable EdcaQueue waiting;

    Acknowledgements(
            Unit unit, MacSettings.Acks settings, Radio radio, ChannelAccess access, Consumer<Packet> onGivingUp) {
        this.unit = unit;
        this.settings = settings;
        this.radio = radio;
        this.access = access;
        this.onGivingUp = onGivingUp;
        timeout = unit.timer(Radio.TURNAROUND, this::timeOut);
        outgoing = Packet.of(new Acknowledgement(), settings.bits());
    }

    Packet packetTo(int sender) {
        return outgoing.to(sender);
    }

    void sendWith(Dbm power, Bitrate bitrate) {
        outgoing = outgoing.withPower(power).withBitrate(bitrate);
    }

    MacSettings.Acks settings() {
        return settings;
    }

    /** While the node waits, its channel stays busy. */
    boolean isWaiting() {
        return waiting != null;
    }

    void await(EdcaQueue queue, long frameEnd) {
        waiting = queue;
        timeout.scheduleAt(frameEnd + Acknowledgement.TIMEOUT);
    }

    /** Ends the wait with success, if this is the number of the packet that waits. */
    void acknowledge(long packetNumber) {
        EdcaQueue queue = waiting;
        if (queue != null && queue.entries.element().number() == packetNumber) {
            endWait();
            access.dequeue(queue, Contention.Cause.SENT);
        }
    }

    /** Ends the wait, if there is one, without success: the first frame after ours was not our acknowledgement. */
    void fail() {
        EdcaQueue queue = waiting;
        if (queue == null) {
            return;
        }
        endWait();
        boolean isLong = queue.entries.element().packet().bits() > settings.longFrameBits();
        if (++queue.retries <= (isLong ? settings.longRetryLimit() : settings.shortRetryLimit())) {
            access.active()
                    .backOff(
                            queue,
                            Contention.Cause.RETRY,
                            queue.entries.element().packet());
        } else {
            onGivingUp.accept(access.dequeue(queue, Contention.Cause.GIVEN_UP));
        }
    }

    /** A frame that has begun in time may still be the acknowledgement, so its end decides. */
    private void timeOut() {
        if (!radio.isLocked()) {
            fail();
            if (radio.isClear()) {
                access.turnIdle(unit.now());
            }
        }
    }

    private void endWait() {
        waiting = null;
        timeout.cancel();
    }
}
