package org.venule.scenarios.tools.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.bundled.BundledScenario;
import org.venule.scenarios.config.plugins.UserClasspath;
import org.venule.scenarios.language.runs.IniFile;
import org.venule.scenarios.language.text.TextFile;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.results.ResultFormat;

/**
 * What the user asks of a study. Null stands for an option that is not given.
 *
 * @param scenario null to go on with the study that the folder holds
 * @param jobs the runs to make at once
 * @param threads of each run
 */
public record StudyRequest(
        @Nullable String scenario,
        @Nullable String config,
        @Nullable String filter,
        @Nullable String simTimeLimit,
        List<String> sets,
        List<String> classpath,
        boolean csvOnly,
        @Nullable Integer jobs,
        @Nullable Integer threads,
        @Nullable String strategy,
        @Nullable String kernel) {
    private static final int MOST_AT_ONCE = 1024;

    public StudyRequest {
        requirePossible("--jobs", jobs);
        requirePossible("--threads", threads);
    }

    /** What the options say, and for the rest what the folder holds or else the defaults. */
    StudyDefinition definition(StudyFolder folder) {
        StudyDefinition base = scenario == null ? stored(folder) : fresh(scenario);
        return base.computing(
                Objects.requireNonNullElse(filter, base.filter()),
                csvOnly ? Set.of(ResultFormat.CSV) : base.formats(),
                Computation.checked(
                        Objects.requireNonNullElse(
                                strategy, base.computation().strategy().toString()),
                        Objects.requireNonNullElse(kernel, base.computation().kernel()),
                        threads == null ? 1 : threads));
    }

    /** How many of so many runs this machine makes at once. */
    int jobsHere(int runs, int cores) {
        return Math.max(1, Math.min(runs, jobs != null ? jobs : cores / (threads == null ? 1 : threads)));
    }

    private StudyDefinition fresh(String name) {
        return new StudyDefinition(
                BundledScenario.named(name).isPresent() ? name : absolute(name, name),
                Objects.requireNonNullElse(config, IniFile.GENERAL),
                "",
                Objects.requireNonNullElse(simTimeLimit, ""),
                sets,
                UserClasspath.split(classpath).stream()
                        .filter(entry -> !entry.isEmpty())
                        .map(entry -> absolute(entry, "--classpath"))
                        .toList(),
                Set.of(ResultFormat.values()),
                Computation.standard());
    }

    private StudyDefinition stored(StudyFolder folder) {
        StudyDefinition stored = folder.definition();
        if (config != null || simTimeLimit != null || !sets.isEmpty() || !classpath.isEmpty()) {
            throw new InputException(
                    "SCENARIO",
                    "it is missing",
                    "Name it, or leave out -c, --set, --sim-time-limit and --classpath to go on with DIR.");
        }
        return stored;
    }

    private static String absolute(String name, String where) {
        return TextFile.resolve(Path.of(""), name, where).toAbsolutePath().toString();
    }

    private static void requirePossible(String option, @Nullable Integer given) {
        if (given != null && (given < 1 || given > MOST_AT_ONCE)) {
            throw new InputException(option, given + " is not possible", "Give 1 to " + MOST_AT_ONCE + ".");
        }
    }
}
