package org.venule.core.node;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Application;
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
import org.venule.core.radio.Reception;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.Statistics;
import org.venule.core.units.Time;

/** One application on a node: gives it its view of the node, and names it in whatever it throws. */
final class ApplicationContext implements Node {
    private final SimulatedNode node;
    private final Unit unit;
    private final ApplicationSettings settings;
    private final RandomStream random;
    private final Application application;
    private final Surroundings surroundings;
    private final boolean sharesState;
    private final Sumo sumo = new Sumo(this::ask, this::steer);
    private @Nullable Packet lastSent;
    private boolean isStarting;
    private boolean inExpandedEvent;
    private long processingEnd;

    ApplicationContext(SimulatedNode node, Unit unit, ApplicationSettings settings, long seed) {
        this.node = node;
        this.unit = unit;
        this.settings = settings;
        random = RandomStream.of(seed, unit.id(), "application");
        application = settings.factory().get();
        surroundings = node.surroundings();
        sharesState = application.sharesState();
        if (sharesState) {
            surroundings.admitSharing();
        }
    }

    Application application() {
        return application;
    }

    void start() {
        isStarting = true;
        call(started -> started.start(this));
        isStarting = false;
    }

    void call(Consumer<Application> callback) {
        guarded(() -> callback.accept(application));
    }

    int prefetch(int depth) {
        return depth == 1 ? (sharesState ? 1 : 0) : application instanceof Record ? 1 : 0;
    }

    /** Not through {@link #call}, which would cost each reception two objects. */
    void deliver(Reception reception, String nic) {
        if (sharesState) {
            call(receiver -> receiver.onReception(reception, nic));
            return;
        }
        try {
            application.onReception(reception, nic);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw named(e);
        }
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
        return settings.parameters();
    }

    @Override
    public RandomStream random() {
        return random;
    }

    @Override
    public Statistics statistics() {
        return node.results().of(settings.module());
    }

    @Override
    public Timer timer(Runnable action) {
        return new ApplicationTimer(this, unit, action, isStarting);
    }

    @Override
    public <T> void process(long duration, Supplier<T> work, Consumer<T> done) {
        requireOwnTurn();
        Runnable expanded = () -> {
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
    public boolean send(Packet packet) {
        requireOwnTurn();
        if (inExpandedEvent) {
            throw new IllegalStateException("it sends before its event ends; send when the work is done");
        }
        if (node.isMuted()) {
            return false;
        }
        Nic nic = node.nicFor(packet);
        lastSent = packet;
        return nic.send(packet);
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
    public Position position() {
        return node.position();
    }

    @Override
    public Optional<Vehicle> vehicle() {
        return node.vehicle();
    }

    @Override
    public void steer(TrafficCommand command) {
        if (!application.steersTraffic()) {
            throw new IllegalStateException(
                    "it steers traffic without declaring so; let its steersTraffic() return true");
        }
        node.queue(command);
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
    public <T> T shared(Class<T> type, Supplier<T> first) {
        requireSharing();
        return surroundings.shared(type, first);
    }

    @Override
    public <T> Optional<T> applicationOf(int address, Class<T> type) {
        requireSharing();
        return surroundings.directory().node(address).flatMap(other -> other.application(type));
    }

    @Override
    public void endRun() {
        surroundings.wantEnd();
    }

    @Override
    public OwnFile file(String name, String... columns) {
        return new OrderedFile(unit, surroundings, name, List.of(columns));
    }

    @Override
    public void log(String format, Object... arguments) {
        node.log().add(settings.module(), format, arguments);
    }

    @Override
    public boolean isLogging() {
        return node.log().isOn();
    }

    /** An event acts for its own unit only, even where an application may touch the state of others. */
    void requireOwnTurn() {
        SimulatedNode sharer = surroundings.runningSharer();
        if (sharer != null && !sharer.equals(node)) {
            throw new IllegalStateException("it lets " + name() + " send or schedule; leave that node a note, on which"
                    + " it acts in a timer of its own or in onMove");
        }
    }

    private void requireSharing() {
        if (!sharesState) {
            throw new IllegalStateException("it shares state without declaring so; let its sharesState() return true");
        }
    }

    private Answer ask(Question question) {
        if (!application.readsTraffic() && !(question.isAboutMap() && application.readsMap())) {
            throw new IllegalStateException("it asks SUMO for " + question + " without declaring so; let its "
                    + (question.isAboutMap() ? "readsMap()" : "readsTraffic()") + " return true");
        }
        return surroundings.ask(question);
    }

    /** Runs a timer's action, and returns the last packet that it sent. */
    @Nullable
    Packet sentBy(Runnable action) {
        lastSent = null;
        guarded(action);
        return lastSent;
    }

    void runExpanded(Runnable action) {
        inExpandedEvent = true;
        guarded(action);
        inExpandedEvent = false;
    }

    /** An announcement sets a timer, which an expanded event may not do before its end. */
    void announce(Packet likely, long time) {
        if (!inExpandedEvent && node.hasNic()) {
            node.nicFor(likely).announce(likely, time);
        }
    }

    private void guarded(Runnable applicationCode) {
        SimulatedNode outer = sharesState ? surroundings.swapRunningSharer(node) : null;
        try {
            applicationCode.run();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw named(e);
        } finally {
            if (sharesState) {
                surroundings.swapRunningSharer(outer);
            }
        }
    }

    private RuntimeException named(Throwable failure) {
        if (failure instanceof InputException || failure instanceof RunException) {
            return (RuntimeException) failure;
        }
        return new RunException(
                "the application " + application.getClass().getName() + " of " + name() + " failed at "
                        + Time.format(now()) + " s: " + failure,
                failure);
    }
}
