package org.venule.scenarios.run.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.venule.core.kernel.Kernel;
import org.venule.core.measures.Backlog;
import org.venule.core.measures.RunMeasures;
import org.venule.core.mobility.Answer;
import org.venule.core.mobility.Mobility;
import org.venule.core.mobility.Question;
import org.venule.core.mobility.Traffic;
import org.venule.core.mobility.TrafficCommand;
import org.venule.core.node.Fleet;
import org.venule.core.node.Surroundings;
import org.venule.core.node.Visibility;
import org.venule.core.stats.ResultSink;
import org.venule.core.units.Time;
import org.venule.mobility.ahead.StepAhead;
import org.venule.models.sensors.SensorSight;
import org.venule.phy.medium.EarlyStart;
import org.venule.phy.medium.Medium;
import org.venule.phy.propagation.Snapshot;
import org.venule.scenarios.config.plan.CellularPlan;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.strategies.attenuation.Strategy;
import org.venule.strategies.kernels.Kernels;
import org.venule.strategies.workers.Workers;

/**
 * One run of a plan. Opening it starts the traffic and builds the models; its owner then advances it as it likes, all
 * at once or in step with a clock, with the same result. One thread uses it, except for {@link #submit}.
 */
public final class Run implements AutoCloseable {
    private final RunPlan plan;
    private final List<RunObserver> observers;
    private final RunPlan.TrafficSource traffic;
    private final Mobility mobility;
    private final Workers workers;
    private final Backlog backlog;
    private final Kernel kernel;
    private final Strategy strategy;
    private final Surroundings surroundings;
    private final Network network;
    private final Fleet fleet;
    private final OutsideNodes outsideNodes;
    private final @Nullable Forecaster forecaster;
    private Governor governor = Governor.NONE;
    private long endTime;
    private boolean ended;

    private Run(
            RunPlan plan,
            Computation computation,
            Function<Workers, Kernel> kernelOf,
            RunPlan.TrafficSource traffic,
            ResultSink sink,
            List<RunObserver> observers) {
        this.plan = plan;
        this.observers = List.copyOf(observers);
        this.traffic = traffic;
        endTime = Math.min(
                plan.timeLimit(),
                traffic.lastStepAt() == Time.NEVER
                        ? Time.NEVER - 1
                        : traffic.lastStepAt() + traffic.updateInterval() - 1);
        workers = new Workers(computation.threads());
        backlog = new Backlog(workers.threads() > 1 ? workers::wake : null);
        kernel = kernelOf.apply(workers);
        boolean isKnownAhead = !plan.steersTraffic()
                && !plan.readsTraffic()
                && observers.stream().noneMatch(RunObserver::steersTraffic);
        boolean makesListsAhead = isKnownAhead && computation.earlyStartMode() == EarlyStart.Mode.BACKGROUND;
        // Lists that are not made ahead are all made just after a step, and with a clock that peak would set the lag.
        Medium medium = new Medium(
                plan.medium(),
                plan.analogueModels(traffic.mobility()),
                makesListsAhead || !computation.followsClock() ? traffic.updateInterval() : 0);
        strategy = startStrategy(
                computation, makesListsAhead && medium.candidates().keepsLists() ? medium : null);
        surroundings = new Surroundings(this::ask, sink, computation.kernel(), backlog, newMeasures(), newSight());
        network = new Network(
                plan, kernel, medium, strategy, computation.earlyStartMode(), sink, surroundings, this.observers);
        fleet = new Fleet(plan.fleet(), network);
        List<RunPlan.RoadsideUnit> roadsideUnits =
                plan.roadsideUnits(traffic.mobility().bounds());
        Optional<CellularPlan.Placement> sites =
                plan.infrastructure().cellular().map(cells -> cells.placeOn(traffic.mobility()));
        observers.forEach(observer -> observer.opened(traffic.mobility()));
        StepAhead ahead = isKnownAhead ? new StepAhead(traffic.mobility(), traffic.updateInterval(), endTime) : null;
        mobility = ahead == null ? traffic.mobility() : ahead;
        forecaster = ahead != null && medium.candidates().keepsLists()
                ? new Forecaster(ahead, medium, traffic.updateInterval())
                : null;
        outsideNodes = network.forOutside(() -> ended = true);
        if (traffic.updateInterval() != Time.NEVER) {
            scheduleTraffic(() -> network.addFixedNodes(roadsideUnits, sites, traffic.firstStepAt()));
        }
    }

    private @Nullable RunMeasures newMeasures() {
        return plan.measures()
                .map(settings ->
                        new RunMeasures(settings, plan.medium().rangeMeters(), traffic.updateInterval(), backlog))
                .orElse(null);
    }

    /** Workers look for the sensors when they have nothing else to do. */
    private @Nullable Visibility newSight() {
        return plan.buildingsForSensors(traffic.mobility())
                .map(buildings -> {
                    SensorSight sight = new SensorSight(buildings, workers.threads() > 1 ? workers::wake : null);
                    workers.serve(thread -> sight.workAhead());
                    return sight;
                })
                .orElse(null);
    }

    /** Workers take the lists that are due, then frames, then statistics, and last the other lists. */
    private Strategy startStrategy(Computation computation, @Nullable Medium withLists) {
        if (withLists != null) {
            workers.serve(thread -> withLists.candidates().workAhead(true));
            withLists.candidates().whenWorkIsDue(workers::wake);
        }
        Strategy started = computation.strategy().create(workers);
        workers.serve(thread -> backlog.runOne());
        if (withLists != null) {
            workers.serve(thread -> withLists.candidates().workAhead(false));
        }
        return started;
    }

    private void scheduleTraffic(Runnable addFixedNodes) {
        // Roadside units start with the traffic, which may begin hours after time 0.
        kernel.scheduleGlobal(Math.max(0, traffic.firstStepAt() - traffic.updateInterval()), () -> {
            addFixedNodes.run();
            network.publish(List.of());
        });
        kernel.scheduleGlobal(traffic.firstStepAt(), this::step);
    }

    /** Starts the traffic and builds the models. No event has run yet. */
    public static Run open(RunPlan plan, Computation computation, ResultSink sink, List<RunObserver> observers) {
        return open(plan, computation, workers -> Kernels.create(computation.kernel(), workers), sink, observers);
    }

    /** The same under a variant of the computation's kernel, such as one that measures. */
    public static Run open(
            RunPlan plan,
            Computation computation,
            Function<Workers, Kernel> kernelOf,
            ResultSink sink,
            List<RunObserver> observers) {
        if (plan.sharesState()) {
            Surroundings.requireSequential(computation.kernel());
        }
        RunPlan.TrafficSource traffic = plan.openTraffic();
        try {
            return new Run(plan, computation, kernelOf, traffic, sink, observers);
        } catch (RuntimeException | Error e) {
            traffic.mobility().close();
            throw e;
        }
    }

    /** Opens, runs and closes, without result files. */
    public static RunResult complete(RunPlan plan, Computation computation) {
        try (Run run = open(plan, computation, ResultSink.NONE, List.of())) {
            run.advanceTo(Time.NEVER);
            return run.finish();
        }
    }

    /** The time of the first mobility step. */
    public long startTime() {
        return traffic.firstStepAt();
    }

    /** The last time at which events run, as far as it is known; near {@code Time.NEVER} without a limit. */
    public long endTime() {
        return endTime;
    }

    public long now() {
        return kernel.now();
    }

    public boolean hasEnded() {
        return ended;
    }

    /** From now on, each advance asks the governor how far it may go. */
    public void governBy(Governor chosen) {
        governor = chosen;
    }

    /** The wall time for which the governor has held the run, which is no lag. */
    public long heldNanos() {
        return governor.heldNanos();
    }

    /** Runs all events before {@code time}, or up to the end of the run. */
    public void advanceTo(long time) {
        // In pieces that end just after a step, because a step may find that the traffic is exhausted.
        while (!ended && kernel.now() < time) {
            long permitted = governor.permit(this, time);
            kernel.advanceTo(Math.min(Math.min(permitted, endTime + 1), nextStepFrom(kernel.now()) + 1));
            ended = kernel.now() > endTime;
        }
    }

    /** Does work now that the next frames would otherwise do all at once, for a clock that is about to start. */
    public void getReady() {
        network.makeLists();
    }

    /** Tells the strategy that the run's thread has waited that long for a clock. */
    public void noteIdle(long nanos) {
        strategy.noteIdle(nanos);
    }

    /** Hands in input from any thread. It runs as a global event at {@link #now} when the run next advances. */
    public void submit(Runnable input) {
        kernel.submit(input);
    }

    /** For the owner of a run whose traffic makes no steps, because its update interval is never. */
    public OutsideNodes outsideNodes() {
        return outsideNodes;
    }

    /**
     * Ends all nodes and hands on their results. Before the end of the run, the result is marked as incomplete. The
     * first failure is thrown once all have ended.
     */
    public RunResult finish() {
        List<RuntimeException> failures = new ArrayList<>();
        RunResult result = finish(failures::add);
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
        return result;
    }

    /** The same, but it hands over each failure and has a result in spite of them. */
    public RunResult finish(Consumer<RuntimeException> onFailure) {
        long simulatedTime = Math.max(0, Math.min(kernel.now(), endTime) - startTime());
        return network.finish(ended, simulatedTime, strategy.profile(), onFailure);
    }

    /** What another thread needs to see that the run hangs, and to end it then. */
    public Oversight oversight() {
        return new Oversight(kernel, workers, network, surroundings.calls(), mobility);
    }

    @Override
    public void close() {
        try {
            kernel.close();
            workers.close();
        } finally {
            mobility.close();
        }
    }

    private Answer ask(Question question) {
        return mobility.ask(question);
    }

    private long nextStepFrom(long time) {
        return time <= startTime() ? startTime() : time + Math.floorMod(startTime() - time, traffic.updateInterval());
    }

    private void step() {
        long now = kernel.now();
        List<TrafficCommand> commands = new ArrayList<>();
        network.drainCommands(commands);
        observers.forEach(observer -> observer.command(commands));
        fleet.commandAccidents(now, commands);
        Traffic state = mobility.step(now, commands);
        surroundings.noteStep(state);
        fleet.follow(state);
        Snapshot snapshot = network.publish(fleet.unequipped());
        if (forecaster != null) {
            forecaster.stepped(state, snapshot, network::carriers);
        }
        observers.forEach(observer -> observer.stepped(state, snapshot));
        if (surroundings.isEndWanted() || (state.exhausted() && plan.timeLimit() == Time.NEVER)) {
            endTime = now;
        } else if (now + traffic.updateInterval() <= endTime) {
            kernel.scheduleGlobal(now + traffic.updateInterval(), this::step);
            return;
        }
        // A run in which an event has failed stops at the next global event, so there must be one.
        kernel.scheduleGlobal(endTime + 1, () -> {});
    }
}
