package org.venule.scenarios.tools.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.venule.scenarios.run.results.JsonObject;

/** As much of one vector in {@code vectors.csv} as a figure can show: the first nodes, and evenly thinned values. */
final class VectorSample {
    private static final int MOST_VECTORS = 50;
    private static final int MOST_NODES = 10;
    private static final int MOST_POINTS = 1000;
    private static final String COLUMNS = "node module name time_s value";

    private final Set<String> nodes = new HashSet<>();
    private final Map<String, Curve> curves = new LinkedHashMap<>();

    private VectorSample() {}

    /** Those of a run's folder. The file is read as a stream, since it may be larger than the heap. */
    static List<JsonObject> allIn(Path folder) {
        Path file = folder.resolve("vectors.csv");
        if (!Files.exists(file)) {
            return List.of();
        }
        List<String> header = CsvTable.header(file);
        StoredFiles.requireAll(file, header, COLUMNS);
        int[] at =
                List.of(COLUMNS.split(" ")).stream().mapToInt(header::indexOf).toArray();
        Map<List<String>, VectorSample> vectors = new LinkedHashMap<>();
        CsvTable.forEachRow(file, Set.of("time_s", "value")::contains, row -> {
            List<String> key = List.of(row.get(at[1]), row.get(at[2]));
            if (vectors.size() < MOST_VECTORS || vectors.containsKey(key)) {
                vectors.computeIfAbsent(key, first -> new VectorSample())
                        .add(row.get(at[0]), row.get(at[3]), row.get(at[4]));
            }
        });
        return vectors.entrySet().stream()
                .map(each -> each.getValue()
                        .toJson()
                        .with("module", each.getKey().get(0))
                        .with("name", each.getKey().get(1)))
                .toList();
    }

    private void add(String node, String seconds, String value) {
        if (nodes.add(node) && curves.size() < MOST_NODES) {
            curves.put(node, new Curve());
        }
        Curve curve = curves.get(node);
        if (curve != null) {
            curve.add(seconds, value);
        }
    }

    private JsonObject toJson() {
        List<JsonObject> lines = new ArrayList<>();
        curves.forEach((node, curve) -> lines.add(
                new JsonObject().with("node", node).with("stride", curve.stride).with("points", curve.points)));
        return new JsonObject().with("nodes", nodes.size()).with("curves", lines);
    }

    private static final class Curve {
        private List<List<String>> points = new ArrayList<>();
        private long stride = 1;
        private long count;

        void add(String seconds, String value) {
            if (count++ % stride != 0) {
                return;
            }
            points.add(List.of(seconds, value));
            if (points.size() > MOST_POINTS) {
                points = new ArrayList<>(IntStream.rangeClosed(0, MOST_POINTS / 2)
                        .mapToObj(index -> points.get(2 * index))
                        .toList());
                stride *= 2;
            }
        }
    }
}
