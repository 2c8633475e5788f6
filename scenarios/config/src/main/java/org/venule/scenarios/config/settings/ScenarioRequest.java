package org.venule.scenarios.config.settings;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.config.catalogue.KeyCatalogue;
import org.venule.scenarios.config.keys.Key;
import org.venule.scenarios.config.sources.ScenarioSource;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.text.TextFile;

/**
 * Which run of which scenario the user asks for.
 *
 * @param scenario a bundled name, an ini file, a {@code launchd.xml} or a SUMO configuration
 * @param config null for {@code General}
 * @param sets ini lines that come before all others
 * @param classLoader has the user's applications, analogue models and antennas
 */
public record ScenarioRequest(
        String scenario,
        @Nullable String config,
        int run,
        @Nullable Long seedSet,
        @Nullable String simTimeLimit,
        List<String> sets,
        ClassLoader classLoader) {
    /** The line that names an ini file to be read after the scenario's. */
    private static final String FURTHER_FILE = "include=";

    public ScenarioRequest {
        sets = List.copyOf(sets);
    }

    /** The first run of a config, with further ini lines and no classes of the user. */
    public static ScenarioRequest of(String scenario, @Nullable String config, String... sets) {
        return new ScenarioRequest(
                scenario, config, 0, null, null, List.of(sets), ScenarioRequest.class.getClassLoader());
    }

    List<Entry> overrides() {
        List<Entry> overrides = new ArrayList<>();
        if (seedSet != null) {
            overrides.add(Entry.ofOption("seed-set = " + seedSet, "--seed-set"));
        }
        if (simTimeLimit != null) {
            overrides.add(Entry.ofOption("sim-time-limit = " + simTimeLimit, "--sim-time-limit"));
        }
        for (String line : sets) {
            if (!line.startsWith(FURTHER_FILE)) {
                overrides.add(Entry.ofOption(line, "--set"));
            }
        }
        return overrides;
    }

    /** Lines for {@link #sets} that stand for them, the seed and the time limit, with further files named in full. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (seedSet != null) {
            lines.add("seed-set = " + seedSet);
        }
        if (simTimeLimit != null) {
            lines.add("sim-time-limit = " + simTimeLimit);
        }
        for (String line : sets) {
            lines.add(
                    line.startsWith(FURTHER_FILE)
                            ? FURTHER_FILE + new File(line.substring(FURTHER_FILE.length())).getAbsolutePath()
                            : line);
        }
        return lines;
    }

    ScenarioSource source() {
        return ScenarioSource.of(scenario, furtherFiles());
    }

    private List<Path> furtherFiles() {
        return sets.stream()
                .filter(line -> line.startsWith(FURTHER_FILE))
                .map(line -> TextFile.existing(Path.of(""), line.substring(FURTHER_FILE.length()), "-f"))
                .toList();
    }

    /** The line for {@link #sets} that reads an ini file after the scenario's. */
    public static String furtherFile(String name) {
        return FURTHER_FILE + name;
    }

    /** Whether a name has the form of a parameter's key, or is that of an option of a run. */
    public static boolean mayBeKey(String name) {
        return name.matches("(?s).*[.*].*")
                || KeyCatalogue.of(Key.Scope.RUN).stream().anyMatch(key -> key.isNamed(name));
    }

    /** A short name for the scenario's results: its config, or else its own name. */
    public String resultName() {
        String own = scenario.replaceFirst("[/\\\\]+$", "")
                .replaceFirst("(?s).*[/\\\\]", "")
                .replaceFirst("\\..*", "");
        return Objects.requireNonNullElse(config, own.isEmpty() ? "run" : own);
    }

    /** The same with one more line before all those of {@link #sets}. */
    public ScenarioRequest with(String line) {
        List<String> lines = Stream.concat(Stream.of(line), sets.stream()).toList();
        return new ScenarioRequest(scenario, config, run, seedSet, simTimeLimit, lines, classLoader);
    }
}
