package org.venule.phy.sidelink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.access.PowerAndRate;
import org.venule.core.access.Resource;
import org.venule.core.access.ResourceRule;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.nic.AccessCategory;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.nic.PowerAndRateControl;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.radio.RawFrame;
import org.venule.core.radio.SidelinkSlot;
import org.venule.core.radio.Transmission;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.DistanceTally;
import org.venule.core.stats.Series;
import org.venule.core.stats.Statistics;
import org.venule.core.units.Time;
import org.venule.phy.medium.EarlyStart;
import org.venule.phy.medium.Signal;
import org.venule.phy.medium.Transmitter;
import org.venule.phy.sidelink.pool.Allocation;
import org.venule.phy.sidelink.pool.Allocations;
import org.venule.phy.sidelink.pool.ResourcePool;
import org.venule.phy.sidelink.scheduling.OccupancyControl;
import org.venule.phy.sidelink.scheduling.SemiPersistentScheduler;
import org.venule.phy.sidelink.scheduling.TransmissionPlan;

/** The sending half of a sidelink NIC. It has no queue: a packet gets its slots when it arrives, and waits for them. */
final class SidelinkSender {
    /** A packet that arrives this shortly before a slot counts as arriving in it. */
    static final long RESPONSE_TIME = AccessCategory.SIFS;

    private final NicContext context;
    private final Unit unit;
    private final SidelinkSettings settings;
    private final ResourcePool pool;
    private final ChannelSensor sensor;
    private final Transmitter transmitter;
    private final SemiPersistentScheduler scheduler;
    private final PowerAndRateControl powerAndRate;
    private final OccupancyControl occupancy;
    private final PacketPace pace;
    private final Series occupancyRatio;
    private final Channel nearestChannel;
    private final Bitrate nearestBitrate;
    private final List<WaitingPacket> waiting = new ArrayList<>(2);

    /** Lets go of a frame's copies while they are young, and so cost the garbage collector nothing. */
    private final Timer frameEnd;

    private boolean hasWarned;
    private long onAirUntil;
    private long packets;
    private long sentPackets;
    private long retransmissions;
    private long droppedPackets;
    private long movedPackets;

    SidelinkSender(
            NicContext context,
            SidelinkSettings settings,
            ChannelSensor sensor,
            Transmitter transmitter,
            Statistics statistics) {
        this.context = context;
        this.settings = settings;
        this.sensor = sensor;
        this.transmitter = transmitter;
        unit = context.unit();
        pool = settings.pool();
        frameEnd = unit.timer(Time.NEVER, transmitter::endFrame);
        scheduler = new SemiPersistentScheduler(
                settings.scheduling(),
                sensor::sensed,
                context.rule(ResourceRule.class, ResourceRule.STANDARD),
                RandomStream.of(context.seed(), unit.id(), "sidelink selection"));
        powerAndRate = new PowerAndRateControl(context, pool.generation().highestMcs());
        occupancy = new OccupancyControl(pool, settings.limits());
        pace = new PacketPace(pool.startOf(settings.scheduling().periodSlots()));
        occupancyRatio = statistics.series("channelOccupancyRatio");
        nearestChannel = Arrays.stream(Channel.values())
                .min(Comparator.comparingDouble(each -> Math.abs(each.centreHertz() - pool.centreHertz())))
                .orElseThrow();
        nearestBitrate = nearestBitrate(settings.allocations());
        transmitter.earlyStart().predictWith((announced, time) -> predict());
    }

    /** What stands for the rate of the whole pool, where only a rate of IEEE 802.11p can be told. */
    Bitrate nearestBitrate() {
        return nearestBitrate;
    }

    private Bitrate nearestBitrate(Allocations allocations) {
        double bitsPerSecond =
                allocations.of(0, pool.subchannels()).capacityBits() / Time.toSeconds(pool.slotDuration());
        return Arrays.stream(Bitrate.values())
                .min(Comparator.comparingDouble(each -> Math.abs(each.bitsPerSecond() - bitsPerSecond)))
                .orElseThrow();
    }

    /** Those of each MCS that the rule may choose. The receivers must know them beforehand. */
    List<Allocations> possibleAllocations() {
        return powerAndRate.rule().isStandard()
                ? List.of(settings.allocations())
                : IntStream.rangeClosed(0, pool.generation().highestMcs())
                        .mapToObj(settings.allocations()::at)
                        .toList();
    }

    /** What all subchannels carry at the MCS of the settings. */
    int largestPacketBits() {
        return settings.allocations().of(0, pool.subchannels()).capacityBits();
    }

    /** Of all transmissions of one packet. */
    long airTime() {
        return pool.airTime() * settings.scheduling().transmissions();
    }

    Stream<Packet> unsentPackets() {
        return waiting.stream().filter(each -> each.sent == 0).map(each -> each.packet);
    }

    int waitingPackets() {
        return waiting.size();
    }

    /** A packet that the pool cannot carry is the scenario's fault, unless a device has sent it. */
    boolean send(Packet packet) {
        PowerAndRate chosen = powerAndRate.choose(
                packet,
                new PowerAndRate(
                        packet.powerMwOr(settings.txPowerMw()),
                        settings.allocations().mcs()));
        Allocations allocations = settings.allocations().at(chosen.mcs());
        OptionalInt length = allocations.lengthFor(packet.bits());
        if (chosen.mcs() != settings.allocations().mcs()) {
            checkOtherScheme(allocations, packet);
        }
        if (length.isEmpty() && !(packet.message() instanceof RawFrame)) {
            throw settings.tooLarge().apply(packet.bits());
        }
        if (!hasWarned && pace.isExceededBy(unit.now())) {
            hasWarned = true;
            settings.tooFrequent().run();
        }
        long now = pool.slotAt(unit.now() + RESPONSE_TIME);
        TransmissionPlan plan = length.isEmpty() ? null : scheduler.plan(now, length.getAsInt(), priorityOf(packet));
        if (plan == null) {
            droppedPackets++;
            return false;
        }
        WaitingPacket next = new WaitingPacket(packet, plan, allocations, chosen.powerMw());
        waiting.add(next);
        next.waitFrom(now);
        return true;
    }

    private void checkOtherScheme(Allocations chosen, Packet packet) {
        int room = chosen.of(0, pool.subchannels()).capacityBits();
        if (settings.dataCurve() != null) {
            throw powerAndRate
                    .rule()
                    .illegal("it has MCS " + chosen.mcs() + ", and the errorCurve is that of MCS "
                            + settings.allocations().mcs());
        } else if (packet.bits() > room && !(packet.message() instanceof RawFrame)) {
            throw powerAndRate
                    .rule()
                    .illegal("the packet has " + packet.bits() + " bits, and at MCS " + chosen.mcs()
                            + " the pool carries " + room);
        }
    }

    /** The sidelink's priority for each access category. */
    private static int priorityOf(Packet packet) {
        return switch (AccessCategory.of(packet.userPriority())) {
            case VOICE -> 2;
            case VIDEO -> 4;
            case BEST_EFFORT -> 5;
            case BACKGROUND -> 7;
        };
    }

    DistanceTally inRange() {
        return transmitter.inRange();
    }

    void finish(SidelinkCounters counters) {
        if (unit.now() >= onAirUntil) {
            transmitter.endFrame();
        }
        context.totals().deliveries().inRange().addAll(transmitter.inRange());
        counters.record("SentPackets", sentPackets);
        counters.record("DroppedPacketsInMac", droppedPackets);
        counters.record("retransmissions", retransmissions);
        counters.record("resourceSelections", scheduler.selections());
        counters.record("packetsMovedByReevaluation", movedPackets);
    }

    private @Nullable WaitingPacket nextOnAir() {
        WaitingPacket next = null;
        for (WaitingPacket each : waiting) {
            if (next == null || each.start() < next.start()) {
                next = each;
            }
        }
        return next;
    }

    private EarlyStart.@Nullable Prediction predict() {
        WaitingPacket next = nextOnAir();
        return next == null
                ? null
                : new EarlyStart.Prediction(next.start(), next.allocation().band(), next.powerMw);
    }

    private void announceNext() {
        WaitingPacket next = nextOnAir();
        if (next != null) {
            transmitter.earlyStart().reserve(next.start());
        }
    }

    /** A packet with transmissions still to make. */
    private final class WaitingPacket {
        private final Packet packet;
        private final long number = ++packets;
        private final long queuedAt = unit.now();
        private final Allocations allocations;
        private final Bitrate bitrate;
        private final double powerMw;
        private final Timer sending = unit.timer(Nic.LEAST_DELAY, this::transmit);
        private TransmissionPlan plan;
        private int sent;
        private @Nullable IntToDoubleFunction countedMeters;

        WaitingPacket(Packet packet, TransmissionPlan plan, Allocations allocations, double powerMw) {
            this.packet = packet;
            this.plan = plan;
            this.allocations = allocations;
            this.powerMw = powerMw;
            bitrate = allocations == settings.allocations() ? nearestBitrate : nearestBitrate(allocations);
        }

        Resource resource() {
            return plan.resources().get(sent);
        }

        long start() {
            return pool.startOf(resource().slot());
        }

        Allocation allocation() {
            return allocations.of(resource().subchannel(), plan.length());
        }

        /** Waits for the first transmission, or for the re-evaluation before it. */
        void waitFrom(long now) {
            long due = scheduler.reevaluationSlot(plan, now);
            if (due > now) {
                unit.timer(Nic.LEAST_DELAY, () -> reevaluate(due)).scheduleAt(pool.startOf(due));
            } else {
                sending.scheduleAt(start() - Nic.LEAST_DELAY);
            }
            announceNext();
        }

        private void reevaluate(long now) {
            TransmissionPlan revised = scheduler.reevaluate(plan, now);
            movedPackets += revised.resources().equals(plan.resources()) ? 0 : 1;
            plan = revised;
            waitFrom(now);
        }

        private void transmit() {
            if (sent > 0 || isAdmitted()) {
                putOnAir();
                sent++;
            }
            if (sent > 0 && sent < plan.resources().size()) {
                sending.scheduleAt(start() - Nic.LEAST_DELAY);
            } else {
                waiting.remove(this);
            }
            announceNext();
        }

        private boolean isAdmitted() {
            long slot = plan.firstSlot();
            int transmissions = occupancy.admit(plan, () -> sensor.sensed().busyRatio());
            occupancyRatio.record(occupancy.occupancyRatio(slot));
            if (transmissions == 0) {
                droppedPackets++;
                context.user().dropped(packet);
                return false;
            }
            plan = plan.cutTo(transmissions);
            return true;
        }

        /** Radios start without having sensed anything, so the warm-up period is left out. */
        private boolean isCounted() {
            return settings.recordsDeliveries()
                    && pool.startOf(plan.firstSlot()) >= context.results().warmUpEnd();
        }

        private void putOnAir() {
            Allocation allocation = allocation();
            SidelinkSlot slot = new SidelinkSlot(
                    context.name(),
                    pool.airTime(),
                    pool.centreHertz(),
                    resource().subchannel(),
                    plan.length(),
                    sent,
                    allocations.mcs());
            Transmission transmission = new Transmission(
                    unit.id(), packet, number, queuedAt, start(), nearestChannel, bitrate, powerMw, slot);
            Signal signal = transmitter.nextSignal(start(), allocation.band(), powerMw);
            if (countedMeters == null) {
                countedMeters = signal.group().distancesByUnit();
            }
            SidelinkFrame frame = new SidelinkFrame(
                    signal,
                    transmission,
                    plan,
                    plan.controlOf(sent, pool.generation()),
                    allocation,
                    settings.dataCurveOf(allocation),
                    isCounted(),
                    countedMeters);
            sensor.sendsIn(resource().slot());
            unit.fingerprint(start() + resource().subchannel());
            unit.fingerprint(Double.doubleToLongBits(powerMw) ^ packet.bits());
            sentPackets += sent == 0 ? 1 : 0;
            retransmissions += sent == 0 ? 0 : 1;
            // The transmitter counts the receivers in range, which it must do only once for a packet.
            if (sent == 0 && frame.isCounted) {
                onAirUntil = start() + pool.airTime();
                transmitter.send(frame);
                frameEnd.scheduleAt(onAirUntil);
            } else {
                transmitter.sendUncounted(frame);
            }
        }
    }
}
