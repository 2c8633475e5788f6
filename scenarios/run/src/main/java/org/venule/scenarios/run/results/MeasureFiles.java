package org.venule.scenarios.run.results;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.venule.core.measures.MeasureResults;
import org.venule.core.measures.MeasureSettings;

/** Writes the measures by distance, by place and, if the run splits them, by kind of message. */
public final class MeasureFiles {
    private static final String VALUE = "measure,value,n\n";

    private MeasureFiles() {}

    public static void write(
            BiConsumer<String, String> files, Map<String, MeasureResults> byNic, MeasureSettings settings) {
        StringBuilder byDistance = new StringBuilder("nic,distance_m," + VALUE);
        StringBuilder byMessage = new StringBuilder("nic,message,distance_m," + VALUE);
        StringBuilder byPlace = new StringBuilder("nic,x_m,y_m,size_m," + VALUE);
        byNic.forEach((name, tables) -> {
            String nic = Csv.text(name) + ',';
            addRows(byDistance, nic, tables.byDistance());
            tables.byMessage().forEach((message, rows) -> addRows(byMessage, nic + Csv.text(message) + ',', rows));
            tables.byPlace().forEach(row -> addRow(byPlace.append(nic), row.value(), row.x(), row.y(), row.size()));
        });
        files.accept(ResultFolder.MEASURES_BY_DISTANCE, byDistance.toString());
        files.accept(ResultFolder.MEASURES_BY_PLACE, byPlace.toString());
        if (settings.splitsByMessage()) {
            files.accept(ResultFolder.MEASURES_BY_MESSAGE, byMessage.toString());
        }
    }

    private static void addRows(StringBuilder text, String start, List<MeasureResults.ByDistance> rows) {
        rows.forEach(row -> addRow(text.append(start), row.value(), row.startMeters()));
    }

    private static void addRow(StringBuilder text, MeasureResults.Value value, double... where) {
        for (double meters : where) {
            text.append(NumberText.of(meters)).append(',');
        }
        text.append(value.measure() + ',' + NumberText.of(value.value()) + ',' + NumberText.of(value.n()) + '\n');
    }
}
