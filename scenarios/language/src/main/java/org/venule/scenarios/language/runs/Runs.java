package org.venule.scenarios.language.runs;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.ini.VariableExpression;

/** The runs that the iteration variables, {@code repeat} and {@code constraint} of one config give. */
public final class Runs {
    /** The most runs that a config may have. */
    public static final int MAX_RUNS = 100_000;

    static final int MAX_VARIABLES = 200;
    static final String REPETITION = "repetition";

    private static final Set<String> PREDEFINED = Set.of(
            REPETITION,
            "runid",
            "inifile",
            "configname",
            "runnumber",
            "network",
            "experiment",
            "measurement",
            "replication",
            "processid",
            "datetime",
            "datetimef",
            "resultdir",
            "seedset",
            "iterationvars",
            "iterationvarsd",
            "iterationvarsf");

    private final String file;
    private final String config;
    private final List<Entry> entries;
    private final Map<Entry, List<VariableExpression>> placeholders = new IdentityHashMap<>();
    private final Map<String, Iteration> iterations = new LinkedHashMap<>();
    private final List<String> names;
    private final List<List<String>> values;
    private int unnamedCount;

    Runs(String file, String config, List<Entry> entries) {
        this.file = file;
        this.config = config;
        this.entries = entries;
        for (Entry entry : entries) {
            placeholders.put(entry, declare(entry));
        }
        Entry repeat = option("repeat", "1");
        int repetitions = Setting.of(repeat).integer(1, MAX_RUNS);
        iterations.put(REPETITION, Iteration.of(REPETITION, "0.." + (repetitions - 1), "", repeat));
        Entry constraint = Configuration.first(entries, "constraint");
        Loops loops = new Loops(iterations, Configuration.first(entries, "iteration-nesting-order"), constraint);
        names = loops.names();
        values = loops.expand();
        if (values.isEmpty()) {
            throw new InputException(
                    constraint == null ? file : constraint.where(),
                    "config " + config + " has no run",
                    "Widen its empty range or its constraint.");
        }
    }

    /** Notes the iterations of an entry, and returns its placeholders, all with names. */
    private List<VariableExpression> declare(Entry entry) {
        List<VariableExpression> named = new ArrayList<>();
        for (VariableExpression found : VariableExpression.findIn(entry)) {
            String name = found.name().isEmpty() ? Integer.toString(unnamedCount++) : found.name();
            named.add(new VariableExpression(found.start(), found.end(), name, found.values(), found.leader()));
            if (found.values().isEmpty()) {
                continue;
            }
            Iteration earlier = iterations.put(name, Iteration.of(name, found.values(), found.leader(), entry));
            if (earlier != null || PREDEFINED.contains(name)) {
                throw entry.refuse(
                        "$" + name + " is already defined "
                                + (earlier == null
                                        ? "by OMNeT++"
                                        : "at " + earlier.entry().where()),
                        "Rename it, or refer to it as ${" + name + "}.");
            } else if (iterations.size() > MAX_VARIABLES) {
                throw entry.refuse("more than " + MAX_VARIABLES + " iteration variables", "Use fewer.");
            }
        }
        return named;
    }

    public int count() {
        return values.size();
    }

    /**
     * The iteration variables of a run and {@code repetition}, outermost first. Unnamed ones are "0", "1" and so on.
     */
    public Map<String, String> variables(int run) {
        if (run < 0 || run >= count()) {
            throw new InputException(
                    file, "config " + config + " has no run " + run, "Choose a run from 0 to " + (count() - 1) + ".");
        }
        Map<String, String> variables = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            variables.put(names.get(i), values.get(run).get(i));
        }
        return variables;
    }

    /** The units that stand behind iteration variables, as in <code>${power=10, 20}mW</code>, by variable. */
    public Map<String, String> units() {
        Map<String, String> units = new TreeMap<>();
        for (Entry entry : entries) {
            for (VariableExpression variable : placeholders.getOrDefault(entry, List.of())) {
                String rest = entry.value().substring(variable.end()).strip();
                if (variable.start() == 0 && iterations.containsKey(variable.name()) && rest.matches("\\p{L}+")) {
                    units.putIfAbsent(variable.name(), rest);
                }
            }
        }
        return units;
    }

    /** Whether a run meets a condition that is written like a {@code constraint}. */
    public boolean meets(int run, Entry condition) {
        Map<String, String> variables = variables(run);
        variables.put("runnumber", Integer.toString(run));
        return Iteration.evaluate(condition.value(), variables, condition).bool();
    }

    public Configuration configuration(int run) {
        return configuration(run, true);
    }

    /** The same at any time and in any process: the variables of the clock and the process id are 0. */
    public Configuration timelessConfiguration(int run) {
        return configuration(run, false);
    }

    private Configuration configuration(int run, boolean readsClock) {
        Map<String, String> iterated = variables(run);
        Map<String, String> variables = new LinkedHashMap<>(iterated);
        iterated.remove(REPETITION);
        int width = Setting.of(option("runnumber-width", "0")).integer(0, 20);
        String number = Integer.toString(run);
        variables.put("runnumber", "0".repeat(Math.max(0, width - number.length())) + number);
        variables.put("inifile", file);
        variables.put("configname", config);
        describe(iterated, variables);
        if (readsClock) {
            addClockIfNeeded(variables);
        } else {
            List.of("datetime", "datetimef", "processid", "runid").forEach(name -> variables.put(name, "0"));
        }
        variables.put("network", text("network", "Scenario", variables));
        boolean subdivides =
                Setting.of(option("resultdir-subdivision", "false")).bool();
        String below = subdivides ? "/" + config + "/" + variables.get("iterationvarsd") : "";
        variables.put("resultdir", text("result-dir", "results", variables) + below);
        Entry seedSet = expand(option("seed-set", "${runnumber}"), variables);
        long seed = Setting.of(seedSet).longInteger();
        variables.put("seedset", Long.toString(seed));
        variables.put("experiment", text("experiment-label", "${configname}", variables));
        variables.put("measurement", text("measurement-label", "${iterationvars}", variables));
        variables.put("replication", text("replication-label", "#${repetition}", variables));
        List<Entry> expanded =
                entries.stream().map(entry -> expand(entry, variables)).toList();
        return Configuration.of(config, run, seed, iterated, variables, expanded);
    }

    private static void describe(Map<String, String> iterated, Map<String, String> variables) {
        List<String> plain = new ArrayList<>();
        List<String> forFiles = new ArrayList<>();
        for (Map.Entry<String, String> variable : iterated.entrySet()) {
            String name = variable.getKey();
            plain.add("$" + name + "=" + variable.getValue());
            forFiles.add((Character.isLetter(name.charAt(0)) ? name + "=" : "") + forFileName(variable.getValue()));
        }
        variables.put("iterationvars", String.join(", ", plain));
        variables.put("iterationvarsf", forFiles.isEmpty() ? "" : String.join(",", forFiles) + "-");
        variables.put("iterationvarsd", String.join("/", forFiles));
    }

    private static String forFileName(String value) {
        StringBuilder name = new StringBuilder();
        for (char c : Entry.unquote(value).toCharArray()) {
            if (c == ' ') {
                name.append('_');
            } else if (c == '_' || c == '#') {
                name.append('#').append(c);
            } else if (c < ' ' || c > '~' || "/\\:?*<>|'`\"$%{}^&".indexOf(c) >= 0) {
                name.append('#').append(Integer.toHexString(c));
            } else {
                name.append(c);
            }
        }
        return name.toString();
    }

    /** Few files ask for these, and loading the time zones takes a noticeable part of start-up. */
    private void addClockIfNeeded(Map<String, String> variables) {
        for (Entry entry : entries) {
            String value = entry.value();
            if (value.contains("datetime") || value.contains("processid") || value.contains("runid")) {
                String now = LocalDateTime.now().format(DateTimeFormatter.ofPattern("yyyyMMdd-HH:mm:ss", Locale.ROOT));
                String process = Long.toString(ProcessHandle.current().pid());
                variables.put("datetime", now);
                variables.put("datetimef", now.replace(":", ""));
                variables.put("processid", process);
                variables.put("runid", String.join("-", config, variables.get("runnumber"), now, process));
                return;
            }
        }
    }

    private Entry option(String name, String defaultValue) {
        Entry given = Configuration.first(entries, name);
        return given != null ? given : new Entry(name, defaultValue, file, Path.of(""));
    }

    private String text(String name, String defaultValue, Map<String, String> variables) {
        return expand(option(name, defaultValue), variables).unquoted();
    }

    private Entry expand(Entry entry, Map<String, String> variables) {
        List<VariableExpression> declared = placeholders.get(entry);
        return entry.withValue(VariableExpression.replace(
                entry.value(), declared != null ? declared : VariableExpression.findIn(entry), variables, entry));
    }
}
