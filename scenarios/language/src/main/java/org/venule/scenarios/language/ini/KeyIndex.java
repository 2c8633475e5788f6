package org.venule.scenarios.language.ini;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The patterns of a run's lines, in a tree of the names in which they end. So a parameter is not held against all lines
 * of a file that has some for each of many nodes. Immutable.
 */
final class KeyIndex {
    record Line(int position, Entry entry, KeyPattern pattern) {}

    /** The lines whose literal end is just the names on the way here, and by the name before these, the longer ones. */
    private record Branch(List<Line> lines, Map<String, Branch> longer) {
        Branch() {
            this(new ArrayList<>(), new HashMap<>());
        }

        void addAllTo(List<Line> found) {
            found.addAll(lines);
            longer.values().forEach(branch -> branch.addAllTo(found));
        }
    }

    private final Map<Entry, KeyPattern> patterns = new IdentityHashMap<>();
    private final Branch root = new Branch();

    KeyIndex(List<Entry> entries) {
        for (Entry entry : entries) {
            if (!entry.isGlobal()) {
                add(new Line(patterns.size(), entry, new KeyPattern(entry)));
            }
        }
    }

    private void add(Line line) {
        patterns.put(line.entry, line.pattern);
        String[] names = line.pattern.literalEnd().split("\\.", -1);
        Branch branch = root;
        // A wildcard may add to the first of them.
        for (int i = names.length - 1; i > 0; i--) {
            branch = branch.longer.computeIfAbsent(names[i], first -> new Branch());
        }
        branch.lines.add(line);
    }

    /** At least those that may match a full path, in the order in which they are tried. */
    List<Line> linesFor(String path) {
        List<Line> found = new ArrayList<>();
        Branch branch = root;
        for (int end = path.length(); branch != null; ) {
            int dot = path.lastIndexOf('.', end - 1);
            String name = path.substring(dot + 1, end);
            if (dot < 0 || name.indexOf(KeyPattern.ANY_INDEX) >= 0) {
                branch.addAllTo(found);
                break;
            }
            found.addAll(branch.lines);
            branch = branch.longer.get(name);
            end = dot;
        }
        found.sort(Comparator.comparingInt(Line::position));
        return found;
    }

    /** Null for an option of the whole run. */
    @Nullable
    KeyPattern patternOf(Entry entry) {
        return patterns.get(entry);
    }
}
