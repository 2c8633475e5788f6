package org.venule.scenarios.tools.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.venule.core.failure.RunException;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.runs.Runs;
import org.venule.scenarios.run.results.ConfidenceInterval;
import org.venule.scenarios.run.results.Csv;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.run.results.NumberText;
import org.venule.scenarios.run.results.OutputFile;
import org.venule.scenarios.tools.study.Measures.Metric;

/**
 * Writes {@code results.csv} and {@code means.csv}, which do not depend on where, when or in which order runs were
 * made, and {@code run-states.csv}.
 */
final class Tables {
    private static final String REPETITION = "repetition";
    private static final List<String> OF_RESULTS =
            List.of(REPETITION, "seed_set", "fingerprint", "metric", "distance_m", "value");
    private static final List<String> OF_MEANS =
            List.of("metric", "distance_m", "n", "mean", "stddev", "ci95_low", "ci95_high");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]*\\.?[0-9]+([eE][-+]?[0-9]+)?");

    private final Runs runs;
    private final StudyFolder folder;
    private final List<Integer> finished;
    private final List<String> variables;
    private final List<String> factors;

    /** @param finished ascending run numbers */
    Tables(Study study, List<Integer> finished) {
        runs = study.runs();
        folder = study.folder();
        this.finished = finished;
        variables = runs.variables(0).keySet().stream()
                .filter(name -> !name.equals(REPETITION))
                .toList();
        factors = variables.stream().filter(name -> !followsRepetition(name)).toList();
    }

    /** The fingerprints tell a report which runs have been made since. */
    void writeStates(List<RunState> states) {
        try (OutputFile file = new OutputFile(folder.states())) {
            file.text("run," + header(factors, List.of(REPETITION, "state", "fingerprint", "reason")));
            for (RunState state : states) {
                String fingerprint = folder.run(state.run())
                        .summary()
                        .filter(summary ->
                                state.kind() == RunState.Kind.FINISHED || state.kind() == RunState.Kind.OUTDATED)
                        .map(summary -> summary.text("fingerprint"))
                        .orElse("");
                file.text(state.run() + "," + fields(state.run(), factors)
                        + runs.variables(state.run()).get(REPETITION) + "," + state.kind().words + ","
                        + Csv.text(fingerprint) + "," + Csv.text(state.reason()) + "\n");
            }
            file.commit();
        }
    }

    void writeResults() {
        try (OutputFile file = new OutputFile(folder.results())) {
            file.text("run," + header(variables, OF_RESULTS));
            for (int run : finished) {
                JsonObject summary = summary(run);
                String key = run + "," + fields(run, variables)
                        + runs.variables(run).get(REPETITION) + ","
                        + runs.timelessConfiguration(run).seedSet() + "," + Csv.text(summary.text("fingerprint")) + ",";
                Measures.of(summary)
                        .forEach((metric, value) ->
                                file.text(key + fields(metric)).number(value).character('\n'));
            }
            file.commit();
        }
    }

    /** @param listener is told each point of the study, such as {@code $power=20}, with its values over repetitions */
    void writeMeans(BiConsumer<String, Map<Metric, SummaryStatistics>> listener) {
        Map<List<String>, List<Integer>> points = new LinkedHashMap<>();
        for (int run : finished) {
            Map<String, String> values = runs.variables(run);
            points.computeIfAbsent(
                            factors.stream()
                                    .map(name -> "$" + name + "=" + values.get(name))
                                    .toList(),
                            point -> new ArrayList<>())
                    .add(run);
        }
        ConfidenceInterval interval = new ConfidenceInterval();
        try (OutputFile file = new OutputFile(folder.means())) {
            file.text(header(factors, OF_MEANS));
            points.forEach((point, repetitions) -> {
                Map<Metric, SummaryStatistics> metrics = overRepetitions(repetitions);
                String key = fields(repetitions.get(0), factors);
                metrics.forEach((metric, values) -> file.text(key + fields(metric) + meanFields(values, interval)));
                listener.accept(String.join(", ", point), metrics);
            });
            file.commit();
        }
    }

    private static String meanFields(SummaryStatistics values, ConfidenceInterval interval) {
        double mean = values.getMean();
        double halfWidth = interval.halfWidth(values);
        String spread = DoubleStream.of(values.getStandardDeviation(), mean - halfWidth, mean + halfWidth)
                .mapToObj(value -> values.getN() < 2 ? "" : NumberText.of(value))
                .collect(Collectors.joining(","));
        return values.getN() + "," + NumberText.of(mean) + "," + spread + "\n";
    }

    private Map<Metric, SummaryStatistics> overRepetitions(List<Integer> repetitions) {
        Map<Metric, SummaryStatistics> metrics = new LinkedHashMap<>();
        for (int run : repetitions) {
            Measures.of(summary(run))
                    .forEach((metric, value) -> metrics.computeIfAbsent(metric, first -> new SummaryStatistics())
                            .addValue(value));
        }
        return metrics;
    }

    private JsonObject summary(int run) {
        RunFolder own = folder.run(run);
        return own.summary().orElseThrow(() -> new RunException(own.path() + " has just lost its results"));
    }

    /** A variable that merely tells the repetitions apart, such as a list of seeds, makes no point of its own. */
    private boolean followsRepetition(String name) {
        Map<String, String> byRepetition = new HashMap<>();
        for (int run = 0; run < runs.count(); run++) {
            Map<String, String> values = runs.variables(run);
            String earlier = byRepetition.put(values.get(REPETITION), values.get(name));
            if (earlier != null && !earlier.equals(values.get(name))) {
                return false;
            }
        }
        return Set.copyOf(byRepetition.values()).size() > 1;
    }

    /** A variable keeps its dollar sign if it has no name, or that of a fixed column. */
    private static String header(List<String> names, List<String> fixed) {
        StringBuilder header = new StringBuilder();
        for (String name : names) {
            boolean unclear = Character.isDigit(name.charAt(0))
                    || name.equals("run")
                    || fixed.contains(name)
                    || OF_RESULTS.contains(name)
                    || OF_MEANS.contains(name);
            header.append(Csv.text(unclear ? "$" + name : name)).append(',');
        }
        return header + String.join(",", fixed) + "\n";
    }

    private String fields(int run, List<String> names) {
        Map<String, String> values = runs.variables(run);
        StringBuilder fields = new StringBuilder();
        for (String name : names) {
            String value = new Entry(name, Objects.requireNonNull(values.get(name)), name, Path.of("")).unquoted();
            fields.append(NUMBER.matcher(value).matches() ? value : Csv.text(value))
                    .append(',');
        }
        return fields.toString();
    }

    private static String fields(Metric metric) {
        return Csv.text(metric.name()) + "," + Csv.text(metric.distance()) + ",";
    }
}
