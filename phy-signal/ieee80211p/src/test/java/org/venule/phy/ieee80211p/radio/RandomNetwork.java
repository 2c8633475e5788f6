package org.venule.phy.ieee80211p.radio;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Message;
import org.venule.core.event.SentMulticast;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.kernel.Kernel;
import org.venule.core.nic.NicContext;
import org.venule.core.nic.NicUser;
import org.venule.core.node.Pose;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.Series;
import org.venule.core.stats.Statistics;
import org.venule.core.stats.Totals;
import org.venule.core.units.Dbm;
import org.venule.core.units.Time;
import org.venule.phy.fixtures.AtOnce;
import org.venule.phy.ieee80211p.mac.Mac;
import org.venule.phy.ieee80211p.mac.MacListener;
import org.venule.phy.ieee80211p.mac.MacSettings;
import org.venule.phy.ieee80211p.mac.Radio;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.medium.EarlyStart;
import org.venule.phy.medium.Fate;
import org.venule.phy.medium.FateListener;
import org.venule.phy.medium.Medium;
import org.venule.phy.medium.MediumSettings;
import org.venule.phy.medium.NodeRadios;
import org.venule.phy.medium.Receiver;
import org.venule.phy.medium.SnapshotBuilder;
import org.venule.phy.medium.Transmitter;
import org.venule.phy.propagation.Antenna;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.LinkModel;

/**
 * A seeded network of MACs on radios of one kind or the other, which writes down all that each node can see. It has
 * mixed lengths, rates and powers, acknowledgements or channel switching, a second technology, and nodes that enter and
 * leave every few milliseconds. Many times lie on a grid of microseconds, so that frames start together.
 */
final class RandomNetwork {
    static final long START = 47 * Time.MILLISECOND;
    static final long END = 108 * Time.MILLISECOND;

    private static final long WARM_UP_END = 55 * Time.MILLISECOND;
    private static final double NOISE_MW = new Dbm(-98).milliwatts();

    private record Note(int hops) implements Message {}

    /** By unit, what it has seen. The SINRs stand apart, because they depend on the order of a sum. */
    final List<List<String>> logs = new ArrayList<>();

    final List<Double> sinrs = new ArrayList<>();
    final Totals totals = new Totals();

    private final Kernel kernel;
    private final boolean usesOracle;
    private final long seed;
    private final RandomStream random;
    private final Medium medium;
    private final List<TestNode> present = new ArrayList<>();
    private final double sideMeters;
    private final boolean switches;
    private final boolean acknowledges;
    private final long meanGap;

    RandomNetwork(Kernel kernel, long seed, boolean usesOracle) {
        this.kernel = kernel;
        this.seed = seed;
        this.usesOracle = usesOracle;
        random = new RandomStream(seed);
        // Across the largest side, a frame is shorter than its way.
        sideMeters = new double[] {200, 1000, 2500, 60_000}[random.nextInt(4)];
        double reachMeters = sideMeters * random.uniform(0.2, 3);
        LinkModel fading = (link, wavelength) -> NOISE_MW
                / 20
                * (0.2 + link.random().nextDouble())
                * Math.pow(wavelength / 0.051, 40 * link.random().nextDouble())
                * Math.pow(reachMeters / (link.distanceMeters() + reachMeters / 100), 3);
        medium = new Medium(new MediumSettings(sideMeters, random.nextInt(4) > 0), List.of(fading), 0);
        switches = random.nextInt(3) == 0;
        acknowledges = !switches && random.nextInt(3) > 0;
        meanGap = (2 + random.nextInt(20)) * Time.MILLISECOND;
        kernel.scheduleGlobal(START, () -> {
            IntStream.range(0, 4 + random.nextInt(20)).forEach(node -> present.add(new TestNode()));
            step();
        });
    }

    /** Ends the nodes that are still there. */
    void finish() {
        present.forEach(TestNode::finish);
    }

    private void step() {
        if (random.nextInt(2) == 0) {
            present.add(new TestNode());
        }
        if (random.nextInt(2) == 0 && present.size() > 2) {
            TestNode node = present.remove(random.nextInt(present.size()));
            node.radios.leave();
            node.finish();
            node.radios.detach();
            kernel.removeUnit(node.unit);
        }
        SnapshotBuilder snapshot = new SnapshotBuilder();
        for (TestNode node : present) {
            snapshot.addRadios(node.unit.id(), node.radios, node.pose, 2, Antenna.ISOTROPIC, Radio.SIFS);
            if (random.nextInt(8) == 0) {
                node.note("load " + node.mac.busyRatio() + " " + node.scalars());
            }
        }
        snapshot.publish(kernel.now());
        kernel.scheduleGlobal(kernel.now() + (1 + random.nextInt(6000)) * Time.MICROSECOND, this::step);
    }

    private final class TestNode implements NicUser, FateListener, MacListener, Statistics {
        private final Unit unit = kernel.addUnit("node");
        private final NodeRadios radios = new NodeRadios(medium, new AtOnce(), EarlyStart.Mode.OFF);
        private final RandomStream own = RandomStream.of(seed, unit.id(), "node");
        private final List<String> log = new ArrayList<>();
        private final Timer sending = unit.timer(Radio.TURNAROUND, this::sendAndWait);
        private final Pose pose;
        private final Radio radio;
        private final Mac mac;

        TestNode() {
            logs.add(log);
            kernel.linkToAll(unit, Radio.TURNAROUND);
            double grain = sideMeters / (own.nextInt(2) == 0 ? 4 : 1e6);
            double x = Math.floor(own.uniform(0, sideMeters) / grain) * grain;
            double y = Math.floor(own.uniform(0, sideMeters / 2) / grain) * grain;
            pose = new Pose(0, x, y, x, y, 0, 0, 0);
            NicContext context = new NicContext("802.11p", unit, seed, this, WarmUpOnly.resultsOf(unit, WARM_UP_END));
            RadioSettings settings = new RadioSettings(
                    new Dbm(own.nextInt(5) == 0 ? -75 : -98).milliwatts(),
                    NOISE_MW,
                    new Dbm(own.nextInt(3) == 0 ? -88 : -65).milliwatts(),
                    new Dbm(-105).milliwatts(),
                    own.nextInt(2) == 0,
                    true);
            radio = usesOracle
                    ? new EventPerCopyRadio(context, settings, radios)
                    : new Radio80211p(context, settings, radios);
            mac = new Mac(context, radio, macSettings(), () -> {});
            if (radio instanceof Radio80211p inBank) {
                inBank.connect(mac);
            } else {
                ((EventPerCopyRadio) radio).connect(mac);
            }
            if (own.nextInt(4) == 0) {
                radios.fates().subscribe(this);
            }
            if (own.nextInt(6) == 0) {
                mac.listen(this);
            }
            if (own.nextInt(6) == 0) {
                addOtherTechnology();
            }
            sending.scheduleAt(later());
        }

        private MacSettings macSettings() {
            return new MacSettings(
                    20,
                    Bitrate.MBPS_6,
                    3,
                    switches ? new MacSettings.Switching(Channel.SCH2, own.nextInt(2) * 2 * Time.MILLISECOND) : null,
                    acknowledges ? new MacSettings.Acks(112, 2, 1, 2000, 0.1) : null,
                    own.nextInt(6) == 0 ? 0.2 : 0);
        }

        /** A radio that sends on any band without listening. */
        private void addOtherTechnology() {
            Receiver deaf = new Receiver() {
                @Override
                public boolean copyApproaches(SentMulticast multicast, int copy) {
                    return false;
                }

                @Override
                public boolean needsEnd(SentMulticast multicast, int copy) {
                    return false;
                }

                @Override
                public void copyEnds(SentMulticast multicast, int copy) {}
            };
            Transmitter jammer = radios.attach(new NicContext("other", unit, seed, this, null), NOISE_MW, deaf);
            for (long time = later(); time < END; time += 1 + own.nextLong(2 * meanGap)) {
                unit.timer(Radio.TURNAROUND, () -> jam(jammer)).scheduleAt(time);
            }
        }

        private void jam(Transmitter jammer) {
            long start = unit.now() + Radio.TURNAROUND;
            Band band = new Band(5.89e9 + own.uniform(-15e6, 15e6), own.uniform(1e6, 20e6));
            Transmission content = new Transmission(
                    unit.id(), Packet.of(new Note(0), 8), 0, 0, start, Channel.CCH, Bitrate.MBPS_6, 20);
            long duration = (1 + own.nextInt(1500)) * Time.MICROSECOND;
            jammer.sendUncounted(new AirFrame(jammer.nextSignal(start, band, own.uniform(0, 20)), content, duration));
        }

        private long later() {
            long time = unit.now() + 500 * Time.MICROSECOND + own.nextLong(2 * meanGap);
            return time - time % (own.nextInt(2) == 0 ? 500 * Time.MICROSECOND : 1);
        }

        private void sendAndWait() {
            if (switches && own.nextInt(4) == 0) {
                mac.setServiceChannel(own.nextInt(2) == 0 ? Channel.SCH2 : Channel.SCH3);
            }
            send(1, own.nextInt(3) == 0 ? own.nextInt(logs.size()) : Packet.BROADCAST);
            sending.scheduleAt(later());
        }

        private void send(int hops, int destination) {
            boolean isUsual = own.nextInt(2) == 0;
            int longest = own.nextInt(20) == 0 ? 30_000 : 3000;
            mac.send(Packet.of(new Note(hops), isUsual ? 1000 : own.nextInt(longest))
                    .to(destination)
                    .withBitrate(isUsual ? Bitrate.MBPS_6 : Bitrate.values()[own.nextInt(Bitrate.values().length)])
                    .withPower(new Dbm(isUsual ? 13 : own.uniform(0, 20)))
                    .withUserPriority(isUsual ? 7 : own.nextInt(8))
                    .withServiceChannel(switches && own.nextInt(2) == 0));
        }

        @Override
        public void deliver(Reception reception) {
            note("delivered from " + reception.sender() + " at " + reception.powerMw());
            sinrs.add(reception.sinr());
            if (((Note) reception.message()).hops() > 0 && own.nextInt(10) == 0) {
                send(0, own.nextInt(2) == 0 ? reception.sender() : Packet.BROADCAST);
            }
        }

        @Override
        public void gaveUp(Packet packet) {
            note("gave up");
            if (own.nextInt(3) == 0) {
                send(0, Packet.BROADCAST);
            }
        }

        /** It may be told late, so it goes to the front of the log. */
        @Override
        public void busyRatio(long windowEnd, double ratio) {
            log.add(0, "busy until " + windowEnd + ": " + ratio);
        }

        @Override
        public void sent(String nic, Transmission transmission, @Nullable AirFrame onAir) {
            note("sent " + transmission.packetNumber() + " on " + transmission.channel());
        }

        @Override
        public void ended(Fate fate) {
            note("fate " + fate.loss() + " from " + fate.transmission().sender() + " at " + fate.time() + ", "
                    + fate.distanceMeters() + ", " + fate.powerMw());
        }

        @Override
        public boolean followsChannel() {
            return true;
        }

        @Override
        public void channelTurned(boolean busy) {
            note(busy ? "turned busy" : "turned idle");
        }

        @Override
        public void collided() {
            note("collided");
        }

        @Override
        public void scalar(String name, double value) {
            note(name + " " + value);
        }

        @Override
        public Series series(String name) {
            throw new UnsupportedOperationException(name);
        }

        private Map<String, Double> scalars() {
            Totals sums = new Totals();
            mac.totals().addTo(sums);
            return sums.scalars();
        }

        private void finish() {
            note("load " + mac.busyRatio());
            mac.totals().record(this);
            mac.totals().addTo(totals);
            if (radio instanceof Radio80211p inBank) {
                inBank.record(this);
                inBank.addTo(totals);
            } else {
                ((EventPerCopyRadio) radio).record(this, totals);
            }
        }

        private void note(String what) {
            log.add(unit.now() + " " + what);
        }
    }
}
