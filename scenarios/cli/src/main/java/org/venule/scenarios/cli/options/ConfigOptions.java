package org.venule.scenarios.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.ClockTime;
import picocli.CommandLine.Option;

/** The options that choose a config and add to it, for one run or for all its runs. */
public final class ConfigOptions {
    @Option(
            names = {"-c", "--config"},
            paramLabel = "CONFIG",
            description = "The ini file's config. Default: General.")
    private @Nullable String config;

    @Option(names = "--sim-time-limit", paramLabel = "TIME", description = "When a run ends, such as 5s.")
    private @Nullable String simTimeLimit;

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "The first mobility step, on SUMO's clock, such as 8:00:00. SUMO runs ahead to it alone.")
    private @Nullable String from;

    @Option(
            names = "--for",
            paramLabel = "TIME",
            description = "How long a run lasts from its first step, such as 30s.")
    private @Nullable String duration;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "An ini line that comes before all others.")
    private List<String> sets = new ArrayList<>();

    @Option(
            names = "--classpath",
            paramLabel = "PATH",
            description = "A jar, folder or .java file with your applications and models.")
    private List<String> classpath = new ArrayList<>();

    public @Nullable String name() {
        return config;
    }

    public @Nullable String simTimeLimit() {
        return simTimeLimit == null ? null : ClockTime.toValue(simTimeLimit, "--sim-time-limit");
    }

    /** The ini lines of {@code --from}, {@code --for} and {@code --set}. */
    public List<String> sets() {
        List<String> lines = new ArrayList<>();
        if (from != null) {
            lines.add("*.manager.firstStepAt=" + ClockTime.toCheckedValue(from, "--from"));
        }
        if (duration != null && simTimeLimit != null) {
            throw new InputException("--for", "--sim-time-limit ends the run too", "Give one of the two.");
        } else if (duration != null) {
            lines.add("sim-duration=" + ClockTime.toCheckedValue(duration, "--for"));
            lines.add("sim-time-limit=");
        }
        lines.addAll(sets);
        return lines;
    }

    public List<String> classpath() {
        return classpath;
    }
}
