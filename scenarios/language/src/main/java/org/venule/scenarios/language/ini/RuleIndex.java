package org.venule.scenarios.language.ini;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.venule.scenarios.language.ini.AssignedParameter.Rule;

/**
 * Finds the first of a parameter's rules that applies to a node. Those that spell out one index are filed under it, so
 * a file with a line for each of many nodes costs no more for a node than a short one. Immutable.
 */
final class RuleIndex {
    private final List<Rule> rules;
    private final IntFunction<String> fullPaths;
    private final Map<Integer, List<Integer>> forOneIndex = new HashMap<>();
    private final List<Integer> forOthers = new ArrayList<>();

    /** @param fullPaths gives the parameter's path for an index */
    RuleIndex(List<Rule> rules, IntFunction<String> fullPaths) {
        this.rules = List.copyOf(rules);
        this.fullPaths = fullPaths;
        for (int position = 0; position < rules.size(); position++) {
            KeyPattern pattern = rules.get(position).pattern();
            if (pattern == null || pattern.onlyIndex() < 0) {
                forOthers.add(position);
            } else {
                forOneIndex
                        .computeIfAbsent(pattern.onlyIndex(), first -> new ArrayList<>())
                        .add(position);
            }
        }
    }

    /** The rule's position, or the number of rules if none applies. */
    int first(int index) {
        int own = firstBefore(rules.size(), forOneIndex.getOrDefault(index, List.of()), index);
        return firstBefore(own, forOthers, index);
    }

    private int firstBefore(int end, List<Integer> positions, int index) {
        String path = null;
        for (int i = 0; i < positions.size() && positions.get(i) < end; i++) {
            KeyPattern pattern = rules.get(positions.get(i)).pattern();
            if (pattern == null) {
                return positions.get(i);
            }
            path = path == null ? fullPaths.apply(index) : path;
            if (pattern.matches(path)) {
                return positions.get(i);
            }
        }
        return end;
    }
}
