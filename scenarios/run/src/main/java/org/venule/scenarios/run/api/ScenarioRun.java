package org.venule.scenarios.run.api;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.core.units.Time;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.RunResult;
import org.venule.scenarios.run.execution.Execution;
import org.venule.scenarios.run.execution.ExecutionResult;
import org.venule.scenarios.run.results.MemoryResults;
import org.venule.scenarios.run.results.ResultFolder;

/**
 * Makes runs from Java, with the results of {@code venule run}. For example:
 *
 * <pre>{@code
 * ScenarioRun.Result result = ScenarioRun.of("motorway").set("sim-time-limit = 2s").run(Path.of("results"));
 * }</pre>
 *
 * <p>One thread sets it up. Any number may run at once, each into a folder of its own.
 */
public final class ScenarioRun {
    /**
     * What {@code summary.json} says under the same names.
     *
     * @param totals the MAC's scalars, summed over all nodes
     */
    public record Result(String fingerprint, int nodes, double simulatedSeconds, Map<String, Double> totals) {}

    private final String scenario;
    private final List<String> lines = new ArrayList<>();
    private @Nullable String config;
    private int runNumber;
    private ClassLoader classes = ScenarioRun.class.getClassLoader();
    private Computation computation = Computation.standard();

    private ScenarioRun(String scenario) {
        this.scenario = scenario;
    }

    /** @param scenario a bundled name, an {@code omnetpp.ini} or a {@code .sumocfg} */
    public static ScenarioRun of(String scenario) {
        return new ScenarioRun(scenario);
    }

    /** As {@code -c} and {@code -r}. The default is run 0 of {@code General}. */
    public ScenarioRun config(String name, int run) {
        config = name;
        runNumber = run;
        return this;
    }

    /** As {@code --set}: an ini line that comes before those of the file and those that are set later. */
    public ScenarioRun set(String line) {
        lines.add(line);
        return this;
    }

    /** Where to find your applications and models, unless they are on Venule's own class path. */
    public ScenarioRun classes(ClassLoader loader) {
        classes = loader;
        return this;
    }

    /** As {@code --strategy}, {@code --kernel} and {@code --threads}. None of them changes a result. */
    public ScenarioRun computation(String strategy, String kernel, int threads) {
        computation = Computation.checked(strategy, kernel, threads);
        return this;
    }

    /**
     * Runs to the end, and writes the result files into the folder. Warnings go to {@code System.err}.
     *
     * @throws InputException for bad input, such as a folder that holds earlier results
     * @throws RunException for a failure during the run, after the results so far have been saved
     */
    public Result run(Path folder) {
        Execution execution = execution();
        try (ResultFolder results = ResultFolder.at(folder, false)) {
            return summaryOf(execution.recordingReplay(true).into(results).resultOrThrow());
        }
    }

    /**
     * Runs to the end without a folder.
     *
     * @throws InputException for bad input
     * @throws RunException for a failure during the run
     */
    public KeptResults runInMemory() {
        MemoryResults memory = new MemoryResults();
        ExecutionResult outcome = execution().into(memory);
        outcome.resultOrThrow();
        return new KeptResults(outcome, memory);
    }

    /**
     * Starts a run without a folder, and makes its first mobility step. Each call starts another, from the beginning.
     *
     * @throws InputException for bad input
     * @throws RunException for a failure in that step
     */
    public SteppedRun start() {
        return new SteppedRun(execution());
    }

    private Execution execution() {
        Scenario loaded = Scenario.load(new ScenarioRequest(scenario, config, runNumber, null, null, lines, classes));
        return Execution.of(loaded.printingWarningsTo(new PrintWriter(System.err, true)), computation);
    }

    static Result summaryOf(RunResult result) {
        return new Result(
                result.fingerprintText(), result.nodes(), Time.toSeconds(result.simulatedTime()), result.totals());
    }
}
