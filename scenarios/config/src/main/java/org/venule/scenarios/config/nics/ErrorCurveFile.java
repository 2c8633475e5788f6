package org.venule.scenarios.config.nics;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.venule.core.failure.InputException;
import org.venule.phy.coding.ErrorCurve;
import org.venule.phy.coding.TabulatedCurve;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.text.TextFile;

/**
 * An error curve in a CSV file: two columns of numbers, or named columns in any order. A column {@code table} lets one
 * file hold several curves. Cells may also be separated by semicolons or tabs, and then have decimal commas.
 */
final class ErrorCurveFile {
    private static final List<String> SINR_COLUMNS = List.of("sinr_db", "snr_db", "x_db");
    private static final List<String> RATE_COLUMNS = List.of("bler", "per");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    /** An empty row, a comment, or Excel's line that names the delimiter. A cell such as #DIV/0! is no comment. */
    private static final Pattern SKIPPED = Pattern.compile("[,;\\s]*|sep=.?|#(?!N/A|NAME\\?|[A-Z/0]+!|#+[,;\\t]).*");

    private static final double MOST_DB = 300;
    private static final String FORMAT = "Write the line sinr_db,bler and below it one point a line, such as 4,0.7.";

    private record Row(String where, List<String> cells) {
        String cell(int column) {
            return cells.get(column);
        }
    }

    private final Setting file;
    private final List<String> header;
    private final List<Row> rows;

    private ErrorCurveFile(Setting file) {
        this.file = file;
        rows = rowsOf(file.file(), file.where());
        dropTitle(rows);
        if (rows.isEmpty() || isNumber(rows.get(0).cell(0))) {
            header = List.of(SINR_COLUMNS.get(0), RATE_COLUMNS.get(0));
        } else {
            Row first = rows.remove(0);
            header = namesOf(first);
            requireColumn(first, SINR_COLUMNS);
            requireColumn(first, RATE_COLUMNS);
        }
        for (Row row : rows) {
            if (row.cells().size() != header.size()) {
                throw new InputException(
                        row.where(), "this line has " + row.cells().size() + " cells, not " + header.size(), FORMAT);
            }
        }
    }

    /** @param table names one curve of the file; it may be empty if there is only one */
    static ErrorCurve read(Setting file, Setting table) {
        ErrorCurveFile content = new ErrorCurveFile(file);
        return content.curveOf(content.rowsOf(table));
    }

    private static List<Row> rowsOf(Path path, String where) {
        List<Row> rows = new ArrayList<>();
        List<String> lines = TextFile.read(path, where).lines().toList();
        String delimiter = null;
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1).strip();
            if (!SKIPPED.matcher(line).matches()) {
                delimiter = delimiter != null ? delimiter : delimiterOf(line);
                String place = path + ":" + number;
                rows.add(new Row(place, cellsOf(line, delimiter, place)));
            }
        }
        return rows;
    }

    /** Drops the rows of text above the one that names the columns. */
    private static void dropTitle(List<Row> rows) {
        for (int row = 0; row < rows.size() && !isNumber(rows.get(row).cell(0)); row++) {
            if (namesOf(rows.get(row)).stream().anyMatch(RATE_COLUMNS::contains)) {
                rows.subList(0, row).clear();
                return;
            }
        }
    }

    /** Reads "SINR (dB)" as sinr_db. */
    private static List<String> namesOf(Row row) {
        return row.cells().stream()
                .map(name -> name.toLowerCase(Locale.ROOT)
                        .replaceAll("\\W+", " ")
                        .strip()
                        .replace(' ', '_'))
                .toList();
    }

    private static String delimiterOf(String line) {
        return line.contains(";") ? ";" : line.contains("\t") ? "\t" : line.contains(",") ? "," : " ";
    }

    private static List<String> cellsOf(String line, String delimiter, String where) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line.replaceAll(" +", " "), format)) {
            return parser.getRecords().get(0).toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(where, "the quotes of this line do not match", FORMAT);
        }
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
            double sinrDb = number(row, column(SINR_COLUMNS), -MOST_DB, MOST_DB, "Give decibels, from -300 to 300.");
            double rate = number(row, column(RATE_COLUMNS), 0, 1, "Give an error rate from 0 to 1, not a percentage.");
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

    private static double number(Row row, int column, double least, double greatest, String remedy) {
        String cell = row.cell(column);
        if (!isNumber(cell)) {
            throw new InputException(row.where(), "'" + cell + "' is not a number", remedy);
        }
        // Adding zero turns -0.0 into 0.0.
        double number = Double.parseDouble(plain(cell)) + 0.0;
        if (number < least || number > greatest) {
            throw new InputException(row.where(), cell + " is out of range", remedy);
        }
        return number;
    }

    private static boolean isNumber(String cell) {
        return NUMBER.matcher(plain(cell)).matches();
    }

    private static String plain(String number) {
        return number.replace(',', '.').replace('\u2212', '-');
    }
}
