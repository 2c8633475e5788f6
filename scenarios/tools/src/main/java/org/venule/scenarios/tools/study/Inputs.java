package org.venule.scenarios.tools.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.config.plugins.UserClasspath;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.runs.Runs;
import org.venule.scenarios.run.results.JsonObject;

/**
 * What a run's results depend on: Venule, the user's classes, the run's own ini lines, and the files that it reads. The
 * ini file counts by the lines that apply, so a comment, another config or a longer range leaves a finished run valid.
 */
final class Inputs {
    /** They choose the runs, and what they choose is noted with each. */
    private static final Set<String> SELECTING_KEYS = Set.of("repeat", "constraint", "description");

    private final Runs runs;
    private final Digests digests;
    private final String classes;

    /** Files in it are noted by relative paths, so that it may move. A bundled scenario has none. */
    private final @Nullable Path home;

    Inputs(StudyDefinition definition, Runs runs, Digests digests) {
        this.runs = runs;
        this.digests = digests;
        classes = Digests.ofLines(UserClasspath.files(definition.classpath()).stream()
                .map(digests::ofFile)
                .toList());
        Path scenario = Path.of(definition.scenario());
        home = !scenario.isAbsolute() ? null : Files.isDirectory(scenario) ? scenario : scenario.getParent();
    }

    /** The digests of the files that the scenario has read so far. Those of a bundled one are part of Venule. */
    Map<String, String> files(Scenario scenario) {
        Path folder = home != null
                ? home
                : scenario.plan().identity().file().toAbsolutePath().getParent();
        Map<String, String> files = new LinkedHashMap<>();
        for (Path named : scenario.inputFiles()) {
            Path file = named.toAbsolutePath();
            if (scenario.iniFiles().contains(named)) {
                continue;
            } else if (folder == null || !file.startsWith(folder)) {
                files.put(file.toString(), digests.ofFile(file));
            } else if (home != null) {
                files.put(file.subpath(home.getNameCount(), file.getNameCount()).toString(), digests.ofFile(file));
            }
        }
        return files;
    }

    /** For the run's summary. */
    JsonObject describe(int run, Map<String, String> files) {
        return new JsonObject()
                .with("venule", digests.ofVenule())
                .with("classes", classes)
                .with("settings", settings(run))
                .with("files", files);
    }

    /** Says what is no longer as {@link #describe} has noted it, for a run that should be of that Venule. */
    Optional<String> change(int run, JsonObject noted, String venule) {
        if (noted.names().isEmpty()) {
            return Optional.of("no study has made it");
        } else if (!noted.text("settings").equals(settings(run))) {
            return Optional.of("its config, ini lines, --set or --sim-time-limit have changed");
        } else if (!noted.text("classes").equals(classes)) {
            return Optional.of("the classes of --classpath have changed");
        } else if (!noted.text("venule").equals(venule)) {
            return Optional.of("Venule has changed from " + noted.text("venule") + " to " + venule);
        }
        JsonObject files = noted.object("files");
        for (String name : files.names()) {
            Path file = home == null ? Path.of(name) : home.resolve(name);
            if (!digests.ofFile(file).equals(files.text(name))) {
                return Optional.of(file + " has changed");
            }
        }
        return Optional.empty();
    }

    private String settings(int run) {
        Configuration configuration = runs.timelessConfiguration(run);
        List<String> lines = new ArrayList<>(
                List.of(configuration.name(), runs.variables(run).toString()));
        for (Entry entry : configuration.entries()) {
            if (!SELECTING_KEYS.contains(entry.key())) {
                lines.add(entry.key() + "=" + entry.value());
            }
        }
        return Digests.ofLines(lines);
    }
}
