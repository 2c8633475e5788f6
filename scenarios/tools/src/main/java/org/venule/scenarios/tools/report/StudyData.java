package org.venule.scenarios.tools.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.venule.core.failure.InputException;
import org.venule.scenarios.run.results.FormatVersion;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.run.results.ResultFolder;

/** Gathers what the page of a study shows: its means, where its runs stand, and the vectors of a few. Use it once. */
final class StudyData {
    static final String DEFINITION = "study.json";
    private static final String MEANS = "means.csv";
    private static final String STATES = "run-states.csv";
    private static final int MOST_RUNS_WITH_VECTORS = 12;

    private final StoredFiles stored;
    private final List<JsonObject> runs = new ArrayList<>();
    private final List<JsonObject> vectors = new ArrayList<>();
    private final Set<List<String>> pointsWithVectors = new HashSet<>();
    private final Set<String> nics = new TreeSet<>();
    private int newerRuns;

    StudyData(StoredFiles stored) {
        this.stored = stored;
    }

    JsonObject toJson(FigureChoice choice) {
        if (!stored.has(MEANS)) {
            throw new InputException(
                    stored.folder().toString(),
                    "this study has no tables yet",
                    "Write them with: venule study --collect --out " + stored.folder());
        }
        JsonObject definition = stored.object(DEFINITION, FormatVersion.STUDY, "scenario");
        List<List<String>> means = stored.table(
                MEANS,
                FormatVersion.STUDY,
                "distance_m|n|mean|stddev|ci95_low|ci95_high",
                "metric distance_m n mean ci95_low ci95_high");
        JsonObject chosen = choice.toJson(valuesOfVariables(means));
        // Earlier releases have not written it.
        if (stored.has(STATES)) {
            List<List<String>> states =
                    stored.table(STATES, FormatVersion.STUDY, "run", "run repetition state fingerprint reason");
            states.stream().skip(1).forEach(row -> addRun(states.get(0), row));
        }
        return new JsonObject()
                .with("study", definition)
                .with("means", means)
                .with("choice", chosen)
                .with("runs", runs)
                .with("newerRuns", newerRuns)
                .with("nics", nics)
                .with("vectors", vectors);
    }

    private static Map<String, List<String>> valuesOfVariables(List<List<String>> means) {
        List<String> header = means.get(0);
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (String name : header.subList(0, header.indexOf("metric"))) {
            int column = header.indexOf(name);
            values.put(
                    name,
                    means.stream()
                            .skip(1)
                            .map(row -> row.get(column))
                            .distinct()
                            .toList());
        }
        return values;
    }

    private void addRun(List<String> header, List<String> row) {
        String run = row.get(header.indexOf("run"));
        List<String> values = row.subList(1, header.indexOf("repetition"));
        String state = row.get(header.indexOf("state"));
        runs.add(new JsonObject()
                .with("run", run)
                .with("values", values)
                .with("state", state)
                .with("reason", row.get(header.indexOf("reason"))));
        Path folder = stored.folder().resolve("runs").resolve(run);
        JsonObject summary = summaryIn(folder);
        if (!summary.isTrue("complete")) {
            return;
        }
        if (!summary.text("fingerprint").equals(row.get(header.indexOf("fingerprint")))) {
            newerRuns++;
        } else if (state.equals("finished")) {
            nics.addAll(summary.object("nics").names());
            if (vectors.size() < MOST_RUNS_WITH_VECTORS && pointsWithVectors.add(values)) {
                vectors.add(new JsonObject()
                        .with("run", run)
                        .with("values", values)
                        .with("vectors", VectorSample.allIn(folder)));
            }
        }
    }

    /** The tables may have been copied without the runs. */
    private static JsonObject summaryIn(Path folder) {
        try {
            return JsonObject.read(folder.resolve(ResultFolder.SUMMARY));
        } catch (IOException missingOrCutShort) {
            return new JsonObject();
        }
    }
}
