package org.venule.scenarios.tools.report;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.venule.core.encoding.TextDecoding;
import org.venule.core.failure.InputException;
import org.venule.scenarios.run.results.Csv;
import org.venule.scenarios.run.results.FormatVersion;

/**
 * Reads one of Venule's tables, also after a spreadsheet has saved it: with tabs, or with semicolons and decimal
 * commas. Numbers come out as JavaScript reads them, and a field that should hold one and does not is refused.
 */
final class CsvTable {
    private static final Pattern NUMBER = Pattern.compile("([-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|NaN|-?Inf)?");
    private static final String VERSION = "format_version";

    /** With the separator after it, a first line that tells Excel of that. */
    private static final String SEPARATOR_HINT = "sep=";

    private static final int LONGEST_NAME = 4096;

    private final Path file;
    private final FormatVersion format;
    private final Predicate<String> holdsNumbers;
    private List<String> header = List.of();
    private char separator;
    private long line;

    private CsvTable(Path file, FormatVersion format, Predicate<String> holdsNumbers) {
        this.file = file;
        this.format = format;
        this.holdsNumbers = holdsNumbers;
    }

    /**
     * The header and the rows that are not empty.
     *
     * @param format is held against the column {@code format_version}, if there is one
     * @param holdsNumbers tells by a column's name
     */
    static List<List<String>> read(Path file, FormatVersion format, Predicate<String> holdsNumbers) {
        List<List<String>> rows = new ArrayList<>();
        CsvTable table = new CsvTable(file, format, holdsNumbers);
        table.scan(Long.MAX_VALUE, rows::add);
        rows.add(0, table.header);
        return rows;
    }

    /** The rows below the header of a run's table, one at a time. */
    static void forEachRow(Path file, Predicate<String> holdsNumbers, Consumer<List<String>> action) {
        new CsvTable(file, FormatVersion.SUMMARY, holdsNumbers).scan(Long.MAX_VALUE, action);
    }

    static List<String> header(Path file) {
        CsvTable table = new CsvTable(file, FormatVersion.SUMMARY, name -> false);
        table.scan(1, row -> {});
        return table.header;
    }

    private void scan(long mostRows, Consumer<List<String>> action) {
        try (InputStream bytes = Files.newInputStream(file);
                BufferedReader text = new BufferedReader(TextDecoding.reader(bytes))) {
            separator = separatorOf(text);
            CSVParser parser =
                    CSVFormat.DEFAULT.builder().setDelimiter(separator).get().parse(text);
            parser.stream()
                    .map(record ->
                            record.stream().map(String::strip).map(Csv::plain).toList())
                    .filter(row -> !row.stream().allMatch(String::isEmpty))
                    .filter(row -> !header.isEmpty() || !row.get(0).equals(SEPARATOR_HINT))
                    .limit(mostRows)
                    .forEach(row -> {
                        line = parser.getCurrentLineNumber();
                        if (header.isEmpty()) {
                            header = row;
                        } else {
                            action.accept(checked(row));
                        }
                    });
        } catch (IOException | UncheckedIOException e) {
            throw StoredFiles.damaged(file.toString(), "this cannot be read as CSV: " + e.getMessage());
        }
    }

    /** No column of Venule's has any of them in its name. */
    private static char separatorOf(BufferedReader text) throws IOException {
        char[] start = new char[LONGEST_NAME];
        text.mark(LONGEST_NAME);
        int length = Math.max(0, text.read(start));
        text.reset();
        return (char) String.valueOf(start, 0, length)
                .chars()
                .filter(each -> ",;\t".indexOf(each) >= 0)
                .findFirst()
                .orElse(',');
    }

    private List<String> checked(List<String> row) {
        if (row.size() != header.size()) {
            throw damaged("this row has " + row.size() + " of " + header.size() + " fields");
        }
        List<String> fields = new ArrayList<>(row);
        // The version comes first, since a later format may have anything in the other columns.
        int version = header.indexOf(VERSION);
        if (version >= 0 && row.get(version).matches("\\d+([.,]0*)?")) {
            format.requireNoLater(file, Double.parseDouble(row.get(version).replace(',', '.')));
        } else if (version >= 0) {
            throw damaged(VERSION + " is \"" + row.get(version) + "\", which is no version");
        }
        for (int column = 0; column < header.size(); column++) {
            if (holdsNumbers.test(header.get(column))) {
                fields.set(column, number(row.get(column), header.get(column)));
            }
        }
        return fields;
    }

    private String number(String field, String column) {
        String number = separator == ';' ? field.replace(',', '.') : field;
        if (!NUMBER.matcher(number).matches()) {
            throw damaged(column + " is \"" + field + "\", which is no plain number");
        }
        return number;
    }

    private InputException damaged(String problem) {
        return StoredFiles.damaged(file + ":" + line, problem);
    }
}
