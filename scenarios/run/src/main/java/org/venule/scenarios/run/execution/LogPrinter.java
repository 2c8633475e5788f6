package org.venule.scenarios.run.execution;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.venule.core.mobility.Traffic;
import org.venule.core.node.LogLine;
import org.venule.core.node.SimulatedNode;
import org.venule.core.units.Time;
import org.venule.phy.medium.FateStream;
import org.venule.phy.propagation.Snapshot;
import org.venule.scenarios.language.ini.KeyPattern;
import org.venule.scenarios.run.assembly.RunObserver;

/** Prints the logs of the nodes that {@code --log} names. */
public final class LogPrinter implements RunObserver {
    private static final int NAMES_SHOWN = 3;

    private final Map<String, Predicate<String>> patterns = new LinkedHashMap<>();
    private final Set<String> unmatched;
    private final Set<String> firstNames = new LinkedHashSet<>();
    private final PrintWriter out;

    /** @param nodes names with the wildcards of ini keys */
    public LogPrinter(List<String> nodes, PrintWriter out) {
        nodes.forEach(pattern -> patterns.put(pattern, KeyPattern.ofOption("--log", pattern)));
        unmatched = new LinkedHashSet<>(nodes);
        this.out = out;
    }

    @Override
    public void starting(SimulatedNode node, FateStream fates) {
        List<String> matching = patterns.entrySet().stream()
                .filter(pattern -> pattern.getValue().test(node.name()))
                .map(Map.Entry::getKey)
                .toList();
        if (!matching.isEmpty()) {
            matching.forEach(unmatched::remove);
            node.log().listen(this::print);
        }
        if (firstNames.size() < NAMES_SHOWN) {
            firstNames.add(node.name());
        }
    }

    @Override
    public void stepped(Traffic traffic, Snapshot snapshot) {
        out.flush();
    }

    /** Call it after the run. */
    public void warnOfUnmatched(PrintWriter err) {
        out.flush();
        unmatched.forEach(pattern -> err.println("warning: --log: no node of this run was called " + pattern + "."
                + (firstNames.isEmpty() ? "" : " The first were " + String.join(", ", firstNames) + ".")));
    }

    private void print(LogLine line) {
        String start = Time.format(line.time()) + " " + line.node() + "." + line.module() + ": ";
        line.text().lines().forEach(text -> out.println(start + text));
    }
}
