package org.venule.scenarios.language.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Entry;

/**
 * The nested loops over a config's iteration variables, which number its runs as OMNeT++ does. The first variable
 * is the outermost loop, unless {@code iteration-nesting-order} or a reference between variables says otherwise.
 */
final class Loops {
    static final int MAX_COMBINATIONS = 1_000_000;

    private final List<Iteration> nested;
    private final @Nullable Entry constraint;
    private final Map<String, List<String>> fixedValues = new HashMap<>();
    private final Map<String, String> current = new LinkedHashMap<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<List<String>> runs = new ArrayList<>();
    private long work;

    Loops(Map<String, Iteration> iterations, @Nullable Entry nestingOrder, @Nullable Entry constraint) {
        this.constraint = constraint;
        nested = afterTheirDependencies(inOrder(iterations, nestingOrder), iterations);
    }

    /** From the outermost to the innermost. */
    List<String> names() {
        return nested.stream().map(Iteration::name).toList();
    }

    /** For each run, the values of the variables in the order of {@link #names}. */
    List<List<String>> expand() {
        double combinations = 1;
        for (Iteration iteration : nested) {
            if (iteration.dependencies().isEmpty()) {
                List<String> values = iteration.values(Map.of());
                fixedValues.put(iteration.name(), values);
                combinations *= values.size();
                if (combinations > (constraint == null ? Runs.MAX_RUNS : MAX_COMBINATIONS)) {
                    throw tooMany(iteration);
                }
            }
        }
        loop(0);
        return runs;
    }

    private void loop(int depth) {
        if (depth == nested.size()) {
            if (constraint == null
                    || Iteration.evaluate(constraint.value(), current, constraint)
                            .bool()) {
                runs.add(List.copyOf(current.values()));
            }
            return;
        }
        Iteration iteration = nested.get(depth);
        List<String> values = fixedValues.get(iteration.name());
        if (values == null) {
            values = iteration.values(current);
            work += values.size();
        }
        Integer leaderPosition = positions.get(iteration.leader());
        int from = leaderPosition == null ? 0 : leaderPosition;
        int to = leaderPosition == null ? values.size() : from + 1;
        if (to > values.size()) {
            throw iteration.entry().refuse("it has fewer values than $" + iteration.leader(), "Give both as many.");
        }
        for (int position = from; position < to; position++) {
            current.put(iteration.name(), values.get(position));
            positions.put(iteration.name(), position);
            loop(depth + 1);
            // The work counts as well, because dependent ranges may loop for long and give no run.
            if (runs.size() > Runs.MAX_RUNS || ++work > 10L * MAX_COMBINATIONS) {
                throw tooMany(iteration);
            }
        }
    }

    private static InputException tooMany(Iteration iteration) {
        String problem = "this makes more than " + Runs.MAX_RUNS + " runs, or more than " + MAX_COMBINATIONS
                + " combinations before the constraint";
        return iteration.entry().refuse(problem, "Use fewer values, or split the study into several configs.");
    }

    private static List<Iteration> inOrder(Map<String, Iteration> iterations, @Nullable Entry nestingOrder) {
        List<Iteration> others = new ArrayList<>(iterations.values());
        if (nestingOrder == null || nestingOrder.unquoted().isBlank()) {
            return others;
        }
        List<Iteration> ordered = new ArrayList<>();
        int placeOfOthers = -1;
        for (String name : nestingOrder.unquoted().replace("$", "").split("[,\\s]+")) {
            Iteration named = iterations.get(name);
            if (name.equals("*") && placeOfOthers < 0) {
                placeOfOthers = ordered.size();
            } else if (named != null && others.remove(named)) {
                ordered.add(named);
            } else {
                throw nestingOrder.refuse(
                        "'" + name + "' is no variable, or is there twice",
                        "Choose from * and " + iterations.keySet() + ".");
            }
        }
        ordered.addAll(placeOfOthers < 0 ? ordered.size() : placeOfOthers, others);
        return ordered;
    }

    private static List<Iteration> afterTheirDependencies(List<Iteration> waiting, Map<String, Iteration> all) {
        Map<String, Iteration> placed = new LinkedHashMap<>();
        while (!waiting.isEmpty()) {
            int next = 0;
            while (next < waiting.size()
                    && !placed.keySet().containsAll(waiting.get(next).dependencies())) {
                next++;
            }
            if (next == waiting.size()) {
                throw unresolvable(waiting, all);
            }
            placed.put(waiting.get(next).name(), waiting.remove(next));
        }
        return List.copyOf(placed.values());
    }

    private static InputException unresolvable(List<Iteration> waiting, Map<String, Iteration> all) {
        for (Iteration iteration : waiting) {
            for (String name : iteration.dependencies()) {
                if (!all.containsKey(name)) {
                    return iteration
                            .entry()
                            .refuse("there is no variable $" + name, "Use one of " + all.keySet() + ".");
                }
            }
        }
        List<String> names = waiting.stream().map(Iteration::name).toList();
        return waiting.get(0).entry().refuse("there is a cycle among the variables " + names, "Remove one reference.");
    }
}
