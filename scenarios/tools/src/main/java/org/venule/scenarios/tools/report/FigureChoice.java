package org.venule.scenarios.tools.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.run.results.JsonObject;

/**
 * What the figures of a study show, in terms of its iteration variables. The figures choose what is left open.
 *
 * @param where filters such as {@code power=20}; those of one variable add up
 */
public record FigureChoice(@Nullable String x, @Nullable String curves, List<String> where) {
    public static final FigureChoice OPEN = new FigureChoice(null, null, List.of());

    /**
     * Refuses what the study does not have.
     *
     * @param values of each variable, by its column
     */
    JsonObject toJson(Map<String, List<String>> values) {
        Map<String, List<String>> filters = new LinkedHashMap<>();
        for (String filter : where) {
            String[] sides = filter.split("=", 2);
            String variable = column("--where", sides[0].strip(), values);
            List<String> known = values.getOrDefault(variable, List.of());
            if (sides.length < 2 || !known.contains(sides[1].strip())) {
                throw new InputException(
                        "--where",
                        "no finished run has " + filter,
                        "Write " + variable + "=VALUE, with one of: " + String.join(", ", known) + ".");
            }
            filters.computeIfAbsent(variable, first -> new ArrayList<>()).add(sides[1].strip());
        }
        return new JsonObject()
                .with("x", x == null ? null : column("--x", x, values))
                .with("curves", curves == null ? null : column("--curves", curves, values))
                .with("where", filters);
    }

    private static String column(String option, String name, Map<String, List<String>> values) {
        return values.keySet().stream()
                .filter(column -> column.replace("$", "").equals(name.replace("$", "")))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        option,
                        "these results have no iteration variable " + name,
                        values.isEmpty()
                                ? "Leave the option out. It is for a study with iteration variables."
                                : "Name one of: " + String.join(", ", values.keySet()) + "."));
    }
}
