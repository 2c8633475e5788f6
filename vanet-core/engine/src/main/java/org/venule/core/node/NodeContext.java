package org.venule.core.node;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Node;
import org.venule.core.app.NodeState;
import org.venule.core.app.OwnFile;
import org.venule.core.app.Parameters;
import org.venule.core.app.Sumo;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.core.mobility.Answer;
import org.venule.core.mobility.Question;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.nic.Nic;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.Statistics;
import org.venule.core.units.Time;

/** The view that an application, a layer or a rule has of its node. It names its owner in whatever that throws. */
abstract class NodeContext implements Node {
    final SimulatedNode node;
    final Surroundings surroundings;
    private final Unit unit;
    private final String module;
    private final Parameters parameters;
    private final RandomStream random;
    private final Sumo sumo = new Sumo(this::ask, this::queue);
    private final RunningCalls calls;

    /** How many calls of the owner have not returned. */
    private int depth;

    private boolean isStarting;
    private boolean hasBegunToFinish;
    private boolean inExpandedEvent;
    private long processingEnd;

    /** @param module below the node, under which its results stand */
    NodeContext(SimulatedNode node, Unit unit, String module, Parameters parameters, RandomStream random) {
        this.node = node;
        this.unit = unit;
        this.module = module;
        this.parameters = parameters;
        this.random = random;
        surroundings = node.surroundings();
        calls = surroundings.calls();
    }

    /** The class of the owner. */
    abstract Class<?> type();

    /** Such as "the application org.example.Farthest of node[3]". */
    abstract String owner();

    abstract void callFinish();

    abstract boolean sharesState();

    abstract boolean handDown(Packet packet);

    abstract Answer ask(Question question);

    abstract void queue(TrafficCommand command);

    final void start(Runnable ownersCode) {
        isStarting = true;
        guarded(ownersCode);
        isStarting = false;
    }

    /** An owner that is stuck in another call is left alone. */
    final void finish() {
        if (!isRunning() && calls.mayFinish(type())) {
            hasBegunToFinish = true;
            guarded(this::callFinish);
        }
    }

    final boolean isRunning() {
        return depth > 0;
    }

    final boolean hasBegunToFinish() {
        return hasBegunToFinish;
    }

    @Override
    public int address() {
        return unit.id();
    }

    @Override
    public String name() {
        return unit.name();
    }

    @Override
    public long now() {
        return unit.now();
    }

    @Override
    public Parameters parameters() {
        return parameters;
    }

    @Override
    public RandomStream random() {
        return random;
    }

    @Override
    public Statistics statistics() {
        return node.results().of(module);
    }

    @Override
    public Timer timer(Runnable action) {
        return new ApplicationTimer(this, unit, action, isStarting);
    }

    @Override
    public <T> void process(long duration, Supplier<T> work, Consumer<T> done) {
        requireOwnTurn();
        node.floods.noteTimerSet(false);
        Runnable expanded = () -> {
            node.floods.noteTimerOver();
            processingEnd = unit.now() + duration;
            T result = work.get();
            unit.timer(Nic.LEAST_DELAY, () -> guarded(() -> done.accept(result)))
                    .scheduleAt(processingEnd);
        };
        unit.timer(duration + Nic.LEAST_DELAY, () -> runExpanded(expanded)).scheduleAt(unit.now(), duration);
    }

    @Override
    public void extendProcessing(long moreDuration) {
        if (!inExpandedEvent) {
            throw new IllegalStateException("it extends its processing while it has none; call it from the work");
        }
        processingEnd = unit.extendEvent(moreDuration);
    }

    @Override
    public List<String> nics() {
        return node.nicNames();
    }

    @Override
    public <T> Optional<T> layerOf(String nic, Class<T> type) {
        return node.stackNamed(nic).layer(type);
    }

    @Override
    public boolean send(Packet packet) {
        requireMaySend(packet, node.stackFor(packet));
        return node.floods.noteOutcome(handDown(packet));
    }

    @Override
    public int largestPacketBits(String nic) {
        return node.stackNamed(nic).nic().largestPacketBits();
    }

    @Override
    public Bitrate bitrate() {
        return node.nic().bitrate();
    }

    @Override
    public double channelBusyRatio() {
        return node.nic().channelBusyRatio();
    }

    @Override
    public boolean switchesChannels() {
        return node.nic().switchesChannels();
    }

    @Override
    public Channel channel() {
        return node.nic().channel();
    }

    @Override
    public void setServiceChannel(Channel channel) {
        node.nic().setServiceChannel(channel);
    }

    @Override
    public boolean hasPosition() {
        return node.hasPosition();
    }

    @Override
    public Position position() {
        return node.position();
    }

    @Override
    public Optional<Vehicle> vehicle() {
        return node.vehicle();
    }

    @Override
    public void steer(TrafficCommand command) {
        if (node.isPerson()
                && command instanceof TrafficCommand.OfVehicle named
                && named.vehicle().equals(node.vehicle().orElseThrow().id())) {
            throw new IllegalStateException("it is a person, and " + command + " is a command for vehicles; steer the"
                    + " person with sumoVehicle(), or a vehicle of the same id with sumo().vehicle(id)");
        }
        queue(command);
    }

    @Override
    public Sumo sumo() {
        return sumo;
    }

    @Override
    public List<NodeState> allNodes() {
        return surroundings.directory().states();
    }

    @Override
    public Optional<NodeState> stateOf(int address) {
        return surroundings.directory().state(address);
    }

    @Override
    public void endRun() {
        surroundings.wantEnd();
    }

    @Override
    public OwnFile file(String name, String... columns) {
        return new OrderedFile(unit, surroundings, node.floods, name, List.of(columns));
    }

    @Override
    public void log(String format, Object... arguments) {
        node.log().add(module, format, arguments);
    }

    @Override
    public boolean isLogging() {
        return node.log().isOn();
    }

    final void requireMaySend(Packet packet, NicStack stack) {
        requireOwnTurn();
        if (inExpandedEvent) {
            throw new IllegalStateException("it sends before its event ends; send when the work is done");
        }
        node.floods.noteSend(packet, stack.nic());
    }

    /** An event acts for its own unit only, even where an application may touch the state of others. */
    void requireOwnTurn() {
        calls.passUnlessReserved();
        SimulatedNode sharer = surroundings.runningSharer();
        if (sharer != null && !sharer.equals(node)) {
            throw new IllegalStateException("it lets " + name() + " send or schedule; leave that node a note, on which"
                    + " it acts in a timer of its own or in onMove");
        }
    }

    /** Runs a timer's action, and returns the last packet that has reached a NIC in it. */
    @Nullable
    Packet sentBy(Runnable action) {
        node.takeLastSent();
        guarded(action);
        return node.takeLastSent();
    }

    void runExpanded(Runnable action) {
        inExpandedEvent = true;
        guarded(action);
        inExpandedEvent = false;
    }

    /** An announcement sets a timer, which an expanded event may not do before its end. */
    void announce(Packet likely, long time) {
        if (!inExpandedEvent && node.hasNic()) {
            node.stackFor(likely).nic().announce(likely, time);
        }
    }

    final void guarded(Runnable ownersCode) {
        enter();
        boolean sharesState = sharesState();
        SimulatedNode outer = sharesState ? surroundings.swapRunningSharer(node) : null;
        try {
            ownersCode.run();
        } catch (Throwable e) {
            throw named(e);
        } finally {
            leave();
            if (sharesState) {
                surroundings.swapRunningSharer(outer);
            }
        }
    }

    /** Comes before each call of the owner's code, and {@link #leave} after it. */
    final void enter() {
        calls.passUnlessReserved();
        depth++;
    }

    final void leave() {
        depth--;
        calls.passUnlessReserved();
    }

    final RuntimeException named(Throwable failure) {
        if (failure instanceof OutOfMemoryError error) {
            throw error;
        } else if (failure instanceof InputException || failure instanceof RunException) {
            return (RuntimeException) failure;
        }
        return new RunException(owner() + " failed at " + Time.format(now()) + " s: " + failure, failure);
    }
}
