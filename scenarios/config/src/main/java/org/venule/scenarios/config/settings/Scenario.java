package org.venule.scenarios.config.settings;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.bundled.BundledScenario;
import org.venule.scenarios.config.applications.ApplicationTypes;
import org.venule.scenarios.config.keys.Warnings;
import org.venule.scenarios.config.network.NetworkLayout;
import org.venule.scenarios.config.network.OwnClasses;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.plugins.UserClassLoader;
import org.venule.scenarios.config.sources.ScenarioSource;
import org.venule.scenarios.config.sources.StudySources;
import org.venule.scenarios.config.traffic.TrafficPlan;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.runs.IniFile;
import org.venule.scenarios.language.runs.Runs;
import org.venule.scenarios.language.text.Spelling;

/** One run of a scenario, read and checked. Loading starts nothing. */
public final class Scenario {
    private final ScenarioRequest request;
    private final IniFile file;
    private final Configuration configuration;
    private final Warnings warnings = new Warnings();
    private final List<KeyUse> keys;
    private final Map<Entry, Set<String>> leftToUsersClasses;
    private final StudySources sources;
    private final NetworkLayout layout;
    private final OwnClasses ownClasses;
    private final @Nullable IniPlan plan;

    private Scenario(ScenarioRequest request, ScenarioSource source) {
        this.request = request;
        file = source.ini();
        configuration = runs(file, request).configuration(request.run());

        sources = StudySources.read(source, configuration, warnings);
        layout = new NetworkLayout(
                configuration, sources, values -> new TrafficPlan(values, source, warnings).roadNetworks(), warnings);
        ownClasses = new OwnClasses(sources.cpp(), layout, warnings);
        KeyAudit audit = new KeyAudit(layout, request.classLoader(), ownClasses);
        keys = audit.uses();
        leftToUsersClasses = audit.leftToUsersClasses();
        for (KeyUse use : keys) {
            if (use.status() == KeyUse.Status.UNKNOWN) {
                warnings.add(use.where(), "the key " + use.key() + " is unknown and has no effect. " + use.note());
            }
        }
        ApplicationTypes applications = new ApplicationTypes(request.classLoader(), ownClasses);
        plan = unsupported().isEmpty() && ownClasses.isEmpty()
                ? new IniPlan(source, configuration, layout, applications, request.classLoader(), warnings)
                : null;
        if (plan != null && request.classLoader() instanceof UserClassLoader own) {
            reviewClasses(own);
        }
    }

    private void reviewClasses(UserClassLoader own) {
        Namesakes.check(layout, own, warnings);
        if (!own.isUsed()) {
            warnings.add(
                    "--classpath",
                    "the scenario names none of its classes. Name one in a package in full, as in "
                            + "applType = \"org.example.MyVeinsApp\".");
        }
    }

    /** @throws InputException for all bad input but unsupported keys and classes, which {@link #plan} refuses */
    public static Scenario load(ScenarioRequest request) {
        String name = request.scenario();
        Scenario scenario = new Scenario(request, request.source());
        if (BundledScenario.named(name).isPresent() && Files.isRegularFile(Path.of(name, "omnetpp.ini"))) {
            scenario.warnings.add(name, "this is the bundled scenario. For the folder of that name, write ./" + name);
        }
        return scenario;
    }

    /** A bundled scenario on its recording, even where SUMO is installed. */
    public static Scenario withoutSumo(String bundledName) {
        return withoutSumo(ScenarioRequest.of(bundledName, null));
    }

    /** The same for a request that names a bundled scenario. */
    public static Scenario withoutSumo(ScenarioRequest request) {
        return new Scenario(
                request,
                ScenarioSource.of(BundledScenario.named(request.scenario()).orElseThrow(), false));
    }

    /** All runs of the request's config, whichever run it asks for. */
    public static Runs runs(ScenarioRequest request) {
        return runs(request.source().ini(), request);
    }

    private static Runs runs(IniFile file, ScenarioRequest request) {
        return file.runs(Objects.requireNonNullElse(request.config(), IniFile.GENERAL), request.overrides());
    }

    /** @throws InputException if a key is unsupported, or the study has C++ that Venule would not run */
    public RunPlan plan() {
        if (plan == null) {
            ownClasses.refuseIfAny();
            List<KeyUse> refused = unsupported();
            KeyUse first = refused.get(0);
            String others = refused.size() == 1 ? "" : " 'venule check' lists all " + refused.size() + " such lines.";
            throw new InputException(
                    first.where(), first.key() + " = " + first.value() + " is not supported", first.note() + others);
        }
        return plan;
    }

    /** What was asked for. */
    public ScenarioRequest request() {
        return request;
    }

    /** Every line that applies to this run, in the order in which they are tried. */
    public List<KeyUse> keys() {
        return keys;
    }

    /** The nodes with their types and applications, and their wires, a line for each vector and wire. */
    public List<String> describeNetwork() {
        return layout.describe();
    }

    /** What the user should know so far: unknown keys, and what was inferred. */
    public List<String> warnings() {
        return warnings.soFar();
    }

    /**
     * Warns of the mistakes that only a whole run shows: no node has entered, or no application has read a key.
     *
     * @param nodes all that the run has had
     */
    public void review(int nodes) {
        if (nodes == 0) {
            warnings.add(
                    "the run",
                    "no node has entered. The time limit must reach past the first mobility step, by default at 1 s, "
                            + "and the first equipped vehicle.");
            return;
        }
        warnOfUnreadKeys(readers -> true);
    }

    /** Warns of the keys that only a NIC of the user's could read, and that none has read since it was made. */
    public void reviewNicKeys() {
        warnOfUnreadKeys(Set.of(KeyAudit.NIC)::equals);
    }

    private void warnOfUnreadKeys(Predicate<Set<String>> haveHadTheirTurn) {
        IniPlan asking = Objects.requireNonNull(plan);
        Set<Entry> asked = asking.entriesAskedFor();
        leftToUsersClasses.forEach((entry, readers) -> {
            if (!asked.contains(entry) && haveHadTheirTurn.test(readers)) {
                String remedy = Spelling.near(entry.name(), asking.namesAskedFor())
                        .filter(name -> !name.equals(entry.name()))
                        .map(name -> "The nearest known one is " + name + ".")
                        .orElse("Check its spelling.");
                warnings.add(
                        entry.where(),
                        "no " + String.join(" or ", readers) + " has read the key " + entry.key() + ". " + remedy);
            }
        });
    }

    /** A type of SUMO's for each kind of vehicle that gets a node. */
    public List<String> vehicleTypes() {
        return layout.equippedTypes();
    }

    /** Whether the traffic can be opened without SUMO. */
    public boolean hasRecordedTraffic() {
        return plan != null && plan.hasRecordedTraffic();
    }

    /** Adds a warning about the run in progress, from any thread. */
    public void warn(String text) {
        warnings.add("the run", text);
    }

    /** Prints the warnings, those that arise later included, and returns this scenario. */
    public Scenario printingWarningsTo(PrintWriter err) {
        Consumer<String> printer = warning -> err.println("warning: " + warning);
        warnings().forEach(printer);
        warnings.forwardTo(printer);
        return this;
    }

    /** The names of the scenario's configs. */
    public List<String> configs() {
        return file.configs();
    }

    /** The lines and variables of this run. */
    public Configuration configuration() {
        return configuration;
    }

    /** The ini file and those that it includes. */
    public List<Path> iniFiles() {
        return file.files();
    }

    /** The files that the run's results depend on: ini, NED and XML files, and SUMO's inputs or the recording. */
    public List<Path> inputFiles() {
        Set<Path> files = new LinkedHashSet<>(file.files());
        files.addAll(sources.nedFiles());
        files.addAll(configuration.xmlFiles());
        if (plan != null) {
            files.addAll(plan.trafficFiles());
            files.addAll(plan.siteFiles());
        }
        return List.copyOf(files);
    }

    /**
     * Warns of the files that SUMO's configuration names in vain. A run needs no such check: SUMO makes it.
     *
     * @throws InputException if they have vehicles that cannot drive in the scenario's platoons
     */
    public void reviewInputFiles() {
        inputFiles().stream()
                .filter(input -> !Files.exists(input))
                .forEach(input ->
                        warnings.add(input.toString(), "SUMO's configuration names this file, but it is not there."));
        if (plan != null) {
            PlatoonCheck.check(layout, new ApplicationTypes(request.classLoader(), ownClasses), plan::driving);
        }
    }

    private List<KeyUse> unsupported() {
        return keys.stream()
                .filter(use -> use.status() == KeyUse.Status.UNSUPPORTED)
                .toList();
    }
}
