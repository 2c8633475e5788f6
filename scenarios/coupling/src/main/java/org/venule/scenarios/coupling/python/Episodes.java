package org.venule.scenarios.coupling.python;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.config.plugins.UserClassLoader;
import org.venule.scenarios.config.plugins.UserClasspath;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.execution.Execution;
import org.venule.scenarios.run.execution.ExecutionResult;
import org.venule.scenarios.run.execution.Interruption;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.run.results.MemoryResults;
import org.venule.scenarios.run.results.ResultFolder;

/** Runs one scenario again and again. Each episode reads it anew and loads the user's classes anew, as a run would. */
final class Episodes {
    private final PythonWire wire;
    private final JsonObject opening;
    private final EpisodeSettings settings;
    private final Computation computation;
    private final ClassLoader classes;
    private final PrintWriter warnings;

    /** Checks the scenario, so that a mistake is told at once. */
    Episodes(PythonWire wire, JsonObject opening, PrintWriter warnings) {
        this.wire = wire;
        this.opening = opening;
        this.warnings = warnings;
        settings = EpisodeSettings.read(opening);
        computation =
                Computation.checked(opening.text("strategy"), opening.text("kernel"), (int) opening.number("threads"));
        classes = UserClasspath.load(opening.texts("classpath"));
        load(List.of(), classes).plan();
    }

    /**
     * Serves the steps of one episode, and leaves its last answer on the wire.
     *
     * @param memory gets the results, unless the reset names a folder
     */
    ExecutionResult run(JsonObject reset, MemoryResults memory, Interruption process) throws IOException {
        try (@Nullable UserClassLoader own = classes instanceof UserClassLoader compiled ? compiled.anew() : null) {
            Scenario scenario = load(reset.texts("set"), own == null ? classes : own);
            Interruption stop = process.part();
            EpisodeNodes nodes = new EpisodeNodes(settings);
            Execution execution = Execution.of(scenario, new EpisodePlan(scenario.plan(), settings), computation)
                    .observedBy(nodes)
                    .pacedBy(new PythonPacer(wire, settings, nodes, stop::request))
                    .stoppedBy(stop);
            if (reset.text("out").isEmpty()) {
                return execution.into(memory);
            }
            try (ResultFolder folder = ResultFolder.at(Path.of(reset.text("out")), reset.isTrue("overwrite"))) {
                return execution.recordingReplay(true).into(folder);
            }
        }
    }

    private Scenario load(List<String> firstLines, ClassLoader loader) {
        String config = opening.text("config");
        return Scenario.load(new ScenarioRequest(
                        opening.text("scenario"),
                        config.isEmpty() ? null : config,
                        (int) opening.number("run"),
                        null,
                        null,
                        Stream.concat(firstLines.stream(), opening.texts("set").stream())
                                .toList(),
                        loader))
                .printingWarningsTo(warnings);
    }
}
