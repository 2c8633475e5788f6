package org.venule.phy.sidelink;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.venule.core.event.SentMulticast;
import org.venule.core.nic.Loss;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.Statistics;
import org.venule.phy.coding.ErrorCurve;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateStream;
import org.venule.phy.medium.NodeRadios;
import org.venule.phy.medium.Receiver;
import org.venule.phy.medium.Transmitter;
import org.venule.phy.propagation.Emission;
import org.venule.phy.sidelink.pool.Allocation;
import org.venule.phy.sidelink.pool.ResourcePool;
import org.venule.phy.sidelink.scheduling.TransmissionPlan;

/**
 * The oracle of the bank: a NIC with the product's sender, whose receiver takes its copies one by one. It decides each
 * in an event at its end, and forgets no packet.
 */
final class SimpleReceiver implements Receiver, Nic {
    /** What has become of a packet, over all its copies. */
    private static final class Outcome {
        boolean isCounted;
        double distanceMeters;
        Loss loss = Loss.SENDING;
        double sinr;
        double snr;
    }

    private final NicContext context;
    private final SidelinkSettings settings;
    private final FateStream fates;
    private final SimpleChannel channel;
    private final SidelinkSender sender;
    private final SidelinkCounters counters;
    private final Map<TransmissionPlan, Outcome> outcomes = new IdentityHashMap<>();
    private final List<Long> foreignStarts = new ArrayList<>();
    private long copiesOfPool;
    private long controlLost;
    private long broadcasts;
    private long unicasts;

    SimpleReceiver(NicContext context, NodeRadios radios, SidelinkSettings settings) {
        this.context = context;
        this.settings = settings;
        fates = radios.fates();
        channel = new SimpleChannel(context, settings);
        Statistics statistics =
                context.results().of(SidelinkNic.moduleOf(settings.pool().generation()));
        counters = new SidelinkCounters(statistics, context.totals());
        Transmitter transmitter = radios.attach(context, settings.receiving().floorMw(), this);
        sender = new SidelinkSender(context, settings, channel, transmitter, statistics);
    }

    @Override
    public boolean copyApproaches(SentMulticast multicast, int copy) {
        AirFrame frame = (AirFrame) multicast.content();
        if (channel.add(frame, frame.arrivals()[copy], frame.powerMw(copy, 1))) {
            copiesOfPool++;
            return frame.powerMw(copy, 1) >= settings.receiving().minPowerMw();
        }
        foreignStarts.add(frame.arrivals()[copy]);
        return false;
    }

    @Override
    public boolean needsEnd(SentMulticast multicast, int copy) {
        return true;
    }

    @Override
    public void copyEnds(SentMulticast multicast, int copy) {
        SidelinkFrame frame = (SidelinkFrame) multicast.content();
        double powerMw = frame.powerMw(copy, 1);
        double distanceMeters = frame.group().distanceMeters(copy);
        Outcome outcome = outcomes.computeIfAbsent(frame.plan, plan -> {
            Outcome first = new Outcome();
            first.distanceMeters =
                    frame.countedMeters.applyAsDouble(context.unit().id());
            first.isCounted = frame.isCounted && !Double.isNaN(first.distanceMeters);
            return first;
        });
        Loss loss = channel.isSending() ? Loss.SENDING : decide(frame, powerMw, outcome);
        if (outcome.loss == null) {
            return;
        }
        outcome.loss = loss == null || loss.compareTo(outcome.loss) > 0 ? loss : outcome.loss;
        long now = context.unit().now();
        double sinr = loss == null ? outcome.sinr : Double.NaN;
        fates.publish(new Fate(frame.transmission(), now, distanceMeters, powerMw, loss, sinr));
        Packet packet = frame.transmission().packet();
        if (loss == null
                && (packet.isBroadcast()
                        || packet.destination() == context.unit().id())) {
            broadcasts += packet.isBroadcast() ? 1 : 0;
            unicasts += packet.isBroadcast() ? 0 : 1;
            context.user().deliver(new Reception(frame.transmission(), now, powerMw, sinr));
        }
    }

    private Loss decide(SidelinkFrame frame, double powerMw, Outcome outcome) {
        if (!settings.receiving().combines()) {
            outcome.sinr = 0;
            outcome.snr = 0;
        }
        Allocation.Blocks control = frame.allocation.control();
        Allocation.Blocks data = frame.allocation.data();
        RandomStream draws = frame.group().emission().draws(context.unit().id(), Emission.DECIDER_DRAWS);
        double controlDraw = draws.nextDouble();
        double dataDraw = draws.nextDouble();
        double controlMw = powerMw * frame.allocation.shareIn(control.from(), control.to());
        double dataMw = powerMw * frame.allocation.shareIn(data.from(), data.to());
        double dataSnr = dataMw / noiseMw(data) + outcome.snr;
        boolean losesDataAlone = dataDraw < frame.dataCurve.errorRate(dataSnr);

        ErrorCurve controlCurve = settings.receiving().controlCurve();
        if (controlDraw < controlCurve.errorRate(controlMw / disturbanceMw(control, frame))) {
            controlLost++;
            boolean losesControlAlone = controlDraw < controlCurve.errorRate(controlMw / noiseMw(control));
            return losesControlAlone || losesDataAlone ? Loss.NOISE : Loss.INTERFERENCE;
        }
        channel.recordControl(frame, dataMw / (data.count() * ResourcePool.SUBCARRIERS_PER_BLOCK));
        outcome.sinr += dataMw / disturbanceMw(data, frame);
        outcome.snr = dataSnr;
        if (dataDraw >= frame.dataCurve.errorRate(outcome.sinr)) {
            return null;
        }
        return losesDataAlone ? Loss.NOISE : Loss.INTERFERENCE;
    }

    private double noiseMw(Allocation.Blocks blocks) {
        return settings.blockNoiseMw() * blocks.count();
    }

    private double disturbanceMw(Allocation.Blocks blocks, SidelinkFrame wanted) {
        return noiseMw(blocks) + channel.powerMw(blocks.from(), blocks.to(), wanted, 0);
    }

    @Override
    public boolean send(Packet packet) {
        return sender.send(packet);
    }

    @Override
    public int queuedAhead(Packet packet) {
        return sender.waitingPackets();
    }

    @Override
    public long responseTime() {
        return SidelinkSender.RESPONSE_TIME;
    }

    @Override
    public double channelBusyRatio() {
        return channel.reportedBusyRatio();
    }

    @Override
    public Bitrate bitrate() {
        return sender.nearestBitrate();
    }

    @Override
    public void finish() {
        sender.finish(counters);
        Deliveries deliveries = context.totals().deliveries();
        long whileSending = 0;
        long lost = 0;
        for (Outcome outcome : outcomes.values()) {
            whileSending += outcome.loss == Loss.SENDING ? 1 : 0;
            lost += outcome.loss == null ? 0 : 1;
            if (outcome.isCounted) {
                (outcome.loss == null ? deliveries.received() : outcome.loss.tallyIn(deliveries))
                        .count(outcome.distanceMeters);
            }
        }
        long now = context.unit().now();
        counters.record("ReceivedBroadcasts", broadcasts);
        counters.record("ReceivedUnicastPackets", unicasts);
        counters.record("RXTXLostPackets", whileSending);
        counters.record("SNIRLostPackets", lost - whileSending);
        counters.record("TotalLostPackets", lost);
        counters.record("lostControlInformation", controlLost);
        counters.record(
                "copiesAboveFloor",
                copiesOfPool
                        + foreignStarts.stream().filter(start -> start < now).count());
    }
}
