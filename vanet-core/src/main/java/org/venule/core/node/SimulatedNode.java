package org.venule.core.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.demo.Beacon;
import org.venule.core.event.Unit;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.nic.LoadListener;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.nic.NicUser;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.NodeResults;

/** One node: an optional position, its applications and its NICs. All its state belongs to one unit. */
public final class SimulatedNode {
    private final Unit unit;
    private final NodeSettings settings;
    private final long seed;
    private final NodeResults results;
    private final Surroundings surroundings;
    private final NodeLog log;
    private final ApplicationContext[] applications;
    private final List<NicSlot> slots = new ArrayList<>(1);
    private final List<TrafficCommand> commands = new ArrayList<>(0);
    private final List<LoadListener> loadListeners = new ArrayList<>(0);
    private @Nullable Pose pose;
    private @Nullable Vehicle vehicle;
    private boolean muted;

    /**
     * Makes a node without NICs, which does nothing until it is {@link #start started}.
     *
     * @param pose null for a node that is nowhere, such as a server
     * @param vehicle null for a node that does not follow the traffic
     */
    public SimulatedNode(
            Unit unit,
            NodeSettings settings,
            long seed,
            NodeResults results,
            Surroundings surroundings,
            @Nullable Pose pose,
            @Nullable Vehicle vehicle) {
        this.unit = unit;
        this.settings = settings;
        this.seed = seed;
        this.results = results;
        this.surroundings = surroundings;
        log = new NodeLog(unit, surroundings.output());
        this.pose = pose;
        this.vehicle = vehicle;
        applications = new ApplicationContext[settings.applications().size()];
        Arrays.setAll(
                applications,
                index -> new ApplicationContext(
                        this, unit, settings.applications().get(index), seedOf(index)));
    }

    /** Adds a NIC, before the node starts. The first carries the packets that name none. */
    public void addNic(String name, Function<NicContext, Nic> factory) {
        slots.add(new NicSlot(name, factory));
    }

    /** Tells a listener what all NICs measure from now on. */
    public void watchLoad(LoadListener listener) {
        loadListeners.add(listener);
    }

    public int address() {
        return unit.id();
    }

    public String name() {
        return unit.name();
    }

    public long now() {
        return unit.now();
    }

    public NodeResults results() {
        return results;
    }

    public NodeLog log() {
        return log;
    }

    public Optional<Vehicle> vehicle() {
        return Optional.ofNullable(vehicle);
    }

    public boolean hasPosition() {
        return pose != null;
    }

    /** The place and motion at the last step, of a node that {@link #hasPosition has} one. */
    public Pose pose() {
        if (pose == null) {
            throw new IllegalStateException(name() + " has no position");
        }
        return pose;
    }

    public Node.Position position() {
        return pose().at(unit.now());
    }

    /** The present place and motion. */
    public Beacon state() {
        Node.Position at = position();
        return new Beacon(
                at.x(), at.y(), vehicle == null ? 0 : vehicle.speedMetersPerSecond(), pose().headingRadians(), null);
    }

    public List<String> nicNames() {
        return slots.stream().map(slot -> slot.name).toList();
    }

    /** Hands over each NIC with its name. */
    public void forEachNic(BiConsumer<String, Nic> action) {
        for (NicSlot slot : slots) {
            action.accept(slot.name, slot.nic);
        }
    }

    boolean hasNic() {
        return !slots.isEmpty();
    }

    /** The first NIC. */
    public Nic nic() {
        if (slots.isEmpty()) {
            throw new IllegalStateException(name() + " has no NIC");
        }
        return slots.get(0).nic;
    }

    /** The NIC that a packet names, or the first. */
    public Nic nicFor(Packet packet) {
        Optional<String> wanted = packet.nic();
        if (wanted.isEmpty()) {
            return nic();
        }
        for (NicSlot slot : slots) {
            if (slot.name.equals(wanted.get())) {
                return slot.nic;
            }
        }
        throw new IllegalArgumentException(name() + " has no NIC \"" + wanted.get() + "\", only " + nicNames());
    }

    /** See {@link Nic#responseTime}. With several NICs, what one receives may leave by another at once. */
    public long responseTime() {
        return slots.size() == 1 ? nic().responseTime() : Nic.LEAST_DELAY;
    }

    /** While they are muted, the applications run and hear as ever, but their packets are refused. */
    public void muteApplications(boolean mute) {
        muted = mute;
    }

    public void start() {
        for (ApplicationContext context : applications) {
            context.start();
        }
    }

    /** Takes the vehicle's state after a step. */
    public void moveTo(Vehicle next) {
        vehicle = next;
        pose = Pose.of(unit.now(), next, settings.mounting());
        callApplications(application -> application.onMove(next));
    }

    /** Moves the commands that were queued since the last step to {@code all}. */
    public void drainCommands(List<TrafficCommand> all) {
        all.addAll(commands);
        commands.clear();
    }

    /**
     * Hands on the results so far, after a mobility step. Measures that nobody reads before the end catch up as frames
     * come, which keeps the step short.
     */
    public void stepped() {
        for (NicSlot slot : slots) {
            if (!loadListeners.isEmpty() || results.hasVectors(slot.module)) {
                slot.catchUp();
            }
            slot.nic.stepped();
        }
        results.flush();
    }

    /** Ends the applications and the NICs, and hands on all results. */
    public void finish() {
        slots.forEach(slot -> slot.nic.stopReceiving());
        callApplications(Application::finish);
        for (NicSlot slot : slots) {
            slot.catchUp();
            slot.nic.finish();
            results.addSeriesToTotals(slot.module, slot.name);
        }
        results.finish();
    }

    Surroundings surroundings() {
        return surroundings;
    }

    Mounting mounting() {
        return settings.mounting();
    }

    <T> Optional<T> application(Class<T> type) {
        return Arrays.stream(applications)
                .map(ApplicationContext::application)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    boolean isMuted() {
        return muted;
    }

    void queue(TrafficCommand command) {
        commands.add(command);
    }

    private void callApplications(Consumer<Application> callback) {
        for (ApplicationContext context : applications) {
            context.call(callback);
        }
    }

    /** The first application and the first NIC have the run's seed, so adding another leaves their draws alone. */
    private long seedOf(int index) {
        return index == 0 ? seed : RandomStream.subKey(seed, index);
    }

    /** A NIC with its name and its measures. Each application is told all that it hands up. */
    private final class NicSlot implements NicUser {
        private final String name;
        private final String module;
        private final ChannelMetrics metrics;
        private final Nic nic;

        /** Most nodes have one application, and this spares a reception the way to it. */
        private final @Nullable ApplicationContext only = applications.length == 1 ? applications[0] : null;

        NicSlot(String name, Function<NicContext, Nic> factory) {
            this.name = name;
            module = slots.isEmpty() ? "nic" : "nic." + name;
            metrics = new ChannelMetrics(results.of(module), unit.now());

            nic = factory.apply(new NicContext(name, unit, seedOf(slots.size()), this, results));
        }

        void catchUp() {
            nic.channelBusyRatio();
            metrics.catchUp(unit.now());
        }

        @Override
        public void busyRatio(long windowEnd, double ratio) {
            metrics.busyRatio(windowEnd, ratio);
            for (int i = 0; i < loadListeners.size(); i++) {
                loadListeners.get(i).busyRatio(windowEnd, ratio);
            }
        }

        @Override
        public int prefetch(int depth) {
            return metrics.prefetch(depth) + (only == null ? 0 : only.prefetch(depth));
        }

        @Override
        public void deliver(Reception reception) {
            metrics.delivered(reception);
            if (only != null) {
                only.deliver(reception, name);
                return;
            }
            for (ApplicationContext context : applications) {
                context.deliver(reception, name);
            }
        }

        @Override
        public void gaveUp(Packet packet) {
            callApplications(application -> application.onSendFailed(packet));
        }
    }
}
