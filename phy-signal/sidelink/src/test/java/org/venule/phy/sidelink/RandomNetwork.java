package org.venule.phy.sidelink;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.Message;
import org.venule.core.event.SentMulticast;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.kernel.Kernel;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.nic.NicUser;
import org.venule.core.node.Pose;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.radio.Transmission;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.NodeResults;
import org.venule.core.stats.Recording;
import org.venule.core.stats.ResultSink;
import org.venule.core.stats.Totals;
import org.venule.core.units.Dbm;
import org.venule.core.units.Time;
import org.venule.phy.fixtures.AtOnce;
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
import org.venule.phy.sidelink.pool.Allocations;
import org.venule.phy.sidelink.pool.Generation;
import org.venule.phy.sidelink.pool.ResourcePool;

/**
 * A seeded network of sidelink NICs with one kind of receiver or the other, which writes down all that each node can
 * see. It has LTE, NR or both, several pools and codings, mixed lengths and powers, repetitions, a further technology,
 * and nodes that enter and leave in the middle of slots. What a radio senses shows in the resources that it selects.
 */
final class RandomNetwork {
    static final long START = 47 * Time.MILLISECOND;
    static final long END = 330 * Time.MILLISECOND;

    private record Note(int hops) implements Message {}

    /** By unit, what it has seen. */
    final List<List<String>> logs = new ArrayList<>();

    final Map<String, Totals> totalsByNic = new TreeMap<>();

    private final Kernel kernel;
    private final boolean usesOracle;
    private final long seed;
    private final RandomStream random;
    private final Medium medium;
    private final List<TestNode> present = new ArrayList<>();
    private final List<Allocations> grids = new ArrayList<>();
    private final double sideMeters;
    private final int mostTransmissions;
    private final boolean hasJammers;
    private final long meanGap;

    /** @param nodes how many there are at first */
    RandomNetwork(Kernel kernel, long seed, int nodes, boolean usesOracle) {
        this.kernel = kernel;
        this.seed = seed;
        this.usesOracle = usesOracle;
        random = new RandomStream(seed);
        sideMeters = new double[] {200, 2500, 60_000}[random.nextInt(3)];
        double reachMeters = sideMeters * random.uniform(0.2, 3);
        boolean fades = random.nextInt(4) > 0;
        LinkModel model = (link, wavelength) -> RandomSettings.NOISE_MW
                / 20
                * (fades ? 0.2 + link.random().nextDouble() : 1)
                * Math.pow(reachMeters / (link.distanceMeters() + reachMeters / 100), 3);
        medium = new Medium(new MediumSettings(sideMeters, random.nextInt(4) > 0), List.of(model), 0);
        for (int pools = 1 + random.nextInt(3) / 2 * (1 + random.nextInt(2)); pools > 0; pools--) {
            ResourcePool pool = RandomSettings.pool(Generation.values()[random.nextInt(2)], random);
            grids.add(RandomSettings.allocations(pool, random));
        }
        mostTransmissions = random.nextInt(2) == 0 ? 1 : 4;
        hasJammers = random.nextInt(3) == 0;
        meanGap = (10 + random.nextInt(30)) * Time.MILLISECOND;
        kernel.scheduleGlobal(START, () -> {
            IntStream.range(0, nodes).forEach(node -> present.add(new TestNode()));
            step();
        });
    }

    /** Ends the nodes that are still there. */
    void finish() {
        present.forEach(TestNode::finish);
    }

    private void step() {
        if (random.nextInt(8) == 0) {
            ResourcePool pool = grids.get(random.nextInt(grids.size())).of(0, 1).pool();
            grids.add(RandomSettings.allocations(pool, random));
        }
        if (random.nextInt(3) == 0) {
            present.add(new TestNode());
        }
        if (random.nextInt(3) == 0 && present.size() > 2) {
            TestNode node = present.remove(random.nextInt(present.size()));
            node.radios.leave();
            node.finish();
            node.radios.detach();
            kernel.removeUnit(node.unit);
        }
        SnapshotBuilder snapshot = new SnapshotBuilder();
        for (TestNode node : present) {
            snapshot.addRadios(node.unit.id(), node.radios, node.pose, 2, Antenna.ISOTROPIC, Nic.LEAST_DELAY);
            if (random.nextInt(30) == 0) {
                node.noteLoad();
                node.nics.forEach(nic -> nic.addDeliveriesTo(new Totals()));
            }
            if (random.nextInt(30) == 0) {
                node.toggleWatching();
            }
        }
        snapshot.publish(kernel.now());
        kernel.scheduleGlobal(kernel.now() + (1 + random.nextInt(30_000)) * Time.MICROSECOND, this::step);
    }

    private final class TestNode implements NicUser, FateListener, Recording, ResultSink {
        private final Unit unit = kernel.addUnit("node");
        private final NodeRadios radios = new NodeRadios(medium, new AtOnce(), EarlyStart.Mode.OFF);
        private final NodeResults results = new NodeResults(unit, this, this, totalsByNic);
        private final RandomStream own = RandomStream.of(seed, unit.id(), "node");
        private final List<String> log = new ArrayList<>();
        private final List<String> reports = new ArrayList<>();
        private final Timer sending = unit.timer(Nic.LEAST_DELAY, this::sendAndWait);
        private final List<Nic> nics = new ArrayList<>();
        private final List<Integer> capacitiesBits = new ArrayList<>();
        private final Pose pose;
        private boolean isWatching;

        TestNode() {
            logs.add(log);
            kernel.linkToAll(unit, Nic.LEAST_DELAY);
            // On a coarse grid, copies of different senders have equal powers.
            double grain = sideMeters / (own.nextInt(2) == 0 ? 4 : 1e6);
            double x = Math.floor(own.uniform(0, sideMeters) / grain) * grain;
            double y = Math.floor(own.uniform(0, sideMeters / 2) / grain) * grain;
            pose = new Pose(0, x, y, x, y, 0, 0, 0);
            Allocations first = grids.get(own.nextInt(grids.size()));
            Allocations second = grids.get(own.nextInt(grids.size()));
            addNic(first);
            if (!nameOf(second).equals(nameOf(first))) {
                addNic(second);
            }
            if (own.nextInt(3) == 0) {
                toggleWatching();
            }
            if (hasJammers && own.nextInt(4) == 0) {
                addOtherTechnology();
            }
            sending.scheduleAt(later());
        }

        private static String nameOf(Allocations grid) {
            return grid.of(0, 1).pool().generation().name();
        }

        private void addNic(Allocations grid) {
            NicContext context = new NicContext(nameOf(grid), unit, seed + nics.size(), this, results);
            SidelinkSettings settings = RandomSettings.settings(grid, mostTransmissions, own);
            nics.add(usesOracle ? new SimpleReceiver(context, radios, settings) : settings.create(context, radios));
            capacitiesBits.add(grid.of(0, settings.pool().subchannels()).capacityBits());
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
            Transmitter jammer = radios.attach(new NicContext("other", unit, seed, this, results), 1, deaf);
            for (long time = later(); time < END; time += 1 + own.nextLong(meanGap / 2)) {
                unit.timer(Nic.LEAST_DELAY, () -> jam(jammer)).scheduleAt(time);
            }
        }

        private void jam(Transmitter jammer) {
            long start = unit.now() + Nic.LEAST_DELAY;
            Band band = new Band(5.9e9 + own.uniform(-15e6, 15e6), own.uniform(1e6, 20e6));
            Transmission content = new Transmission(
                    unit.id(), Packet.of(new Note(0), 8), 0, 0, start, Channel.CCH, Bitrate.MBPS_6, 20);
            long duration = (1 + own.nextInt(2500)) * Time.MICROSECOND;
            jammer.sendUncounted(new AirFrame(jammer.nextSignal(start, band, own.uniform(0, 20)), content, duration));
        }

        private void toggleWatching() {
            isWatching = !isWatching;
            if (isWatching) {
                radios.fates().subscribe(this);
            } else {
                radios.fates().unsubscribe(this);
            }
        }

        private long later() {
            return unit.now() + 1 + own.nextLong(2 * meanGap);
        }

        private void sendAndWait() {
            send(1, own.nextInt(4) == 0 ? own.nextInt(logs.size()) : Packet.BROADCAST);
            sending.scheduleAt(later());
        }

        private void send(int hops, int destination) {
            int nic = own.nextInt(nics.size());
            boolean isUsual = own.nextInt(3) > 0;
            Packet packet = Packet.of(new Note(hops), isUsual ? 200 : 8 + own.nextInt(capacitiesBits.get(nic) - 200))
                    .to(destination)
                    .withPower(new Dbm(isUsual ? 13 : own.uniform(0, 20)))
                    .withUserPriority(own.nextInt(8));
            note("accepted " + nics.get(nic).send(packet));
        }

        @Override
        public void deliver(Reception reception) {
            note("delivered from " + reception.sender() + " at " + reception.time() + ", " + reception.powerMw() + ", "
                    + reception.sinr());
            if (((Note) reception.message()).hops() > 0 && own.nextInt(30) == 0) {
                send(0, reception.sender());
            }
        }

        @Override
        public void gaveUp(Packet packet) {
            note("gave up");
        }

        /** It may be told late, so it stands apart. */
        @Override
        public void busyRatio(long windowEnd, double ratio) {
            reports.add("busy until " + windowEnd + ": " + ratio);
        }

        @Override
        public void sent(String nic, Transmission transmission, @Nullable AirFrame onAir) {
            note("sent " + transmission.packetNumber() + " in " + transmission.sidelink());
        }

        @Override
        public void ended(Fate fate) {
            note("fate " + fate.loss() + " from " + fate.transmission().sender() + " at " + fate.time() + ", "
                    + fate.distanceMeters() + ", " + fate.powerMw() + ", " + fate.sinr());
        }

        @Override
        public boolean wantsScalar(String module, String name) {
            return true;
        }

        @Override
        public boolean wantsVector(String module, String name) {
            return false;
        }

        @Override
        public long warmUpEnd() {
            return START + 20 * Time.MILLISECOND;
        }

        @Override
        public void scalar(String node, String module, String name, double value) {
            note(module + " " + name + " " + value);
        }

        private void noteLoad() {
            nics.forEach(nic -> note("load " + nic.channelBusyRatio()));
        }

        private void finish() {
            noteLoad();
            nics.forEach(Nic::finish);
            results.finish();
            reports.stream().sorted().forEach(log::add);
        }

        private void note(String what) {
            log.add(unit.now() + " " + what);
        }
    }
}
