package org.venule.core.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.event.Unit;
import org.venule.core.measures.AntennaPlace;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.nic.LoadListener;
import org.venule.core.nic.Nic;
import org.venule.core.nic.NicContext;
import org.venule.core.radio.Packet;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.NodeResults;
import org.venule.core.stats.Totals;

/**
 * One node: an optional position, its applications, and its NICs with their layers. All its state belongs to one unit.
 */
public final class SimulatedNode {
    private final Unit unit;
    private final NodeSettings settings;
    private final long seed;
    private final NodeResults results;
    private final Surroundings surroundings;
    private final NodeLog log;
    final FloodGuard floods;
    final ApplicationContext[] applications;

    /** The applications, and then for each NIC its layers from the top down, and its rules. */
    final List<NodeContext> contexts = new ArrayList<>(1);

    private final List<NicStack> stacks = new ArrayList<>(1);
    private final List<TrafficCommand> commands = new ArrayList<>(0);
    private final List<LoadListener> loadListeners = new ArrayList<>(0);
    private @Nullable Pose pose;
    private @Nullable Vehicle vehicle;
    private @Nullable Packet lastSent;
    private boolean muted;
    private int finishingStepsBegun;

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
        floods = new FloodGuard(unit, surroundings);
        log = new NodeLog(unit, surroundings.output(), floods);
        this.pose = pose;
        this.vehicle = vehicle;
        applications = new ApplicationContext[settings.applications().size()];
        Arrays.setAll(
                applications,
                index -> new ApplicationContext(
                        this, unit, settings.applications().get(index), seedOf(index)));
        contexts.addAll(List.of(applications));
    }

    /** Adds a NIC, before the node starts. The first carries the packets that name none. */
    public void addNic(String name, List<RuleSettings> rules, Function<NicContext, Nic> factory) {
        stacks.add(new NicStack(this, unit, name, seedOf(stacks.size()), rules, factory));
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

    public boolean isPerson() {
        return vehicle != null && vehicle.isPerson();
    }

    public boolean hasPosition() {
        return pose != null;
    }

    /** The place and motion at the last step, of a node that {@link #hasPosition has} one. */
    public Pose pose() {
        if (pose == null) {
            throw new IllegalStateException(
                    name() + " has no position, so it cannot beacon or ask where it is; give it an"
                            + " applType that does neither, or set its appl.sendBeacons = false");
        }
        return pose;
    }

    public Node.Position position() {
        return pose().at(unit.now());
    }

    public List<String> nicNames() {
        return stacks.stream().map(NicStack::name).toList();
    }

    /** Adds the books of each NIC so far to the sums of its name. They balance over all nodes together. */
    public void addBooksTo(Function<String, Totals> sums) {
        for (NicStack stack : stacks) {
            Totals totals = sums.apply(stack.name());
            stack.nic().addDeliveriesTo(totals);
            totals.addPackets(stack.packets());
        }
    }

    /** Hands over each NIC with its name. */
    public void forEachNic(BiConsumer<String, Nic> action) {
        for (NicStack stack : stacks) {
            action.accept(stack.name(), stack.nic());
        }
    }

    boolean hasNic() {
        return !stacks.isEmpty();
    }

    /** The first NIC. */
    public Nic nic() {
        return firstStack().nic();
    }

    private NicStack firstStack() {
        if (stacks.isEmpty()) {
            throw new IllegalStateException(name() + " has no NIC; give it a radio or a wire, or an applType that"
                    + " sends nothing, or set its appl.sendBeacons = false");
        }
        return stacks.get(0);
    }

    /** That of the NIC which a packet names, or of the first. */
    NicStack stackFor(Packet packet) {
        return packet.nic().isPresent() ? stackNamed(packet.nic().get()) : firstStack();
    }

    NicStack stackNamed(String nic) {
        NicStack stack = findStack(nic);
        if (stack == null) {
            throw new IllegalArgumentException(name() + " has no NIC \"" + nic + "\", only " + nicNames());
        }
        return stack;
    }

    @Nullable
    NicStack findStack(String nic) {
        for (NicStack stack : stacks) {
            if (stack.name().equals(nic)) {
                return stack;
            }
        }
        return null;
    }

    /** See {@link Nic#responseTime}. With several NICs, what one receives may leave by another at once. */
    public long responseTime() {
        return stacks.size() == 1 ? nic().responseTime() : Nic.LEAST_DELAY;
    }

    /** While they are muted, the applications and layers run and hear as ever, but the NICs refuse their packets. */
    public void muteApplications(boolean mute) {
        muted = mute;
    }

    boolean isMuted() {
        return muted;
    }

    /** Hands a device's packet to the first NIC, past the layers and even while the applications are muted. */
    public void sendPastLayers(Packet packet) {
        sendPastLayers(packet, nic()::send);
    }

    /** The same, with another way into that NIC. {@code entry} gets the packet to queue, and tells if it did. */
    public boolean sendPastLayers(Packet packet, Predicate<Packet> entry) {
        return firstStack().sendPastLayers(packet, entry);
    }

    public void start() {
        stacks.forEach(NicStack::startRules);
        stacks.forEach(NicStack::startLayers);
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
        floods.clear(FloodGuard.Load.COMMANDS);
    }

    /** Tells the measures where the node is from this step on. */
    public void enrol() {
        Pose at = pose;
        if (at != null) {
            AntennaPlace antenna = new AntennaPlace(
                    at.antennaX(), at.antennaY(), mounting().antennaHeight(), at.velocityX(), at.velocityY());
            stacks.forEach(stack -> stack.enrol(antenna));
        }
    }

    /** Hands on the results so far, after a mobility step. */
    public void stepped() {
        for (NicStack stack : stacks) {
            stack.stepped(!loadListeners.isEmpty());
        }
        results.flush();
        floods.clear(FloodGuard.Load.LOG_LINES);
        floods.clear(FloodGuard.Load.FILE_LINES);
    }

    /**
     * Ends the applications, the layers and the NICs, and hands on all results. The first failure is thrown only after
     * that. Each part ends once, so a further call goes on behind the part in which an earlier one is stuck.
     */
    public void finish() {
        List<Runnable> steps = new ArrayList<>();
        stacks.forEach(stack -> steps.add(stack.nic()::stopReceiving));
        contexts.forEach(context -> steps.add(context::finish));
        stacks.forEach(stack -> steps.add(stack::finishNic));
        steps.add(results::finish);
        RuntimeException first = null;
        while (finishingStepsBegun < steps.size()) {
            try {
                steps.get(finishingStepsBegun++).run();
            } catch (RuntimeException e) {
                first = first == null ? e : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }

    List<LayerSettings> layers() {
        return settings.layers();
    }

    void reportLoad(long windowEnd, double ratio) {
        for (int i = 0; i < loadListeners.size(); i++) {
            loadListeners.get(i).busyRatio(windowEnd, ratio);
        }
    }

    Surroundings surroundings() {
        return surroundings;
    }

    Mounting mounting() {
        return settings.mounting();
    }

    /** The first application of that class. */
    public <T> Optional<T> application(Class<T> type) {
        return Arrays.stream(applications)
                .map(ApplicationContext::application)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    /** Tells whether a packet of the applications or the layers may go on to its NIC. */
    boolean admit(Packet packet) {
        lastSent = muted ? null : packet;
        return !muted;
    }

    /** The last packet that has been admitted since the last call. */
    @Nullable
    Packet takeLastSent() {
        Packet packet = lastSent;
        lastSent = null;
        return packet;
    }

    void queue(TrafficCommand command) {
        floods.add(FloodGuard.Load.COMMANDS);
        commands.add(command);
    }

    void callApplications(Consumer<Application> callback) {
        for (ApplicationContext context : applications) {
            context.call(callback);
        }
    }

    /** The first application and the first NIC have the run's seed, so adding another leaves their draws alone. */
    private long seedOf(int index) {
        return index == 0 ? seed : RandomStream.subKey(seed, index);
    }
}
