package org.venule.phy.ieee80211p.mac;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.access.BackoffRule;
import org.venule.core.access.Contention;
import org.venule.core.access.PowerAndRate;
import org.venule.core.event.Unit;
import org.venule.core.nic.AccessCategory;
import org.venule.core.nic.BusyMeter;
import org.venule.core.nic.Loss;
import org.venule.core.nic.NicContext;
import org.venule.core.nic.NicUser;
import org.venule.core.nic.PowerAndRateControl;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.random.RandomStream;
import org.venule.core.units.Dbm;
import org.venule.phy.medium.EarlyStart;

/** One node's MAC: takes packets from above and frames from the radio, and counts what becomes of them. */
public final class Mac implements RadioListener {
    /** By MCS. */
    private static final List<Bitrate> BITRATES = List.of(Bitrate.values());

    private final Unit unit;
    private final Radio radio;
    private final MacSettings settings;
    private final NicUser user;

    private final RandomStream errors;
    private final MacTotals totals = new MacTotals();
    private final Backoffs backoffs;
    private final PowerAndRateControl powerAndRate;
    private final ChannelAccess access;
    private final Runnable onChange;
    private final @Nullable Acknowledgements acks;
    /** The last unicast delivered from each queue of each sender. A queue retries only its first frame. */
    private final Long2LongOpenHashMap lastUnicasts = new Long2LongOpenHashMap(0);

    private MacListener listener = MacListener.NONE;
    private @Nullable EdcaQueue sending;
    private long packets;
    private double lastPowerMw;
    private long expectsPacketUntil;

    /**
     * The caller connects {@code radio} to the new MAC as its listener.
     *
     * @param onChange is run when what the {@link #predictor} says may have changed
     */
    public Mac(NicContext context, Radio radio, MacSettings settings, Runnable onChange) {
        this.radio = radio;
        this.settings = settings;
        this.onChange = onChange;
        unit = context.unit();
        user = context.user();

        errors = RandomStream.of(context.seed(), unit.id(), "mac errors");
        RandomStream draws = RandomStream.of(context.seed(), unit.id(), "backoff");
        backoffs = new Backoffs(context.rule(BackoffRule.class, BackoffRule.STANDARD), draws);
        powerAndRate = new PowerAndRateControl(context, BITRATES.size() - 1);
        lastPowerMw = settings.txPowerMw();
        access = new ChannelAccess(
                unit, radio, settings, draws, backoffs, totals, new BusyMeter(unit.now(), user), this::sendFirstOf);
        MacSettings.Acks ackSettings = settings.acks();
        acks = ackSettings == null ? null : new Acknowledgements(unit, ackSettings, radio, access, this::giveUp);
    }

    public void listen(MacListener next) {
        radio.catchUp();
        listener = next;
        access.listen(next);
        radio.followMac();
    }

    public MacSettings settings() {
        return settings;
    }

    public MacTotals totals() {
        radio.catchUp();
        totals.follow(radio.counts());
        return totals;
    }

    /** The channel of the current interval. */
    public Channel channel() {
        return access.channel();
    }

    /** When the MAC next switches channels, or never. */
    public long intervalEnd() {
        return access.intervalEnd();
    }

    /** Whether no packet that was handed over at that earlier time could have won access by now. */
    public boolean couldNotSendSince(long earlier) {
        radio.catchUp();
        return access.couldNotSendSince(earlier);
    }

    /** The busy share of the last whole 100 ms. */
    public double busyRatio() {
        if (!backoffs.isAsking()) {
            radio.catchUp();
        }
        return access.busyRatio();
    }

    /** How long the present busy period has lasted, or 0 while the channel is idle. */
    long busyFor() {
        radio.catchUp();
        return access.busyFor();
    }

    /** Queues a packet, and tells whether there was room. */
    public boolean send(Packet packet) {
        return sendAsOf(packet, unit.now());
    }

    /** The same for a packet of some microseconds ago, which loses nothing if {@link #couldNotSendSince} then. */
    public boolean sendAsOf(Packet packet, long time) {
        if (packet.isForServiceChannel()) {
            requireSwitching();
        }
        PowerAndRate chosen = powerAndRate.choose(
                packet,
                new PowerAndRate(
                        packet.powerMwOr(settings.txPowerMw()),
                        packet.bitrateOr(settings.bitrate()).ordinal()));
        lastPowerMw = chosen.powerMw();
        radio.catchUp();
        if (!access.offer(new EdcaQueue.Entry(packet, ++packets, time, BITRATES.get(chosen.mcs()), lastPowerMw))) {
            totals.count(MacCounter.DROPPED);
            return false;
        }
        radio.followMac();
        if (sending == null) {
            onChange.run();
        }
        return true;
    }

    /** How many packets are in the queue that this one would enter. */
    public int queuedAhead(Packet packet) {
        return access.edcaOf(packet).queueOf(packet).entries.size();
    }

    /** The packets in the queues that have not been on air. */
    public Stream<Packet> waiting() {
        return access.waiting();
    }

    public EarlyStart.Predictor predictor() {
        return new AccessPredictor(unit, radio, access, this::likelyPowerMw, this::expectPacketAt);
    }

    /** A rule is never asked to guess, so it is taken to choose as it last did. */
    private double likelyPowerMw(Packet packet) {
        return powerAndRate.rule().isStandard() ? packet.powerMwOr(settings.txPowerMw()) : lastPowerMw;
    }

    /** Lets the {@link #predictor} follow the channel until a packet is likely to come. It changes no result. */
    private void expectPacketAt(long time) {
        radio.catchUp();
        expectsPacketUntil = time;
        radio.followMac();
    }

    /** Sends acknowledgements with this power and bit rate from now on, and not with those of the settings. */
    public void acknowledgeWith(Dbm power, Bitrate bitrate) {
        if (acks != null) {
            acks.sendWith(power, bitrate);
        }
    }

    public void setServiceChannel(Channel channel) {
        requireSwitching();
        if (channel == Channel.CCH) {
            throw new IllegalArgumentException("the control channel is no service channel");
        }
        access.setServiceChannel(channel);
    }

    @Override
    public boolean isWaiting() {
        return access.isContending() || listener.followsChannel() || unit.now() < expectsPacketUntil;
    }

    @Override
    public @Nullable NicUser broadcastUser() {
        return settings.frameErrorRate() > 0 ? null : user;
    }

    @Override
    public void channelBusy(long time) {
        if (access.turnBusy(time)) {
            changed(time);
        }
    }

    @Override
    public void channelIdle(long time) {
        if (acks == null || !acks.isWaiting()) {
            access.turnIdle(time);
            changed(time);
        }
    }

    @Override
    public boolean wasBusy(long[] times, int first, int count) {
        return access.passBusySpells(times, first, count);
    }

    private void changed(long time) {
        if (access.isContending() || time < expectsPacketUntil) {
            onChange.run();
        }
    }

    @Override
    public void sendingEnded() {
        EdcaQueue queue = sending;
        sending = null;
        if (queue == null) {
            return;
        }
        if (acks != null && !queue.entries.element().packet().isBroadcast()) {
            acks.await(queue, unit.now());
        } else {
            access.dequeue(queue, Contention.Cause.SENT);
        }
    }

    @Override
    public boolean decoded(Reception reception) {

        boolean deliver = accept(reception.transmission());
        if (acks != null) {
            acks.fail();
        }
        return deliver;
    }

    @Override
    public void lost(Loss cause) {
        if (cause == Loss.INTERFERENCE) {
            listener.collided();
        }
        if (acks != null) {
            acks.fail();
        }
    }

    @Override
    public void deliver(Reception reception) {
        user.deliver(reception);
    }

    @Override
    public boolean discards(Transmission frame) {
        if (!frame.packet().isBroadcast() && frame.packet().destination() != unit.id()) {
            return false;
        }
        if (Acknowledgement.isIn(frame)) {
            return acks != null && strikes(acks.settings().errorRate());
        }
        return strikes(settings.frameErrorRate());
    }

    private boolean accept(Transmission frame) {
        Packet packet = frame.packet();
        if (packet.isBroadcast()) {
            totals.count(MacCounter.RECEIVED_BROADCASTS);
            return true;
        }
        if (packet.destination() != unit.id()) {
            return false;
        }
        if (Acknowledgement.isIn(frame)) {
            if (acks != null) {
                acks.acknowledge(frame.packetNumber());
            }
            return false;
        }
        return acceptUnicast(frame);
    }

    private boolean acceptUnicast(Transmission frame) {
        if (acks != null) {
            totals.count(MacCounter.SENT_ACKNOWLEDGEMENTS);
            Packet ack = acks.packetTo(frame.sender());
            double powerMw = ack.powerMwOr(settings.txPowerMw());
            transmit(
                    new EdcaQueue.Entry(
                            ack, frame.packetNumber(), unit.now(), ack.bitrateOr(settings.bitrate()), powerMw),
                    Radio.SIFS);
        }
        long queueKey = (long) frame.sender() << Byte.SIZE
                | AccessCategory.of(frame.packet().userPriority()).ordinal();
        boolean isNew = lastUnicasts.put(queueKey, frame.packetNumber()) != frame.packetNumber();
        totals.add(MacCounter.RECEIVED_UNICASTS, isNew ? 1 : 0);
        return isNew;
    }

    private boolean strikes(double errorRate) {
        return errorRate > 0 && errors.nextDouble() < errorRate;
    }

    private void sendFirstOf(EdcaQueue queue) {
        sending = queue;
        queue.firstWasOnAir = true;
        totals.count(MacCounter.SENT_PACKETS);
        transmit(queue.entries.element(), Radio.TURNAROUND);
    }

    private void transmit(EdcaQueue.Entry entry, long delay) {
        Transmission frame = new Transmission(
                unit.id(),
                entry.packet(),
                entry.number(),
                entry.queuedAt(),
                unit.now() + delay,
                access.channel(),
                entry.bitrate(),
                entry.powerMw());
        radio.send(frame);

        listener.sending(frame);
    }

    private void giveUp(Packet packet) {
        totals.count(MacCounter.RETRIES_EXCEEDED);
        user.gaveUp(packet);
    }

    private void requireSwitching() {
        if (settings.switching() == null) {
            throw new IllegalStateException("a service channel needs mac1609_4.useServiceChannel = true");
        }
    }
}
