package org.venule.scenarios.run.execution;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.core.stats.ResultSink;
import org.venule.core.units.Time;
import org.venule.mobility.roads.RoadMap;
import org.venule.mobility.sumo.SumoLog;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.plugins.UserFrames;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Governor;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.run.assembly.RunResult;
import org.venule.scenarios.run.replay.ReplayRecorder;
import org.venule.scenarios.run.results.DeliveryFile;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.run.results.MeasureFiles;
import org.venule.scenarios.run.results.MemoryResults;
import org.venule.scenarios.run.results.MobilityStatistics;
import org.venule.scenarios.run.results.ResultFiles;
import org.venule.scenarios.run.results.ResultFolder;
import org.venule.scenarios.run.results.ResultFormat;

/** Executes one run, once. Set it up with the methods that return it, and call {@link #into}. */
public final class Execution {
    private final RunPlan plan;
    private final Computation computation;
    private final WarmUp warmUp;
    private final LoopClock clock = new LoopClock();
    private final SumoWatch sumo = new SumoWatch();
    private final List<RunObserver> observers = new ArrayList<>(List.of(clock, sumo));
    private final List<Consumer<JsonObject>> summarisers = new ArrayList<>();
    private final List<Consumer<ExecutionResult>> savers = new ArrayList<>();
    private Pacer pacer = new FullSpeed();
    private Progress progress = Progress.NONE;
    private Interruption interruption = new Interruption();
    private Set<ResultFormat> formats = EnumSet.allOf(ResultFormat.class);
    private IntConsumer review = nodes -> {};
    private Consumer<String> warnings = text -> {};
    private Consumer<List<Object>> warningRows = row -> {};
    private Governor governor = Governor.NONE;
    private boolean ownsProcess;
    private @Nullable CompletableFuture<RoadMap> roads;
    private @Nullable ReplayRecorder replay;
    private volatile @Nullable Run opened;
    private volatile @Nullable RunResult finished;
    private volatile @Nullable RuntimeException failure;

    public Execution(RunPlan plan, Computation computation) {
        this.plan = plan;
        this.computation = computation;
        warmUp = new WarmUp(plan, computation);
    }

    /** Executes the scenario's plan, and lets the scenario warn of the mistakes that only a whole run shows. */
    public static Execution of(Scenario scenario, Computation computation) {
        return of(scenario, scenario.plan(), computation);
    }

    /** The same with a plan that is derived from the scenario's. */
    public static Execution of(Scenario scenario, RunPlan plan, Computation computation) {
        Execution execution = new Execution(plan, computation);
        execution.review = scenario::review;
        execution.warnings = scenario::warn;
        return execution.summarising(
                summary -> summary.with(RunRecipe.MEMBER, RunRecipe.of(scenario).toJson()));
    }

    public RunPlan plan() {
        return plan;
    }

    public Pacer pacer() {
        return pacer;
    }

    /** The plan's roads, for any thread. The first call has them read in the background. */
    public synchronized CompletableFuture<RoadMap> roads() {
        if (roads == null) {
            roads = CompletableFuture.supplyAsync(plan::roads);
        }
        return roads;
    }

    /** For a pacer that wants the simulator compiled before its clock starts. */
    public WarmUp warmUp() {
        return warmUp;
    }

    public Execution observedBy(RunObserver observer) {
        observers.add(observer);
        return this;
    }

    /** Tells the listener each row of {@code warnings.csv}, in global events. */
    public Execution watchingWarnings(Consumer<List<Object>> listener) {
        warningRows = listener;
        return this;
    }

    /** Instead of running at full speed. */
    public Execution pacedBy(Pacer chosen) {
        pacer = chosen;
        return this;
    }

    /** Lets another hold the run back. The time for which it does counts neither as start-up nor as loop. */
    public Execution governedBy(Governor chosen) {
        governor = chosen;
        return this;
    }

    /** The display is closed after the last event. */
    public Execution showing(Progress display) {
        progress = display;
        return this;
    }

    public Execution stoppedBy(Interruption source) {
        interruption = source;
        return this;
    }

    /** Instead of all formats. */
    public Execution writing(Set<ResultFormat> chosen) {
        formats = Set.copyOf(chosen);
        return this;
    }

    /** Whether to write {@code replay.json} for the report. The default is not to. */
    public Execution recordingReplay(boolean wanted) {
        replay = wanted ? new ReplayRecorder() : null;
        return this;
    }

    /** Adds members to {@code summary.json}, once all other files have been saved. */
    public Execution summarising(Consumer<JsonObject> summariser) {
        summarisers.add(summariser);
        return this;
    }

    /** Commits a further file before the summary, so that the summary tells if it could not be written. */
    public Execution alsoSaving(Consumer<ExecutionResult> saver) {
        savers.add(saver);
        return this;
    }

    /** Counts the start-up from the launch of the JVM, not from the making of this object. */
    public Execution countingFromLaunch() {
        ownsProcess = true;
        return this;
    }

    /**
     * Runs and saves the results. What fails before the first mobility step is over is thrown, and leaves the folder as
     * it was. A later failure is part of the outcome, and the results up to it are saved.
     */
    public ExecutionResult into(ResultFolder folder) {
        try (ResultFiles files = new ResultFiles(folder, plan.identity(), plan.seedSet(), formats)) {
            files.watchWarnings(warningRows);
            supervise(files);
            return reviewed(save(folder, files, outcome(folder.path())));
        }
    }

    /** The same without a folder. */
    public ExecutionResult into(MemoryResults memory) {
        supervise(memory);
        return keep(memory);
    }

    /** Opens the run for an owner that advances it by itself. Pacer, governor and interruption play no part. */
    public ManualExecution byHand(MemoryResults memory) {
        return new ManualExecution(Run.open(plan, computation, memory, allObservers()), clock, (result, failed) -> {
            finished = result;
            failure = failed;
            return keep(memory);
        });
    }

    private List<RunObserver> allObservers() {
        observers.add(new MobilityStatistics(plan.marginMeters()));
        if (replay != null) {
            observers.add(replay);
        }
        observers.add(warmUp);
        return observers;
    }

    private void supervise(ResultSink sink) {
        Watchdog watchdog = new Watchdog(interruption, warnings);
        watchdog.supervise(() -> simulate(sink, watchdog), trafficAnswers -> rescue(watchdog, trafficAnswers))
                .ifPresent(byUsersCode -> failure = failure == null ? byUsersCode : failure);
    }

    /** SUMO's log is whole only once the run is closed. */
    private ExecutionResult outcome(Path folder) {
        return new ExecutionResult(folder, computation, finished, failure, startupSeconds(), loopSeconds(), sumo.log());
    }

    private ExecutionResult reviewed(ExecutionResult outcome) {
        if (outcome.complete()) {
            review.accept(outcome.resultOrThrow().nodes());
        }
        return outcome;
    }

    private ExecutionResult keep(MemoryResults memory) {
        ExecutionResult outcome = outcome(Path.of(""));
        if (!outcome.complete()) {
            memory.markIncomplete();
        }
        writeTables(memory::write, outcome);
        SummaryFile.write(memory::write, plan, outcome, summarisers);
        return reviewed(outcome);
    }

    private void writeTables(BiConsumer<String, String> files, ExecutionResult outcome) {
        SumoLog log = outcome.sumo();
        if (log != null && !log.text().isEmpty()) {
            files.accept(ResultFolder.SUMO_LOG, log.text());
        }
        RunResult result = outcome.result();
        if (result != null) {
            DeliveryFile.write(files, result.sums().deliveries(), result.sumsByNic());
            plan.measures().ifPresent(settings -> MeasureFiles.write(files, result.measures(), settings));
        }
    }

    private void simulate(ResultSink sink, Watchdog watchdog) {
        try (Run run = Run.open(plan, computation, sink, allObservers())) {
            opened = run;
            watchdog.watch(run.oversight());
            loop(run);
            finish(run, watchdog);
        } finally {
            opened = null;
            watchdog.watch(null);
        }
    }

    /** Does the rest of {@link #simulate}, whose thread will never go on. */
    private void rescue(Watchdog watchdog, boolean trafficAnswers) {
        progress.close();
        Run run = opened;
        if (run == null || !clock.hasStarted()) {
            throw new RunException("The run was interrupted before its first step, so it has no results.");
        }
        if (finished == null) {
            clock.read();
            run.oversight().abandonEvents();
            finish(run, watchdog);
            if (trafficAnswers) {
                run.oversight().closeTraffic();
            }
        }
    }

    /** Runs until it is stopped, and leaves the nodes unfinished and all results unsaved. */
    void withoutResults() {
        try (Run run = Run.open(plan, computation, ResultSink.NONE, observers)) {
            loop(run);
        }
    }

    private void loop(Run run) {
        try (Progress display = progress) {
            sumo.showRunningAhead(run.startTime(), display, interruption);
            run.advanceTo(run.startTime());
            run.governBy(governor);
            pacer.begin(run);
            clock.arm();
            while (!run.hasEnded() && !interruption.isRequested()) {
                pacer.advance(run);
                governor.look(run);
                clock.read();
                if (clock.hasStarted() && !run.hasEnded()) {
                    display.show(position(run));
                }
            }
            clock.read();
        } catch (RuntimeException | Error thrown) {
            RuntimeException e = explained(thrown);
            clock.read();
            if (!clock.hasStarted() || (e instanceof InputException && run.now() <= run.startTime())) {
                throw e;
            }
            failure = interruption.explainsFailure() ? null : e;
        }
    }

    private Progress.Position position(Run run) {
        return new Progress.Position(
                Time.toSeconds(run.now() - run.startTime()),
                run.endTime() >= Time.NEVER - 1
                        ? Double.POSITIVE_INFINITY
                        : Time.toSeconds(run.endTime() - run.startTime()),
                loopSeconds(),
                pacer.status());
    }

    private void finish(Run run, Watchdog watchdog) {
        watchdog.beginFinishing();
        if (replay != null) {
            // Now a core is free. Before the run, reading them would hold up SUMO and the JIT.
            roads();
        }
        try {
            finished = run.finish(this::noteFailure);
        } catch (RuntimeException | Error e) {
            noteFailure(e);
        }
    }

    private void noteFailure(Throwable thrown) {
        RuntimeException explained = explained(thrown);
        failure = failure == null ? explained : failure;
    }

    /** Applications and layers are named where they are called, but models, antennas and NICs only by their stack. */
    static RuntimeException explained(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError error) {
            throw error;
        }
        List<StackTraceElement> own = UserFrames.in(thrown.getStackTrace());
        if (own.isEmpty() || thrown instanceof RunException || thrown instanceof InputException) {
            return thrown instanceof RuntimeException exception ? exception : new IllegalStateException(thrown);
        }
        return new RunException("your class " + own.get(0).getClassName() + " failed: " + thrown, thrown);
    }

    private double startupSeconds() {
        // Asked only now, because the management classes take a while to load.
        double beforeClock =
                ownsProcess ? ManagementFactory.getRuntimeMXBean().getUptime() / 1e3 - clock.ageSeconds() : 0;
        return beforeClock + clock.startupSeconds() + pacer.standbySeconds();
    }

    private double loopSeconds() {
        return clock.loopSeconds() - pacer.standbySeconds() - governor.heldNanos() / 1e9;
    }

    /** All files are written before the first gets its name, so that even SIGKILL has only a moment to leave some. */
    private ExecutionResult save(ResultFolder folder, ResultFiles files, ExecutionResult outcome) {
        ExecutionResult saved = outcome;
        folder.deferNames();
        for (Consumer<ExecutionResult> saver : savers) {
            try {
                saver.accept(outcome);
            } catch (RunException e) {
                saved = saved.failedBy(e);
            }
        }
        try {
            if (!saved.complete()) {
                files.markIncomplete();
            }
            files.commit();
            writeTables(folder::write, outcome);
            RunResult result = outcome.result();
            if (result != null && replay != null) {
                replay.write(
                        folder,
                        result,
                        roads().exceptionally(unreadable -> RoadMap.EMPTY).join());
            }
        } catch (RunException e) {
            // Deleting what is unfinished makes room for the summary.
            files.close();
            saved = saved.failedBy(e);
        }
        folder.replaceEarlierResults();
        SummaryFile.write(folder::write, plan, saved, summarisers);
        return saved;
    }
}
