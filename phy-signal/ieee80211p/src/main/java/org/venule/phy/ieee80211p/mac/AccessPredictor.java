package org.venule.phy.ieee80211p.mac;

import java.util.function.LongConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Unit;
import org.venule.core.radio.Packet;
import org.venule.phy.medium.EarlyStart;
import org.venule.phy.propagation.Band;

/** Works out when the MAC's next frame will go on air if no other node takes the channel first. */
record AccessPredictor(
        Unit unit, Radio radio, ChannelAccess access, ToDoubleFunction<Packet> likelyPowerMw, LongConsumer expectation)
        implements EarlyStart.Predictor {
    private static final double QUIET_BUSY_RATIO = 0.1;

    @Override
    public EarlyStart.@Nullable Prediction predict(@Nullable Packet announced, long announcedFor) {
        radio.catchUp();
        long now = unit.now();
        long idleSince = access.isIdle() ? access.idleSince() : Math.max(now, radio.occupiedUntil());
        EdcaQueue next = access.active().nextToSend(idleSince, now);
        if (next != null) {
            return frameOf(next.entries.element().powerMw(), next.accessTime(idleSince, now));
        }
        if (announced == null || access.edcaOf(announced) != access.active()) {
            return null;
        }
        EdcaQueue queue = access.active().queueOf(announced);
        boolean willBackOff = announcedFor < idleSince && queue.backoffSlots == 0;
        int slots = willBackOff ? access.active().guessBackoff(queue) : queue.backoffSlots;
        return frameOf(
                likelyPowerMw.applyAsDouble(announced), queue.category.accessTime(idleSince, slots, announcedFor));
    }

    @Override
    public void expectPacketAt(long time) {
        expectation.accept(time);
    }

    @Override
    public boolean isReliable() {
        radio.catchUp();
        return access.lastBusyRatio() < QUIET_BUSY_RATIO;
    }

    private EarlyStart.@Nullable Prediction frameOf(double powerMw, long accessTime) {
        return accessTime < access.intervalEnd()
                ? new EarlyStart.Prediction(accessTime + Radio.TURNAROUND, Band.of(access.channel()), powerMw)
                : null;
    }
}
