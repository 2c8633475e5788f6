package org.venule.phy.ieee80211p.radio;

import static org.venule.phy.ieee80211p.radio.CopyRing.TOLD;
import static org.venule.phy.ieee80211p.radio.RadioTable.COPIES;
import static org.venule.phy.ieee80211p.radio.RadioTable.DETECTED;
import static org.venule.phy.ieee80211p.radio.RadioTable.HANDED_UP;
import static org.venule.phy.ieee80211p.radio.RadioTable.HASH;
import static org.venule.phy.ieee80211p.radio.RadioTable.HEARD_TIME;
import static org.venule.phy.ieee80211p.radio.RadioTable.LAST_COPY;
import static org.venule.phy.ieee80211p.radio.RadioTable.LATEST_END;
import static org.venule.phy.ieee80211p.radio.RadioTable.LOCK_COPY;
import static org.venule.phy.ieee80211p.radio.RadioTable.SENDING_END;

import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Timer;
import org.venule.core.nic.NicContext;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.Statistics;
import org.venule.core.stats.Totals;
import org.venule.phy.ieee80211p.mac.Radio;
import org.venule.phy.medium.FateStream;
import org.venule.phy.medium.NodeRadios;
import org.venule.phy.medium.Signal;
import org.venule.phy.medium.Transmitter;
import org.venule.phy.propagation.Band;

/**
 * A half-duplex IEEE 802.11p radio without capture. It locks on to the first copy that it detects, and every copy
 * above the interference floor disturbs that one. A {@link ReceiverBank} does most of that for all radios at once. This
 * is what one of them shows to its MAC.
 */
public final class Radio80211p extends CarrierSense implements Radio {
    private static final int ALL_CHANNELS = (1 << Channel.values().length) - 1;

    private static final Band CHANNELS = Band.between(
            Band.of(Channel.SCH1).sampleHertz(0), Band.of(Channel.SCH4).sampleHertz(2));

    private final RadioSettings settings;
    private final Transmitter transmitter;
    private final FateStream fates;
    private final Timer sendingEnd;

    /** Its share of all radios' counts by distance. */
    private final Deliveries deliveries;

    private final long createdAt;
    private final long warmUpEnd;

    public Radio80211p(NicContext context, RadioSettings settings, NodeRadios radios) {
        this(context, settings, radios, new Deliveries());
    }

    private Radio80211p(NicContext context, RadioSettings settings, NodeRadios radios, Deliveries deliveries) {
        super(context.unit(), radios.receiversOf(context, RadioTable.class, RadioTable::new), deliveries);
        this.settings = settings;
        this.deliveries = deliveries;
        slot = table.add(unit.id(), this, settings, radios.fates());
        transmitter = radios.attach(context, settings.floorMw(), table, CHANNELS);
        fates = radios.fates();
        sendingEnd = unit.timer(SIFS, this::endSending);
        createdAt = unit.now();
        warmUpEnd = context.results().warmUpEnd();
        tune(Channel.CCH);
    }

    public Transmitter transmitter() {
        return transmitter;
    }

    /** Adds the copies that this radio has sent, and its share of the fates of all radios' copies, by distance. */
    public void addTo(Totals totals) {
        table.moveCountsTo(deliveries);
        totals.inRange().addAll(transmitter.inRange());
        totals.deliveries().addAll(deliveries);
        forEachUnended(copy -> {
            if (ring.outcomeOf(copy) != Outcome.UNDETECTED && ring.binOf(copy) != CopyRing.UNCOUNTED) {
                ring.outcomeOf(copy).tallyIn(totals.deliveries()).add(ring.binOf(copy), -1);
            }
        });
    }

    /** Records the scalars of Veins' decider, and the copies that the radio has had to handle. */
    public void record(Statistics statistics) {
        long heardTime = table.get(slot, HEARD_TIME)
                - sumOverUnended(copy -> ring.has(copy, CopyRing.HEARD) && !locking.hasStarted(copy, unit)
                        ? ring.endOf(copy) - ring.startOf(copy)
                        : 0);
        long copies = table.get(slot, COPIES) - sumOverUnended(copy -> locking.hasStarted(copy, unit) ? 0 : 1);
        long lifetime = unit.now() - createdAt;
        statistics.scalar("busyTime", lifetime == 0 ? 0 : (double) heardTime / lifetime);
        statistics.scalar("copiesAboveFloor", copies);
        if (settings.recordsCollisions()) {
            statistics.scalar("ncollisions", ended(Outcome.INTERFERENCE));
        }
    }

    /** Adds what the radio has detected and decided to the run's fingerprint. Call it once, when the node ends. */
    public void fingerprintFates() {
        IntStream.of(HASH, COPIES, DETECTED, HEARD_TIME, Outcome.SENDING.counter, Outcome.INTERFERENCE.counter)
                .forEach(field -> unit.fingerprint(table.get(slot, field)));
    }

    @Override
    public Counts counts() {
        long detected =
                table.get(slot, DETECTED) - sumOverUnended(copy -> ring.outcomeOf(copy) == Outcome.UNDETECTED ? 0 : 1);
        return new Counts(detected - ended(Outcome.DECODED), ended(Outcome.SENDING), table.get(slot, HANDED_UP));
    }

    @Override
    public void send(Transmission transmission) {
        long end = transmission.start() + transmission.duration();
        startSending(end);
        sendingEnd.scheduleAt(end);
        Signal signal =
                transmitter.nextSignal(transmission.start(), Band.of(transmission.channel()), transmission.powerMw());
        unit.fingerprint(transmission.start());
        unit.fingerprint(Double.doubleToLongBits(transmission.powerMw())
                ^ transmission.packet().bits());
        Frame80211p frame = new Frame80211p(signal, transmission, transmission.start() >= warmUpEnd);
        if (frame.isCounted) {
            transmitter.send(frame);
        } else {
            transmitter.sendUncounted(frame);
        }
    }

    @Override
    public void tune(Channel channel) {
        catchUp();
        tuneTo(channel);
        if (settings.locksOnTunedChannelOnly()) {
            table.setFlag(slot, ALL_CHANNELS, true);
            table.setFlag(slot, 1 << channel.ordinal(), false);
            planAnew();
        }
    }

    @Override
    public boolean isLocked() {
        catchUp();
        return isLockedNow();
    }

    @Override
    public long occupiedUntil() {
        catchUp();
        return Math.max(table.get(slot, SENDING_END), lockEnd());
    }

    @Override
    @Nullable
    Reception endLock(long copy) {
        Outcome before = ring.outcomeOf(copy);
        if (ring.has(copy, TOLD)) {
            // The bank has dealt with it, and an application answers.
            return null;
        }
        ring.mark(copy, TOLD);
        Reception reception = before == Outcome.NOT_LOCKED
                ? new Decisions(table, ring, locking).decide(slot, unit.id(), copy, ring.frameOf(copy))
                : null;
        if (reception != null && listener().discards(reception.transmission())) {
            locking.recount(slot, copy, Outcome.FRAME_ERROR);
            turnBusy(unit.now());
            reception = null;
        }
        if (fates.isWatched()) {
            fates.publish(ring.fateOf(copy, reception));
        }
        if (reception == null) {
            listener().lost(Objects.requireNonNull(ring.outcomeOf(copy).loss));
            return null;
        }
        // Only a frame that outlasts a guard finds the channel idle. An answer to it must still wait for AIFS.
        turnBusy(unit.now());
        return listener().decoded(reception) ? reception : null;
    }

    /** Moves the copies that may still matter into the ring of the partition that the radio has come to belong to. */
    void moveTo(CopyRing next) {
        long from = openSince();
        long last = table.lastCopy(slot, from);
        if (last == CopyRing.NONE) {
            table.set(slot, LATEST_END, -1);
        }
        table.set(slot, LAST_COPY, last == CopyRing.NONE ? next.firstPosition : next.adopt(ring, last, from));
        table.set(slot, LOCK_COPY, CopyRing.NONE);
        ring = next;
        locking = new Locking(table, ring, deliveries);
    }

    private void endSending() {
        transmitter.endFrame();
        stopSending();
    }

    private long ended(Outcome outcome) {
        return table.get(slot, outcome.counter) - sumOverUnended(copy -> ring.outcomeOf(copy) == outcome ? 1 : 0);
    }

    private long sumOverUnended(LongUnaryOperator term) {
        long[] sum = {0};
        forEachUnended(copy -> sum[0] += term.applyAsLong(copy));
        return sum[0];
    }

    private void forEachUnended(LongConsumer action) {
        long now = unit.now();
        for (long copy = table.lastCopy(slot, now); copy != CopyRing.NONE; copy = ring.before(copy, now)) {
            if (!locking.hasEnded(copy, unit)) {
                action.accept(copy);
            }
        }
    }
}
