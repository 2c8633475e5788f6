package org.venule.phy.ieee80211p.radio;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.venule.core.event.SentMulticast;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.nic.Loss;
import org.venule.core.nic.NicContext;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.Statistics;
import org.venule.core.stats.Totals;
import org.venule.core.units.Time;
import org.venule.phy.ieee80211p.mac.Radio;
import org.venule.phy.ieee80211p.mac.RadioListener;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateStream;
import org.venule.phy.medium.NodeRadios;
import org.venule.phy.medium.Receiver;
import org.venule.phy.medium.Signal;
import org.venule.phy.medium.Transmitter;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Links;

/**
 * The oracle for {@link ReceiverBank}: a radio whose rules are written down as they are meant, with an event for the
 * start and for the end of each copy, and running sums of power. It is not written for speed.
 */
final class EventPerCopyRadio implements Radio, Receiver {
    private static final long PREAMBLE = 32 * Time.MICROSECOND;
    private static final List<Channel> CHANNELS = List.of(Channel.values());

    private final Unit unit;
    private final RadioSettings settings;
    private final Transmitter transmitter;
    private final FateStream fates;
    private final Timer sendingEnd;
    private final long createdAt;
    private final long warmUpEnd;
    private final Map<Loss, Long> losses = new EnumMap<>(Loss.class);
    private final Deliveries deliveries = new Deliveries();
    private final Set<AirFrame> spoilt = new HashSet<>();

    /** Neighbouring channels share the sample at their common edge. */
    private final double[] sumsMw = new double[2 * CHANNELS.size() + 1];

    private final double[] peaksMw = new double[Links.SAMPLES];
    private RadioListener listener;
    private Channel tuned = Channel.CCH;
    private Frame80211p locked;
    private boolean sending;
    private boolean busy;
    private int copiesInAir;
    private long lockedAt;
    private long occupiedUntil;
    private long heardTime;
    private long copiesAboveFloor;

    EventPerCopyRadio(NicContext context, RadioSettings settings, NodeRadios radios) {
        this.settings = settings;
        unit = context.unit();
        transmitter = radios.attach(context, settings.floorMw(), this);
        fates = radios.fates();
        sendingEnd = unit.timer(SIFS, this::endSending);
        createdAt = unit.now();
        warmUpEnd = context.results().warmUpEnd();
    }

    void connect(RadioListener mac) {
        listener = mac;
    }

    void record(Statistics statistics, Totals totals) {
        long lifetime = unit.now() - createdAt;
        statistics.scalar("busyTime", lifetime == 0 ? 0 : (double) heardTime / lifetime);
        statistics.scalar("copiesAboveFloor", copiesAboveFloor);
        statistics.scalar("ncollisions", losses.getOrDefault(Loss.INTERFERENCE, 0L));
        totals.inRange().addAll(transmitter.inRange());
        totals.deliveries().addAll(deliveries);
    }

    @Override
    public void send(Transmission transmission) {
        spoilt.add(locked);
        locked = null;
        sending = true;
        busy = true;
        occupiedUntil = transmission.start() + transmission.duration();
        sendingEnd.scheduleAt(occupiedUntil);
        Band band = Band.of(transmission.channel());
        Signal signal = transmitter.nextSignal(transmission.start(), band, transmission.powerMw());
        if (transmission.start() < warmUpEnd) {
            transmitter.sendUncounted(new Frame80211p(signal, transmission, false));
        } else {
            transmitter.send(new Frame80211p(signal, transmission, true));
        }
    }

    private void endSending() {
        sending = false;
        transmitter.endFrame();
        listener.sendingEnded();
        turnIdleIfClear();
    }

    @Override
    public boolean copyApproaches(SentMulticast multicast, int copy) {
        AirFrame frame = (AirFrame) multicast.content();

        unit.copyTimer(() -> copyStarts(frame, copy)).scheduleAt(frame.arrivals()[copy], multicast, copy);
        return true;
    }

    @Override
    public boolean needsEnd(SentMulticast multicast, int copy) {
        return true;
    }

    private void copyStarts(AirFrame frame, int copy) {
        copiesAboveFloor++;
        copiesInAir++;
        addPower(frame, copy, 1);
        boolean isHeard = false;
        if (isDetected(frame, copy) && sending) {
            spoilt.add(frame);
        } else if (isDetected(frame, copy)) {
            isHeard = frame.transmission().channel() == tuned || !settings.locksOnTunedChannelOnly();
            heardTime += isHeard ? frame.duration() : 0;
        }
        if (isHeard && locked == null) {
            locked = (Frame80211p) frame;
            lockedAt = unit.now();
            occupiedUntil = lockedAt + frame.duration();
            Arrays.fill(peaksMw, 0);
        }
        if (isHeard || hearsEnergy()) {
            busy = true;
            listener.channelBusy(unit.now());
        }
    }

    @Override
    public void copyEnds(SentMulticast multicast, int copy) {
        AirFrame frame = (AirFrame) multicast.content();
        for (int sample = 0; locked != null && unit.now() > lockedAt + PREAMBLE && sample < Links.SAMPLES; sample++) {
            peaksMw[sample] = Math.max(peaksMw[sample], sumsMw[2 * locked.channel + sample]);
        }
        addPower(frame, copy, -1);
        if (--copiesInAir == 0) {
            Arrays.fill(sumsMw, 0);
        }
        Reception reception = null;
        if (frame == locked) {
            locked = null;
            reception = decode(frame, copy);
        } else if (isDetected(frame, copy)) {
            note(frame, copy, spoilt.remove(frame) || sending ? Loss.SENDING : Loss.NOT_LOCKED, Double.NaN);
        }
        turnIdleIfClear();
        if (reception != null) {
            listener.deliver(reception);
        }
    }

    private Reception decode(AirFrame frame, int copy) {
        double sinr = Double.POSITIVE_INFINITY;
        double snr = Double.POSITIVE_INFINITY;
        for (int sample = 0; sample < Links.SAMPLES; sample++) {
            double powerMw = frame.powerMw(copy, sample);
            sinr = Math.min(sinr, powerMw / (settings.noiseMw() + Math.max(0, peaksMw[sample] - powerMw)));
            snr = Math.min(snr, powerMw / settings.noiseMw());
        }
        Transmission content = frame.transmission();
        RandomStream draws = frame.group().emission().draws(unit.id(), Emission.DECIDER_DRAWS);
        Loss loss =
                decide(content.bitrate(), content.packet().bits(), sinr, snr, draws.nextDouble(), draws.nextDouble());
        if (loss == null && listener.discards(content)) {
            loss = Loss.FRAME_ERROR;
            listener.channelBusy(unit.now());
        }
        note(frame, copy, loss, loss == null ? sinr : Double.NaN);
        if (loss != null) {
            listener.lost(loss);
            return null;
        }
        Reception reception = new Reception(content, unit.now(), frame.powerMw(copy, 1), sinr);
        listener.channelBusy(unit.now());
        return listener.decoded(reception) ? reception : null;
    }

    /**
     * Why the frame is lost, or null if it is received.
     *
     * @param snr the ratio without interference, which tells the two causes apart
     */
    static Loss decide(Bitrate rate, int bits, double sinr, double snr, double headerDraw, double payloadDraw) {
        if (!Decider.SHARED.passesHeader(headerDraw, sinr)) {
            return Decider.SHARED.passesHeader(headerDraw, snr) ? Loss.INTERFERENCE : Loss.NOISE;
        }
        if (!Decider.SHARED.passesPayload(payloadDraw, rate, sinr, bits)) {
            return Decider.SHARED.passesPayload(payloadDraw, rate, snr, bits) ? Loss.INTERFERENCE : Loss.NOISE;
        }
        return null;
    }

    private void note(AirFrame frame, int copy, Loss loss, double sinr) {
        double distanceMeters = frame.group().distanceMeters(copy);
        if (frame.start() >= warmUpEnd) {
            (loss == null ? deliveries.received() : loss.tallyIn(deliveries)).count(distanceMeters);
        }
        if (loss != null && loss != Loss.FRAME_ERROR) {
            losses.merge(loss, 1L, Long::sum);
        }
        fates.publish(new Fate(frame.transmission(), unit.now(), distanceMeters, frame.powerMw(copy, 1), loss, sinr));
    }

    private boolean isDetected(AirFrame frame, int copy) {
        return frame instanceof Frame80211p && frame.powerMw(copy, 1) >= settings.minPowerMw();
    }

    private void addPower(AirFrame frame, int copy, int sign) {
        if (frame instanceof Frame80211p own) {
            for (int sample = 0; sample < Links.SAMPLES; sample++) {
                sumsMw[2 * own.channel + sample] += sign * frame.powerMw(copy, sample);
            }
            return;
        }
        double powerMw = sign * frame.powerMw(copy, 1);
        double shareBelow = 0;
        for (Channel channel : CHANNELS) {
            double share = frame.band().shareWithin(Band.of(channel));
            sumsMw[2 * channel.ordinal()] += Math.max(shareBelow, share) * powerMw;
            sumsMw[2 * channel.ordinal() + 1] += share * powerMw;
            shareBelow = share;
        }
        sumsMw[sumsMw.length - 1] += shareBelow * powerMw;
    }

    private boolean hearsEnergy() {
        return sumsMw[2 * tuned.ordinal()] >= settings.ccaThresholdMw() - settings.noiseMw();
    }

    private void turnIdleIfClear() {
        if (busy && isClear()) {
            busy = false;
            listener.channelIdle(unit.now());
        }
    }

    @Override
    public void catchUp() {}

    @Override
    public void followMac() {}

    @Override
    public void tune(Channel channel) {
        tuned = channel;
    }

    @Override
    public boolean isClear() {
        return !sending && locked == null && !hearsEnergy();
    }

    @Override
    public boolean isLocked() {
        return locked != null;
    }

    @Override
    public Counts counts() {
        return new Counts(
                losses.values().stream().mapToLong(Long::longValue).sum(), losses.getOrDefault(Loss.SENDING, 0L), 0);
    }

    @Override
    public long occupiedUntil() {
        return occupiedUntil;
    }
}
