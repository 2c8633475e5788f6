package org.venule.scenarios.options;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.plugins.UserClasspath;
import org.venule.scenarios.settings.Scenario;
import org.venule.scenarios.settings.ScenarioRequest;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what is simulated. */
public final class ScenarioOptions {
    @Parameters(
            index = "0",
            paramLabel = "SCENARIO",
            description = "A bundled scenario (see venule list), an omnetpp.ini or a .sumocfg.")
    private String scenario = "";

    @Option(
            names = {"-c", "--config"},
            paramLabel = "CONFIG",
            description = "The ini file's config. Default: General.")
    private @Nullable String config;

    @Option(
            names = {"-r", "--run"},
            paramLabel = "RUN",
            description = "The config's run number. Default: 0.")
    private int run;

    @Option(names = "--seed-set", paramLabel = "N", description = "The seed of the network's random numbers.")
    private @Nullable Long seedSet;

    @Option(names = "--sim-time-limit", paramLabel = "TIME", description = "When the run ends, such as 5s.")
    private @Nullable String simTimeLimit;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "An ini line that comes before all others.")
    private List<String> sets = new ArrayList<>();

    @Option(
            names = "--classpath",
            paramLabel = "PATH",
            description = "A jar, folder or .java file with your applications and models.")
    private List<String> classpath = new ArrayList<>();

    private @Nullable ClassLoader classLoader;

    /** What the options ask for. The user's classes are loaded once, however often it is called. */
    public ScenarioRequest request() {
        if (classLoader == null) {
            classLoader = classpath.isEmpty() ? ScenarioOptions.class.getClassLoader() : UserClasspath.load(classpath);
        }
        return new ScenarioRequest(scenario, config, run, seedSet, simTimeLimit, sets, classLoader);
    }

    /** Reads the scenario, and prints its warnings, those that arise later included. */
    public Scenario load(PrintWriter err) {
        Scenario loaded = Scenario.load(request());
        Consumer<String> printer = warning -> err.println("warning: " + warning);
        loaded.warnings().forEach(printer);
        loaded.onLaterWarning(printer);
        return loaded;
    }

    /** A short name for the scenario's results: its config, or else its own name. */
    public String name() {
        return config != null
                ? config
                : scenario.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\..*", "");
    }
}
