package org.venule.phy.sidelink;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.SentMulticast;
import org.venule.core.event.Unit;
import org.venule.core.nic.Loss;
import org.venule.core.nic.NicContext;
import org.venule.core.nic.NicUser;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.DistanceTally;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateStream;
import org.venule.phy.medium.Receiver;
import org.venule.phy.propagation.Emission;
import org.venule.phy.sidelink.errors.ErrorCurve;
import org.venule.phy.sidelink.pool.Allocation;
import org.venule.phy.sidelink.pool.ResourcePool;
import org.venule.phy.sidelink.scheduling.SensingWindow;

/**
 * The receiving half of a sidelink radio. It locks on to nothing: each copy of a slot is decoded at its end against all
 * the others, first its control information and then its data. A radio that sends in a slot decodes nothing in it.
 *
 * <p>All copies of a frame start and end together, so the kernel's two passes stand where their events would. The first
 * adds their powers and the second decides. Only a packet that is handed up gets an event.
 */
final class SidelinkReceiver implements Receiver {
    private static final int CENTRE = 1;

    private final NicUser user;
    private final int address;
    private final Unit unit;
    private final ResourcePool pool;
    private final ChannelPower channel;
    private final SensingWindow sensing;
    private final FateStream fates;

    private final double minPowerMw;
    private final ErrorCurve controlCurve;
    private final boolean combines;
    private final PacketOutcomes outcomes = new PacketOutcomes();
    /** Of the data of the copy that was decided last. */
    private double dataSinr;

    private @Nullable Reception undelivered;

    /** When the latest copies of other technologies start. They count only if the node is still there by then. */
    private final LongArrayList comingStarts = new LongArrayList(0);

    private long copiesAboveFloor;
    private long hash;
    private long controlLost;
    private long broadcasts;
    private long unicasts;

    SidelinkReceiver(
            NicContext context,
            SidelinkSettings settings,
            ChannelPower channel,
            SensingWindow sensing,
            FateStream fates) {
        this.fates = fates;
        user = context.user();
        address = context.unit().id();
        this.channel = channel;
        this.sensing = sensing;
        unit = context.unit();
        pool = settings.pool();

        minPowerMw = settings.receiving().minPowerMw();
        controlCurve = settings.receiving().controlCurve();
        combines = settings.receiving().combines();
    }

    @Override
    public boolean copyApproaches(SentMulticast multicast, int copy) {
        AirFrame frame = (AirFrame) multicast.content();

        copiesAboveFloor++;
        double powerMw = frame.powerMw(copy, CENTRE);
        channel.advanceTo(frame.start());
        if (frame instanceof SidelinkFrame own && isOfPool(own)) {
            channel.add(own.allocation, powerMw);
            return powerMw >= minPowerMw;
        }
        forgetStartsBefore(frame.start());
        comingStarts.add(frame.arrivals()[copy]);
        channel.addEnergy(frame, frame.arrivals()[copy], powerMw);
        return false;
    }

    @Override
    public boolean needsEnd(SentMulticast multicast, int copy) {
        receive((SidelinkFrame) multicast.content(), copy);
        return undelivered != null;
    }

    @Override
    public void copyEnds(SentMulticast multicast, int copy) {
        Reception reception = Objects.requireNonNull(undelivered);
        undelivered = null;
        user.deliver(reception);
    }

    private void forgetStartsBefore(long time) {
        int kept = 0;
        for (int i = 0; i < comingStarts.size(); i++) {
            if (comingStarts.getLong(i) >= time) {
                comingStarts.set(kept++, comingStarts.getLong(i));
            }
        }
        comingStarts.size(kept);
    }

    @Override
    public int prefetchForFirstPass(int depth) {
        return channel.prefetch(depth) + sensing.prefetchNextSlot(depth);
    }

    @Override
    public int prefetchForSecondPass(int depth) {
        return channel.prefetch(depth)
                + sensing.prefetchControl(depth)
                + outcomes.prefetch(depth)
                + fates.prefetch(depth)
                + user.prefetch(depth);
    }

    /** The unit's own hash would be one more object to fetch for each copy. */
    private void addToHash(long value) {
        hash = Long.rotateLeft((hash ^ value) * 0x9e3779b97f4a7c15L + 1, 29);
    }

    private boolean isOfPool(SidelinkFrame frame) {
        ResourcePool other = frame.allocation.pool();
        return other == pool || other.equals(pool);
    }

    private void receive(SidelinkFrame frame, int copy) {
        double powerMw = frame.powerMw(copy, CENTRE);
        double distanceMeters = frame.group().distanceMeters(copy);
        PacketOutcomes.Attempt attempt = frame.isRepeated ? outcomes.attemptAt(frame, distanceMeters) : null;
        Loss loss = channel.isSending() ? Loss.SENDING : decide(frame, powerMw, combines ? attempt : null);
        long now = frame.arrival + frame.duration();
        addToHash(now ^ Double.doubleToRawLongBits(powerMw));
        addToHash((long) frame.transmission().sender() << Byte.SIZE | (loss == null ? 0 : 1 + loss.ordinal()));
        if (attempt == null) {
            outcomes.count(frame.isCounted, distanceMeters, loss);
        } else if (attempt.isDecoded()) {
            return;
        } else {
            attempt.note(loss);
        }
        if (fates.isWatched()) {
            double sinr = loss == null ? dataSinr : Double.NaN;
            fates.publish(new Fate(frame.transmission(), now, distanceMeters, powerMw, loss, sinr));
        }
        if (loss == null) {
            accept(new Reception(frame.transmission(), now, powerMw, dataSinr));
        }
    }

    /**
     * Returns null if the copy is decoded. The cause of a loss is noise if the same draws would have lost it without
     * interference.
     *
     * @param earlier what this copy's data is combined with
     */
    private @Nullable Loss decide(SidelinkFrame frame, double powerMw, PacketOutcomes.@Nullable Attempt earlier) {
        Allocation allocation = frame.allocation;
        Allocation.Blocks control = allocation.control();
        Allocation.Blocks data = allocation.data();
        RandomStream draws = frame.group().emission().draws(address, Emission.DECIDER_DRAWS);
        double controlDraw = draws.nextDouble();
        double dataDraw = draws.nextDouble();
        double controlMw = powerMw * allocation.shareIn(control.from(), control.to());
        double dataMw = powerMw * allocation.shareIn(data.from(), data.to());
        double dataSnr = dataMw / channel.noiseMw(data) + (earlier == null ? 0 : earlier.snr);

        double controlSinr =
                controlMw / (channel.noiseMw(control) + channel.interferenceMw(control, allocation, powerMw));
        if (controlDraw < controlCurve.errorRate(controlSinr)) {
            controlLost++;
            boolean isNoise = controlDraw < controlCurve.errorRate(controlMw / channel.noiseMw(control))
                    || dataDraw < frame.dataCurve.errorRate(dataSnr);
            return isNoise ? Loss.NOISE : Loss.INTERFERENCE;
        }
        sensing.recordControl(frame.control, dataMw / (data.count() * ResourcePool.SUBCARRIERS_PER_BLOCK));

        dataSinr = dataMw / (channel.noiseMw(data) + channel.interferenceMw(data, allocation, powerMw));
        if (earlier != null) {
            dataSinr += earlier.sinr;
            earlier.sinr = dataSinr;
            earlier.snr = dataSnr;
        }
        addToHash(Double.doubleToRawLongBits(dataSinr));
        if (dataDraw >= frame.dataCurve.errorRate(dataSinr)) {
            return null;
        }
        return dataDraw < frame.dataCurve.errorRate(dataSnr) ? Loss.NOISE : Loss.INTERFERENCE;
    }

    private void accept(Reception reception) {
        Packet packet = reception.packet();
        if (packet.isBroadcast()) {
            broadcasts++;
        } else if (packet.destination() == address) {
            unicasts++;
        } else {
            return;
        }
        undelivered = reception;
    }

    DistanceTally received() {
        return outcomes.received();
    }

    /** Counts what is still open. Nothing arrives after this. */
    void finish(SidelinkCounters counters) {
        unit.fingerprint(hash);
        counters.record("ReceivedBroadcasts", broadcasts);
        counters.record("ReceivedUnicastPackets", unicasts);
        outcomes.finish(counters);
        counters.record("lostControlInformation", controlLost);
        forgetStartsBefore(unit.now());
        counters.record("copiesAboveFloor", copiesAboveFloor - comingStarts.size());
    }
}
