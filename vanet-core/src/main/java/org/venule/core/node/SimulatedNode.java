package org.venule.core.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.app.Application;
import org.venule.core.app.Node;
import org.venule.core.app.Parameters;
import org.venule.core.event.Timer;
import org.venule.core.event.Unit;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.core.mac.AirObserver;
import org.venule.core.mac.Mac;
import org.venule.core.mac.MacUser;
import org.venule.core.mac.Radio;
import org.venule.core.mac.SignalStatistics;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.mobility.Vehicle;
import org.venule.core.radio.Bitrate;
import org.venule.core.radio.Channel;
import org.venule.core.radio.Packet;
import org.venule.core.radio.Reception;
import org.venule.core.random.RandomStream;
import org.venule.core.stats.NodeResults;
import org.venule.core.stats.ResultSink;
import org.venule.core.stats.Statistics;
import org.venule.core.units.Time;

/** One node: an application on a MAC, at a place. All its state belongs to one unit. */
public final class SimulatedNode implements Node, MacUser {
    private final Unit unit;
    private final NodeSettings settings;
    private final NodeResults results;
    private final RandomStream random;
    private final ChannelMetrics metrics;
    private final Mac mac;
    private final SignalStatistics signals;
    private final Application application;
    private final List<TrafficCommand> commands = new ArrayList<>(0);
    private Pose pose;
    private @Nullable Vehicle vehicle;
    private @Nullable Packet lastSent;
    private boolean inExpandedEvent;
    private boolean muted;

    /**
     * Makes a node that does nothing until it is {@link #start started}.
     *
     * @param vehicle null for a roadside unit
     * @param observer null if nobody watches
     */
    public SimulatedNode(
            Unit unit,
            NodeSettings settings,
            long seed,
            Radio radio,
            Pose pose,
            @Nullable Vehicle vehicle,
            @Nullable AirObserver observer) {
        this.unit = unit;
        this.settings = settings;
        this.pose = pose;
        this.vehicle = vehicle;
        results = new NodeResults(unit, settings.recording());
        random = RandomStream.of(seed, unit.id(), "application");
        metrics = new ChannelMetrics(results.of("nic"), unit.now());
        application = settings.application().get();
        mac = new Mac(unit, radio, settings.mac(), seed, this, observer == null ? metrics : metrics.andThen(observer));
        signals = new SignalStatistics(mac, unit.now(), settings.recording().warmUpEnd());
    }

    public Mac mac() {
        return mac;
    }

    public Pose pose() {
        return pose;
    }

    public NodeResults results() {
        return results;
    }

    /** While it is muted, the application runs and hears as ever, but its packets are refused. */
    public void muteApplication(boolean mute) {
        muted = mute;
    }

    public void start() {
        guarded(() -> application.start(this));
    }

    /** Takes the vehicle's state after a step. */
    public void moveTo(Vehicle next) {
        vehicle = next;
        pose = Pose.of(unit.now(), next, settings.mounting());
        guarded(() -> application.onMove(next));
    }

    /** Moves the commands that were queued since the last step to {@code all}. */
    public void drainCommands(List<TrafficCommand> all) {
        all.addAll(commands);
        commands.clear();
    }

    /** Hands on the results so far. */
    public void flush(ResultSink sink) {
        catchUpMetrics();
        signals.stepped(unit.now());
        results.flush(sink);
    }

    /** Ends the application and hands on all results. */
    public void finish(ResultSink sink) {
        guarded(application::finish);
        catchUpMetrics();
        mac.totals().scalars().forEach(results.of("nic.mac1609_4")::scalar);
        signals.record(unit.now(), results.of("nic.mac1609_4"));
        results.finish(sink);
    }

    private void catchUpMetrics() {
        mac.busyRatio();
        metrics.countNeighboursUntil(unit.now());
    }

    @Override
    public void deliver(Reception reception) {
        metrics.delivered(reception);
        try {
            application.onReception(reception);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw named(e);
        }
    }

    @Override
    public void gaveUp(Packet packet) {
        guarded(() -> application.onSendFailed(packet));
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
        return results.of("appl");
    }

    @Override
    public Timer timer(Runnable action) {
        return new ApplicationTimer(this, unit, action);
    }

    @Override
    public <T> void process(long duration, Supplier<T> work, Consumer<T> done) {
        Runnable expanded = () -> {
            T result = work.get();
            unit.timer(Radio.TURNAROUND, () -> guarded(() -> done.accept(result)))
                    .scheduleAt(unit.now() + duration);
        };
        unit.timer(duration + Radio.TURNAROUND, () -> runExpanded(expanded)).scheduleAt(unit.now(), duration);
    }

    @Override
    public boolean send(Packet packet) {
        if (inExpandedEvent) {
            throw new IllegalStateException("it sends before its event ends; send when the work is done");
        }
        if (muted) {
            return false;
        }
        lastSent = packet;
        return mac.send(packet);
    }

    @Override
    public Bitrate bitrate() {
        return mac.settings().bitrate();
    }

    @Override
    public double channelBusyRatio() {
        return mac.busyRatio();
    }

    @Override
    public boolean switchesChannels() {
        return mac.settings().switching() != null;
    }

    @Override
    public Channel channel() {
        return mac.channel();
    }

    @Override
    public void setServiceChannel(Channel channel) {
        mac.setServiceChannel(channel);
    }

    @Override
    public Position position() {
        return pose.at(unit.now());
    }

    @Override
    public Optional<Vehicle> vehicle() {
        return Optional.ofNullable(vehicle);
    }

    @Override
    public void steer(TrafficCommand command) {
        if (!application.steersTraffic()) {
            throw new IllegalStateException(
                    "it steers traffic without declaring so; let its steersTraffic() return true");
        }
        commands.add(command);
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
        if (!inExpandedEvent) {
            mac.announce(likely, time);
        }
    }

    private void guarded(Runnable applicationCode) {
        try {
            applicationCode.run();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw named(e);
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
