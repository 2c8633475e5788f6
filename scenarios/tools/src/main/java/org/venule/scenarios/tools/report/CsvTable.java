package org.venule.scenarios.tools.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.venule.scenarios.language.text.TextFile;
import org.venule.scenarios.run.results.Csv;
import org.venule.scenarios.run.results.FormatVersion;

/**
 * Reads one of Venule's tables, also after a spreadsheet has saved it: with tabs, or with semicolons and decimal
 * commas. Numbers come out as JavaScript reads them, and a field that should hold one and does not is refused.
 */
record CsvTable(Path file, char separator, Predicate<String> holdsNumbers, List<List<String>> rows) {
    private static final Pattern NUMBER = Pattern.compile("([-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|NaN|-?Inf)?");
    private static final String VERSION = "format_version";

    /**
     * The header and the rows that are not empty.
     *
     * @param format is held against the column {@code format_version}, if there is one
     * @param holdsNumbers tells by a column's name
     */
    static List<List<String>> read(Path file, FormatVersion format, Predicate<String> holdsNumbers) {
        String text = TextFile.read(file, file.toString());
        CsvTable table = new CsvTable(file, separatorOf(text), holdsNumbers, new ArrayList<>());
        try (CSVParser parser = CSVParser.parse(
                text, CSVFormat.DEFAULT.builder().setDelimiter(table.separator).get())) {
            for (CSVRecord record : parser) {
                List<String> row =
                        record.stream().map(String::strip).map(Csv::plain).toList();
                if (!row.stream().allMatch(String::isEmpty)) {
                    table.add(row, format, file + ":" + parser.getCurrentLineNumber());
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw Report.damaged(file.toString(), "this is not CSV: " + e.getMessage());
        }
        return table.rows;
    }

    /** No column of Venule's has any of them in its name. */
    private static char separatorOf(String text) {
        return (char) text.chars()
                .filter(each -> ",;\t".indexOf(each) >= 0)
                .findFirst()
                .orElse(',');
    }

    private void add(List<String> row, FormatVersion format, String where) {
        if (rows.isEmpty()) {
            rows.add(row);
            return;
        }
        List<String> header = rows.get(0);
        if (row.size() != header.size()) {
            throw Report.damaged(where, "this row has " + row.size() + " of " + header.size() + " fields");
        }
        List<String> fields = new ArrayList<>(row);
        // The version comes first, since a later format may have anything in the other columns.
        int version = header.indexOf(VERSION);
        if (version >= 0 && row.get(version).matches("\\d+([.,]0*)?")) {
            format.requireNoLater(file, Double.parseDouble(row.get(version).replace(',', '.')));
        } else if (version >= 0) {
            throw Report.damaged(where, VERSION + " is \"" + row.get(version) + "\", which is no version");
        }
        for (int column = 0; column < header.size(); column++) {
            if (holdsNumbers.test(header.get(column))) {
                fields.set(column, number(row.get(column), header.get(column), where));
            }
        }
        rows.add(fields);
    }

    private String number(String field, String column, String where) {
        String number = separator == ';' ? field.replace(',', '.') : field;
        if (!NUMBER.matcher(number).matches()) {
            throw Report.damaged(where, column + " is \"" + field + "\", which is no plain number");
        }
        return number;
    }
}
