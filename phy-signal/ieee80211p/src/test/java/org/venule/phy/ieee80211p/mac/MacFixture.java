package org.venule.phy.ieee80211p.mac;

import java.util.ArrayList;
import java.util.List;
import org.venule.core.event.Message;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.kernel.SequentialKernel;
import org.venule.core.nic.Loss;
import org.venule.core.nic.NicContext;
import org.venule.core.nic.NicUser;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.stats.Totals;
import org.venule.core.units.Time;

/** A MAC on a radio that the test controls. Times are in microseconds. */
final class MacFixture implements Radio, NicUser {
    record Note() implements Message {}

    /** 88 µs on air at 6 Mbit/s: 40 + 8 * ceil((256 + 22) / 48). */
    static final Packet PACKET = Packet.of(new Note(), 256);

    static final MacSettings PLAIN = new MacSettings(20, Bitrate.MBPS_6, 0, null, null, 0);

    final List<Transmission> sent = new ArrayList<>();
    final List<Reception> delivered = new ArrayList<>();
    final List<Packet> givenUp = new ArrayList<>();
    final Mac mac;

    private final SequentialKernel kernel = new SequentialKernel();
    private final Unit unit = kernel.addUnit("node");
    private final Timer sendingEnd = unit.timer(0, this::endSending);
    private boolean locked;
    private long occupiedUntil;

    MacFixture(MacSettings settings, long seed) {
        mac = new Mac(new NicContext("nic", unit, seed, this, null), this, settings, () -> {});
    }

    static long micros(long microseconds) {
        return microseconds * Time.MICROSECOND;
    }

    void at(long time, Runnable action) {
        unit.timer(0, action).scheduleAt(micros(time));
    }

    void sendAt(long time, Packet packet) {
        at(time, () -> mac.send(packet));
    }

    /** Locks on to a frame from node 9, and decodes it or, without a packet, loses it. */
    void hear(long from, long until, Packet packet, long number) {
        at(from, () -> {
            locked = true;
            occupiedUntil = micros(until);
            mac.channelBusy(unit.now());
        });
        at(until, () -> {
            locked = false;
            Transmission frame = new Transmission(
                    9, packet == null ? PACKET : packet, number, 0, micros(from), Channel.CCH, Bitrate.MBPS_6, 20);
            Reception reception = new Reception(frame, unit.now(), 1, 100);
            Loss loss = packet == null ? Loss.NOISE : mac.discards(frame) ? Loss.FRAME_ERROR : null;
            if (loss != null) {
                mac.lost(loss);
            }
            boolean deliver = loss == null && mac.decoded(reception);
            if (isClear()) {
                mac.channelIdle(unit.now());
            }
            if (deliver) {
                mac.deliver(reception);
            }
        });
    }

    void busy(long from, long until) {
        hear(from, until, null, 0);
    }

    /** Returns when each frame so far went on air. */
    List<Long> runUntil(long time) {
        kernel.advanceTo(micros(time));
        return sent.stream().map(frame -> frame.start() / Time.MICROSECOND).toList();
    }

    double scalar(String name) {
        Totals totals = new Totals();
        mac.totals().addTo(totals);
        return totals.scalars().get(name);
    }

    private void endSending() {
        mac.sendingEnded();
        if (isClear()) {
            mac.channelIdle(unit.now());
        }
    }

    @Override
    public void send(Transmission transmission) {
        sent.add(transmission);
        occupiedUntil = transmission.start() + transmission.duration();
        sendingEnd.scheduleAt(occupiedUntil);
    }

    @Override
    public void tune(Channel channel) {}

    @Override
    public boolean isClear() {
        return !locked && !sendingEnd.isScheduled();
    }

    @Override
    public boolean isLocked() {
        return locked;
    }

    @Override
    public Counts counts() {
        return new Counts(0, 0, 0);
    }

    @Override
    public void catchUp() {}

    @Override
    public void followMac() {}

    @Override
    public void busyRatio(long windowEnd, double ratio) {}

    @Override
    public long occupiedUntil() {
        return occupiedUntil;
    }

    @Override
    public void deliver(Reception reception) {
        delivered.add(reception);
    }

    @Override
    public void gaveUp(Packet packet) {
        givenUp.add(packet);
    }
}
