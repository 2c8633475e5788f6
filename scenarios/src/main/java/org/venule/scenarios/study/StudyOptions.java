package org.venule.scenarios.study;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.bundled.BundledScenario;
import org.venule.scenarios.ini.IniFile;
import org.venule.scenarios.options.ComputationOptions;
import org.venule.scenarios.options.ConfigOptions;
import org.venule.scenarios.results.ResultFormat;
import org.venule.scenarios.run.Computation;
import org.venule.scenarios.text.TextFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that define a study. */
final class StudyOptions {
    private static final int MOST_AT_ONCE = 1024;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "SCENARIO",
            description = "As for venule run. Default: the study that DIR holds, with its options.")
    private @Nullable String scenario;

    @Mixin
    private ConfigOptions config = new ConfigOptions();

    @Option(
            names = {"-r", "--runs"},
            paramLabel = "FILTER",
            description = "Only these runs: numbers such as 0..4,9, or a condition such as '$$power > 10'.")
    private @Nullable String filter;

    @Option(names = "--csv-only", description = "Write no .sca and .vec files.")
    private boolean csvOnly;

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "Runs at once. Default: as many as fill the cores. With --slurm: tasks of an array at once.")
    private @Nullable Integer jobs;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads of each run. Default: 1, or the cores that no run takes.")
    private @Nullable Integer threads;

    @Option(names = "--strategy", paramLabel = "NAME", description = "As for venule run.")
    private @Nullable String strategy;

    @Option(names = "--kernel", paramLabel = "NAME", description = "As for venule run.")
    private @Nullable String kernel;

    OptionalInt jobs() {
        return count("--jobs", jobs);
    }

    OptionalInt threads() {
        return count("--threads", threads);
    }

    Definition definition(StudyFolder folder) {
        if (scenario == null) {
            return continued(folder.definition());
        }
        return new Definition(
                BundledScenario.named(scenario).isPresent() ? scenario : absolute(scenario, scenario),
                Objects.requireNonNullElse(config.name(), IniFile.GENERAL),
                Objects.requireNonNullElse(filter, ""),
                Objects.requireNonNullElse(config.simTimeLimit(), ""),
                config.sets(),
                config.classpath().stream()
                        .flatMap(entry -> new File(entry).exists()
                                ? Stream.of(entry)
                                : Stream.of(entry.split(File.pathSeparator)))
                        .filter(entry -> !entry.isEmpty())
                        .map(entry -> absolute(entry, "--classpath"))
                        .toList(),
                csvOnly ? Set.of(ResultFormat.CSV) : Set.of(ResultFormat.values()),
                computation(Computation.standard()));
    }

    private Definition continued(Definition earlier) {
        if (!config.isEmpty()) {
            throw new InputException(
                    "SCENARIO",
                    "it is missing",
                    "Name it, or leave out -c, --set, --sim-time-limit and --classpath to go on with DIR.");
        }
        return new Definition(
                earlier.scenario(),
                earlier.config(),
                Objects.requireNonNullElse(filter, earlier.filter()),
                earlier.simTimeLimit(),
                earlier.sets(),
                earlier.classpath(),
                csvOnly ? Set.of(ResultFormat.CSV) : earlier.formats(),
                computation(earlier.computation()));
    }

    private Computation computation(Computation otherwise) {
        return ComputationOptions.checked(
                Objects.requireNonNullElse(strategy, otherwise.strategy().toString()),
                Objects.requireNonNullElse(kernel, otherwise.kernel()),
                threads().orElse(1));
    }

    private static String absolute(String name, String where) {
        return TextFile.resolve(Path.of(""), name, where).toAbsolutePath().toString();
    }

    private static OptionalInt count(String option, @Nullable Integer given) {
        if (given != null && (given < 1 || given > MOST_AT_ONCE)) {
            throw new InputException(option, given + " is not possible", "Give 1 to " + MOST_AT_ONCE + ".");
        }
        return given == null ? OptionalInt.empty() : OptionalInt.of(given);
    }
}
