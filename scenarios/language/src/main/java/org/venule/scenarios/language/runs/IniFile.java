package org.venule.scenarios.language.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Configuration;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.text.Spelling;

/** An ini file with all that it includes. Each section is a config, which inherits from those it extends. */
public final class IniFile {
    /** The config that all others extend. */
    public static final String GENERAL = "General";

    static final int MAX_ANCESTORS = 200;

    private final String name;
    private final Map<String, List<Entry>> sections;
    private final List<Path> files;

    private IniFile(String name, IniReader reader) {
        this.name = name;
        sections = reader.sections();
        sections.putIfAbsent(GENERAL, List.of());
        files = List.copyOf(reader.files());
    }

    public static IniFile read(Path file) {
        IniReader reader = new IniReader();
        reader.readFile(file, file.toString(), GENERAL);
        return new IniFile(file.toString(), reader);
    }

    /** Reads text that is in no file. Messages call it {@code name}, and its paths are relative to the directory. */
    public static IniFile parse(String text, String name, Path directory) {
        IniReader reader = new IniReader();
        reader.readText(text, name, directory, GENERAL);
        return new IniFile(name, reader);
    }

    /** This file and others as one. In each section, their lines come after this file's. */
    public IniFile followedBy(List<Path> others) {
        IniReader reader = new IniReader();
        sections.forEach((section, entries) -> reader.sections().put(section, new ArrayList<>(entries)));
        reader.files().addAll(files);
        others.forEach(file -> reader.readFile(file, file.toString(), GENERAL));
        return new IniFile(name, reader);
    }

    public String name() {
        return name;
    }

    /** The file and those that it includes. */
    public List<Path> files() {
        return files;
    }

    public List<String> configs() {
        return List.copyOf(sections.keySet());
    }

    /** The runs of a config. The {@code overrides} come before all lines of the file. */
    public Runs runs(String config, List<Entry> overrides) {
        if (!sections.containsKey(config)) {
            throw new InputException(name, "there is no config '" + config + "'", chooseFromConfigs(config));
        }
        List<Entry> entries = new ArrayList<>(overrides);
        for (String section : lineage(config, new ArrayList<>(), new HashMap<>())) {
            entries.addAll(section(section));
        }
        return new Runs(name, config, entries);
    }

    private String chooseFromConfigs(String misspelt) {
        return Spelling.near(misspelt, configs())
                        .map(near -> "Did you mean " + near + "? ")
                        .orElse("")
                + "The configs are "
                + String.join(", ", configs()) + ".";
    }

    private List<Entry> section(String config) {
        return Objects.requireNonNull(sections.get(config));
    }

    /** The config and its ancestors in the order of C3 linearisation (Barrett et al., 1996). */
    private List<String> lineage(String config, List<String> descendants, Map<String, List<String>> known) {
        Entry extendsLine = Configuration.first(section(config), "extends");
        if (extendsLine == null || extendsLine.value().isEmpty()) {
            return config.equals(GENERAL) ? List.of(GENERAL) : List.of(config, GENERAL);
        } else if (config.equals(GENERAL)) {
            throw extendsLine.refuse("[General] cannot extend a config", "Move the line to a section of its own.");
        }
        List<String> lineage = known.get(config);
        if (lineage == null) {
            descendants.add(config);
            List<String> bases = List.of(extendsLine.unquoted().split("[,\\s]+"));
            List<List<String>> orders = new ArrayList<>();
            for (String base : bases) {
                checkBase(base, extendsLine, descendants, known.size() + bases.size());
                orders.add(new ArrayList<>(lineage(base, descendants, known)));
            }
            orders.add(new ArrayList<>(bases));
            descendants.remove(config);
            lineage = merge(config, orders, extendsLine);
            known.put(config, lineage);
        }
        return lineage;
    }

    private void checkBase(String base, Entry extendsLine, List<String> descendants, int otherAncestors) {
        if (!sections.containsKey(base)) {
            throw extendsLine.refuse("there is no config '" + base + "'", chooseFromConfigs(base));
        } else if (descendants.contains(base)) {
            List<String> cycle = descendants.subList(descendants.indexOf(base), descendants.size());
            throw extendsLine.refuse(
                    "the configs form a cycle: " + String.join(" -> ", cycle) + " -> " + base,
                    "Remove one of these from its extends line.");
        } else if (descendants.size() + otherAncestors > MAX_ANCESTORS) {
            throw extendsLine.refuse(
                    "more than " + MAX_ANCESTORS + " configs are inherited from", "Merge some of them.");
        }
    }

    private static List<String> merge(String config, List<List<String>> orders, Entry extendsLine) {
        List<String> merged = new ArrayList<>(List.of(config));
        orders.removeIf(List::isEmpty);
        while (!orders.isEmpty()) {
            String next = orders.stream()
                    .map(order -> order.get(0))
                    .filter(head -> orders.stream().noneMatch(order -> order.lastIndexOf(head) > 0))
                    .findFirst()
                    .orElseThrow(() -> extendsLine.refuse(
                            "no order of these configs agrees with all extends lines",
                            "Name each config once, and before those that it extends."));
            merged.add(next);
            orders.forEach(order -> order.remove(next));
            orders.removeIf(List::isEmpty);
        }
        return merged;
    }
}
