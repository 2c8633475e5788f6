package org.venule.scenarios.config.nics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.venule.core.failure.InputException;
import org.venule.phy.coding.ErrorCurve;
import org.venule.phy.coding.TabulatedCurve;
import org.venule.scenarios.config.keys.Sheet;
import org.venule.scenarios.config.keys.Sheet.Row;
import org.venule.scenarios.language.ini.Setting;

/**
 * An error curve in a {@link Sheet}: two columns of numbers, or named columns in any order. A column {@code table}
 * lets one file hold several curves.
 */
final class ErrorCurveFile {
    private static final List<String> SINR_COLUMNS = List.of("sinr_db", "snr_db", "x_db");
    private static final List<String> RATE_COLUMNS = List.of("bler", "per");
    private static final double MOST_DB = 300;
    private static final String FORMAT = "Write the line sinr_db,bler and below it one point a line, such as 4,0.7.";

    private final Setting file;
    private final List<String> header;
    private final List<Row> rows;

    private ErrorCurveFile(Setting file) {
        this.file = file;
        rows = new ArrayList<>(Sheet.read(file, RATE_COLUMNS, FORMAT));
        if (rows.isEmpty() || rows.get(0).hasNumber(0)) {
            header = List.of(SINR_COLUMNS.get(0), RATE_COLUMNS.get(0));
        } else {
            Row first = rows.remove(0);
            header = first.names();
            requireColumn(first, SINR_COLUMNS);
            requireColumn(first, RATE_COLUMNS);
        }
        rows.forEach(row -> row.requireCells(header.size(), FORMAT));
    }

    /** @param table names one curve of the file; it may be empty if there is only one */
    static ErrorCurve read(Setting file, Setting table) {
        ErrorCurveFile content = new ErrorCurveFile(file);
        return content.curveOf(content.rowsOf(table));
    }

    private void requireColumn(Row first, List<String> names) {
        if (header.stream().filter(names::contains).count() != 1) {
            throw new InputException(
                    first.where(), "exactly one column must be named " + String.join(" or ", names), FORMAT);
        }
    }

    private int column(List<String> names) {
        return names.stream().mapToInt(header::indexOf).max().orElseThrow();
    }

    private List<Row> rowsOf(Setting table) {
        int column = header.indexOf("table");
        Set<String> names = rows.stream()
                .map(row -> column < 0 ? "" : row.cell(column))
                .collect(Collectors.toCollection(TreeSet::new));
        if (table.text().isEmpty() && names.size() <= 1) {
            return rows;
        } else if (column < 0) {
            throw table.refuse(file + " has no column 'table'", "Add one, or remove this line.");
        } else if (!names.contains(table.text())) {
            String choice = "Set " + table.entry().name() + " to one of " + String.join(", ", names) + ".";
            throw table.isDefault()
                    ? file.refuse("this file has several curves", choice)
                    : table.refuse(file + " has no such table", choice);
        }
        return rows.stream()
                .filter(row -> row.cell(column).equals(table.text()))
                .toList();
    }

    private ErrorCurve curveOf(List<Row> chosen) {
        if (chosen.size() < 2) {
            throw file.refuse("a curve needs two points or more, and this one has " + chosen.size(), FORMAT);
        }
        int kind = header.indexOf("x_kind");
        TreeMap<Double, Double> points = new TreeMap<>();
        for (Row row : chosen) {
            if (kind >= 0 && !SINR_COLUMNS.contains(row.cell(kind))) {
                throw new InputException(row.where(), "this curve is over " + row.cell(kind), "Give one over sinr_db.");
            }
            double sinrDb = row.number(column(SINR_COLUMNS), -MOST_DB, MOST_DB, "Give decibels, from -300 to 300.");
            double rate = row.number(column(RATE_COLUMNS), 0, 1, "Give an error rate from 0 to 1, not a percentage.");
            if (points.put(sinrDb, rate) != null) {
                throw new InputException(
                        row.where(),
                        "the curve has a point at " + sinrDb + " dB already",
                        "Remove one of them, or tell the curves apart by a column 'table'.");
            }
        }
        if (points.lastEntry().getValue() > points.firstEntry().getValue()) {
            throw file.refuse(
                    "this curve rises with the SINR", "Give the share of blocks that are lost, not received.");
        }
        return new TabulatedCurve(
                points.entrySet().stream().mapToDouble(Map.Entry::getKey).toArray(),
                points.entrySet().stream().mapToDouble(Map.Entry::getValue).toArray());
    }
}
