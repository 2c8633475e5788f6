package org.venule.scenarios.language.ini;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.language.ini.AssignedParameter.Rule;

/**
 * One run of one config: its entries in the order in which they are tried, with all variables replaced. Any thread
 * may use it.
 *
 * <p>A path names a parameter below the network, such as {@code manager.seed}. In {@code node[#].appl.sendBeacons},
 * the {@code #} stands for the index of any node.
 *
 * @param iterationVariables those that the file iterates over, outermost first
 * @param variables these and the predefined ones, such as {@code repetition}
 * @param patterns those of the keys that name parameters
 * @param declarations null unless a network declares parameters
 */
public record Configuration(
        String name,
        int runNumber,
        long seedSet,
        Map<String, String> iterationVariables,
        Map<String, String> variables,
        List<Entry> entries,
        KeyIndex patterns,
        RunInputs inputs,
        @Nullable Declarations declarations) {
    /** Stands for the file and line of a default value. */
    static final String DEFAULT = "default";

    private static final String TYPENAME = "typename";

    public static Configuration of(
            String name,
            int runNumber,
            long seedSet,
            Map<String, String> iterationVariables,
            Map<String, String> variables,
            List<Entry> entries) {
        return new Configuration(
                name,
                runNumber,
                seedSet,
                Collections.unmodifiableMap(iterationVariables),
                Collections.unmodifiableMap(variables),
                List.copyOf(entries),
                new KeyIndex(entries),
                new RunInputs(variables),
                null);
    }

    /** This run, with what a network declares about its parameters. */
    public Configuration with(Declarations declared) {
        return new Configuration(
                name, runNumber, seedSet, iterationVariables, variables, entries, patterns, inputs, declared);
    }

    /** The name with which all full paths start. */
    public String network() {
        String qualified = variables.getOrDefault("network", "");
        return qualified.substring(qualified.lastIndexOf('.') + 1);
    }

    /** The files that values have read so far. */
    public Set<Path> xmlFiles() {
        return inputs.files();
    }

    /** An option of the whole run, such as {@code sim-time-limit}. */
    public Optional<Entry> option(String option) {
        return Optional.ofNullable(first(entries, option));
    }

    public static @Nullable Entry first(List<Entry> entries, String key) {
        for (Entry entry : entries) {
            if (entry.key().equals(key)) {
                return entry;
            }
        }
        return null;
    }

    /**
     * Resolves a parameter for all indexes at once. Keep the result: this is the costly step.
     *
     * @param defaultValue an expression, or null if there is none
     */
    public Parameter parameter(String path, @Nullable String defaultValue) {
        return declarations == null || isOption(path)
                ? parameter(path, defaultValue, Declarations.Lines.NONE)
                : declarations.parameter(path, defaultValue);
    }

    /** The same, between the lines that a network has for the parameter. Its own default comes last. */
    public Parameter parameter(String path, @Nullable String defaultValue, Declarations.Lines declared) {
        List<Rule> defaults = matching(declared.defaults(), path);
        if (defaultValue != null) {
            // A copy of a built-in type repeats its defaults, and these still count as not set.
            int last = defaults.size() - 1;
            if (last >= 0 && isSameText(defaults.get(last).line().entry().value(), defaultValue)) {
                defaults.remove(last);
            }
            if (AssignedParameter.mayLeaveOpen(defaults)) {
                Entry entry = new Entry(path.replace(KeyPattern.ANY_INDEX, '*'), defaultValue, DEFAULT, Path.of(""));
                defaults.add(new Rule(new Assignment(entry, null, null, null), null));
            }
        }
        return new AssignedParameter(this, path, rules(path, declared), defaults, declared.type());
    }

    private static boolean isSameText(String one, String other) {
        return one.startsWith("\"") ? one.equals(other) : one.replace(" ", "").equals(other.replace(" ", ""));
    }

    /** The lines that give a parameter its value for some index, or may. None is evaluated. */
    public List<Entry> entriesFor(String path) {
        return declarations == null || isOption(path)
                ? entriesFor(path, Declarations.Lines.NONE)
                : declarations.entriesFor(path);
    }

    /** The same, among the lines that a network has for the parameter. */
    public List<Entry> entriesFor(String path, Declarations.Lines declared) {
        List<Rule> rules = rules(path, declared);
        if (AssignedParameter.mayLeaveOpen(rules)) {
            rules.addAll(matching(declared.defaults(), path));
        }
        return rules.stream().map(rule -> rule.line().entry()).toList();
    }

    /** Options for objects have a hyphen in their name, and no wildcard makes a parameter's line set one. */
    private static boolean isOption(String path) {
        return path.indexOf('-', path.lastIndexOf('.') + 1) >= 0;
    }

    /** In the ini file, {@code typename} is an option too, although it has no hyphen. */
    static boolean choosesType(String path) {
        return path.endsWith("." + TYPENAME);
    }

    private List<Rule> rules(String path, Declarations.Lines declared) {
        String fullPath = network() + "." + path;
        boolean isOption = isOption(path);
        boolean choosesType = choosesType(path);
        List<Rule> rules = matching(declared.fixed(), path);
        boolean isSettled = !rules.isEmpty() && rules.get(rules.size() - 1).pattern() == null;
        List<KeyIndex.Line> lines = patterns.linesFor(fullPath);
        for (int i = 0; i < lines.size() && !isSettled; i++) {
            Entry entry = lines.get(i).entry();
            KeyPattern pattern = lines.get(i).pattern();
            if ((!isOption || entry.name().contains("-"))
                    && (!choosesType || entry.name().equals(TYPENAME))
                    && pattern.mayMatch(fullPath)) {
                isSettled = pattern.matches(fullPath);
                rules.add(new Rule(new Assignment(entry, null, null, declared.names()), isSettled ? null : pattern));
            }
        }
        return rules;
    }

    /** Up to the first line that applies to every index. */
    private List<Rule> matching(List<Assignment> lines, String path) {
        List<Rule> rules = new ArrayList<>();
        for (Assignment line : lines) {
            String key = line.pattern();
            KeyPattern pattern =
                    key == null ? null : new KeyPattern(line.entry().withKey(key));
            if (pattern == null || pattern.matches(network() + "." + path)) {
                rules.add(new Rule(line, null));
                break;
            } else if (pattern.mayMatch(network() + "." + path)) {
                rules.add(new Rule(line, pattern));
            }
        }
        return rules;
    }

    /** Whether the key of one of these entries may match the path, whatever comes before it. */
    public boolean mayMatch(Entry entry, String path) {
        KeyPattern pattern = patterns.patternOf(entry);
        return pattern != null && pattern.mayMatch(network() + "." + path);
    }

    /** The highest index that the key of one of these entries spells out, or -1. */
    public int highestNamedIndex(Entry entry) {
        KeyPattern pattern = patterns.patternOf(entry);
        return pattern == null ? -1 : pattern.highestNamedIndex();
    }
}
