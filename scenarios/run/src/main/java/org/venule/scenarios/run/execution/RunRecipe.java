package org.venule.scenarios.run.execution;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.bundled.BundledScenario;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.plugins.UserClassLoader;
import org.venule.scenarios.config.plugins.UserClasspath;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.config.settings.ScenarioRequest;
import org.venule.scenarios.run.results.JsonObject;

/**
 * What it takes to make a run again from any folder, as its summary keeps it.
 *
 * @param scenario a bundled name, or an absolute path
 * @param sets the ini lines that came before all others, those for seed and time limit included
 */
public record RunRecipe(String scenario, String config, int run, List<String> sets, List<String> classpath) {
    /** The member of the summary. */
    public static final String MEMBER = "request";

    static RunRecipe of(Scenario scenario) {
        ScenarioRequest request = scenario.request();
        RunPlan.Identity identity = scenario.plan().identity();
        return new RunRecipe(
                BundledScenario.named(request.scenario()).isPresent()
                        ? request.scenario()
                        : identity.file().toAbsolutePath().toString(),
                identity.config(),
                identity.runNumber(),
                request.lines(),
                request.classLoader() instanceof UserClassLoader own ? own.entries() : List.of());
    }

    /** A summary of release 0.1.0 has no such member. It names the file, the config, the run and the seed. */
    public static RunRecipe read(JsonObject summary) {
        JsonObject scenario = summary.object("scenario");
        JsonObject request = summary.object(MEMBER);
        boolean isKept = summary.names().contains(MEMBER);
        return new RunRecipe(
                isKept ? request.text("scenario") : scenario.text("file"),
                scenario.text("config"),
                (int) scenario.number("run"),
                isKept ? request.texts("set") : List.of("seed-set = " + (long) scenario.number("seedSet")),
                request.texts("classpath"));
    }

    JsonObject toJson() {
        return new JsonObject().with("scenario", scenario).with("set", sets).with("classpath", classpath);
    }

    /** Lines and a time limit that are given come before the recipe's. A class path that is given replaces its own. */
    public ScenarioRequest request(List<String> moreSets, List<String> otherClasspath, @Nullable String simTimeLimit) {
        return new ScenarioRequest(
                scenario,
                config,
                run,
                null,
                simTimeLimit,
                Stream.concat(moreSets.stream(), sets.stream()).toList(),
                UserClasspath.load(otherClasspath.isEmpty() ? classpath : otherClasspath));
    }
}
