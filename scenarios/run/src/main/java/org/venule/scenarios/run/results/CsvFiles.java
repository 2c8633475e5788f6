package org.venule.scenarios.run.results;

import java.util.function.ObjDoubleConsumer;
import org.venule.core.stats.Summary;

/** Tidy CSV: one value a row. */
final class CsvFiles extends FilePair {
    static final String SCALARS = "scalars.csv";
    static final String VECTORS = "vectors.csv";
    static final String SCALAR_HEADER = "node,module,name,value\n";
    static final String VECTOR_HEADER = "node,module,name,time_s,value\n";
    static final String INCOMPLETE = "incomplete";

    CsvFiles(ResultFolder folder) {
        super(folder, SCALARS, VECTORS, ',');
        scalars.text(SCALAR_HEADER);
    }

    @Override
    String moduleFields(String node, String module) {
        return Csv.text(node) + ',' + Csv.text(module) + ',';
    }

    @Override
    void scalar(String node, String module, String name, double value) {
        writeModule(node, module)
                .text(Csv.text(name))
                .character(',')
                .number(value)
                .character('\n');
    }

    @Override
    void summary(String node, String module, String name, Summary summary) {
        forEachRow(name, summary, (row, value) -> scalar(node, module, row, value));
    }

    /** Hands over the scalars that stand for the summary of a series. */
    static void forEachRow(String name, Summary summary, ObjDoubleConsumer<String> rows) {
        rows.accept(name + ":count", summary.count());
        if (summary.count() > 0) {
            rows.accept(name + ":mean", summary.mean());
            rows.accept(name + ":stddev", summary.standardDeviation());
            rows.accept(name + ":min", summary.min());
            rows.accept(name + ":max", summary.max());
        }
    }

    @Override
    void markIncomplete() {
        scalar("", "", INCOMPLETE, 1);
    }

    @Override
    String vectorHeader() {
        return VECTOR_HEADER;
    }

    @Override
    String declare(OutputFile vectors, int vector, String node, String module, String name) {
        return moduleFields(node, module) + Csv.text(name) + ',';
    }
}
