package org.venule.scenarios.run.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.venule.core.stats.ResultSink;
import org.venule.core.stats.Summary;
import org.venule.core.units.Time;

/** Keeps the results of a run that has no folder. It gives them as values, and as the text of the files of a folder. */
public final class MemoryResults implements ResultSink {
    /** What a scalar or a vector belongs to. */
    public record Key(String node, String module, String name) {
        private String fields() {
            return Csv.text(node) + ',' + Csv.text(module) + ',' + Csv.text(name) + ',';
        }
    }

    /** A row of {@code scalars.csv}. */
    public record Scalar(Key key, double value) {}

    /** The values of one vector. */
    public static final class Samples {
        private final Key key;
        private long[] times = {};
        private double[] values = {};
        private int size;

        private Samples(Key key) {
            this.key = key;
        }

        public long[] times() {
            return Arrays.copyOf(times, size);
        }

        public double[] values() {
            return Arrays.copyOf(values, size);
        }
    }

    private record OwnText(List<String> columns, StringBuilder text) {}

    private final List<Scalar> scalars = new ArrayList<>();
    private final List<Samples> vectors = new ArrayList<>();
    private final Map<String, OwnText> ownFiles = new LinkedHashMap<>();
    private final Map<String, String> wholeFiles = new LinkedHashMap<>();

    @Override
    public void scalar(String node, String module, String name, double value) {
        scalars.add(new Scalar(new Key(node, module, name), value));
    }

    @Override
    public void summary(String node, String module, String name, Summary summary) {
        CsvFiles.forEachRow(name, summary, (row, value) -> scalar(node, module, row, value));
    }

    @Override
    public int beginVector(String node, String module, String name) {
        vectors.add(new Samples(new Key(node, module, name)));
        return vectors.size() - 1;
    }

    @Override
    public void values(int vector, long[] times, double[] values, int count) {
        Samples kept = vectors.get(vector);
        if (kept.size + count > kept.times.length) {
            kept.times = Arrays.copyOf(kept.times, 2 * kept.size + count);
            kept.values = Arrays.copyOf(kept.values, kept.times.length);
        }
        System.arraycopy(times, 0, kept.times, kept.size, count);
        System.arraycopy(values, 0, kept.values, kept.size, count);
        kept.size += count;
    }

    @Override
    public void beginFile(String name, List<String> columns) {
        OwnText known = ownFiles.get(name);
        if (known != null) {
            ApplicationFiles.requireSameColumns(name, known.columns(), columns);
            return;
        } else if (ResultFolder.isOfEveryRun(name)) {
            throw ResultFolder.nameIsTaken(name);
        }
        ownFiles.put(name, new OwnText(columns, new StringBuilder()));
        if (!columns.isEmpty()) {
            line(name, ApplicationFiles.rowText(columns));
        }
    }

    @Override
    public void line(String file, String text) {
        Objects.requireNonNull(ownFiles.get(file)).text().append(text).append('\n');
    }

    @Override
    public void row(String file, List<Object> cells) {
        line(file, ApplicationFiles.rowText(cells));
    }

    /** Keeps a whole file. */
    public void write(String name, String text) {
        wholeFiles.put(name, text);
    }

    /** Says among the scalars that the run did not reach its end. */
    public void markIncomplete() {
        scalar("", "", CsvFiles.INCOMPLETE, 1);
    }

    public List<Scalar> scalars() {
        return Collections.unmodifiableList(scalars);
    }

    public Optional<Samples> vector(Key key) {
        return vectors.stream().filter(each -> each.key.equals(key)).findFirst();
    }

    /** By name. The rows of the vectors stand vector by vector, and OMNeT++'s formats are left out. */
    public Map<String, String> files() {
        Map<String, String> files = new TreeMap<>(wholeFiles);
        ownFiles.forEach((name, own) -> files.put(name, own.text().toString()));
        StringBuilder text = new StringBuilder(CsvFiles.SCALAR_HEADER);
        scalars.forEach(each -> text.append(each.key().fields() + NumberText.of(each.value()) + '\n'));
        files.put(CsvFiles.SCALARS, text.toString());
        if (!vectors.isEmpty()) {
            files.put(CsvFiles.VECTORS, vectorsText());
        }
        return files;
    }

    private String vectorsText() {
        StringBuilder text = new StringBuilder(CsvFiles.VECTOR_HEADER);
        for (Samples vector : vectors) {
            String fields = vector.key.fields();
            for (int i = 0; i < vector.size; i++) {
                text.append(fields + Time.format(vector.times[i]) + ',' + NumberText.of(vector.values[i]) + '\n');
            }
        }
        return text.toString();
    }
}
