package org.venule.scenarios.config.keys;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.text.TextFile;

/**
 * A CSV file of numbers as people and spreadsheets save it. Cells may also be separated by semicolons or tabs, and then
 * have decimal commas. A title may stand above the row that names the columns.
 */
public final class Sheet {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private static final Pattern GROUPED = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** An empty row, a comment, or Excel's line that names the delimiter. A cell such as #DIV/0! is no comment. */
    private static final Pattern SKIPPED = Pattern.compile("[,;\\s]*|sep=.?|#(?!N/A|NAME\\?|[A-Z/0]+!|#+[,;\\t]).*");

    private static final Pattern OPEN_CELL = Pattern.compile("(^|[,;\\t]) *+\"(?:[^\"]|\"\")*+$");

    private Sheet() {}

    /**
     * @param where its file and line
     * @param groupMark what may separate thousands in its file, or nothing
     */
    public record Row(String where, List<String> cells, String groupMark) {
        public String cell(int column) {
            return cells.get(column);
        }

        public boolean hasNumber(int column) {
            return NUMBER.matcher(plain(cell(column))).matches();
        }

        public double number(int column, double least, double greatest, String remedy) {
            if (!hasNumber(column)) {
                throw new InputException(where, "'" + cell(column) + "' is not a number", remedy);
            }
            // Adding zero turns -0.0 into 0.0.
            double number = Double.parseDouble(plain(cell(column))) + 0.0;
            if (number < least || number > greatest) {
                throw new InputException(where, cell(column) + " is out of range", remedy);
            }
            if (isMarked(column) && mayBeGrouped(column) && 1000 * number >= least && 1000 * number <= greatest) {
                throw new InputException(
                        where,
                        "the mark in '" + cell(column) + "' may separate thousands or decimals",
                        "Save the file without separators of thousands, or write a fourth decimal.");
            }
            return number;
        }

        /** Its cells as the names of columns. It reads "SINR (dB)" as sinr_db. */
        public List<String> names() {
            return cells.stream()
                    .map(name -> name.toLowerCase(Locale.ROOT)
                            .replaceAll("\\W+", " ")
                            .strip()
                            .replace(' ', '_'))
                    .toList();
        }

        public void requireCells(int count, String format) {
            if (cells.size() != count) {
                throw new InputException(where, "this line has " + cells.size() + " cells, not " + count, format);
            }
        }

        private boolean isMarked(int column) {
            return !groupMark.isEmpty() && cell(column).contains(groupMark);
        }

        private boolean mayBeGrouped(int column) {
            return GROUPED.matcher(cell(column)).matches();
        }

        private boolean hasGroupMarkBeforeDecimals() {
            return IntStream.range(0, cells.size())
                    .anyMatch(column -> hasNumber(column) && isMarked(column) && !mayBeGrouped(column));
        }

        private static String plain(String number) {
            return number.replace(',', '.').replace('\u2212', '-');
        }
    }

    /**
     * The rows from the one that has one of some names on, or all rows if none has before the first number.
     *
     * @param format the remedy for a line that cannot be read
     */
    public static List<Row> read(Setting file, List<String> names, String format) {
        Path path = file.file();
        List<String> lines =
                withCellsJoined(TextFile.read(path, file.where()).lines().toList());
        List<Integer> numbers = new ArrayList<>();
        for (int number = 1; number <= lines.size(); number++) {
            if (!SKIPPED.matcher(lines.get(number - 1).strip()).matches()) {
                numbers.add(number);
            }
        }
        int first = 0;
        for (int each = 0; each < numbers.size(); each++) {
            String line = lines.get(numbers.get(each) - 1);
            Row alone = rowOf(line, delimiterOf(line), path + ":" + numbers.get(each), format);
            boolean isHeader = alone.cells.size() > 1 && alone.names().stream().anyMatch(names::contains);
            if (isHeader || alone.hasNumber(0)) {
                first = isHeader ? each : 0;
                break;
            }
        }
        String delimiter = numbers.isEmpty() ? "," : delimiterOf(lines.get(numbers.get(first) - 1));
        List<Row> rows = new ArrayList<>();
        for (int number : numbers.subList(first, numbers.size())) {
            rows.add(rowOf(lines.get(number - 1), delimiter, path + ":" + number, format));
        }
        return rows.stream().anyMatch(Row::hasGroupMarkBeforeDecimals)
                ? rows.stream().map(row -> new Row(row.where, row.cells, "")).toList()
                : rows;
    }

    /** A line break within quotes becomes a space. The lines that move up stay empty, so all keep their numbers. */
    private static List<String> withCellsJoined(List<String> lines) {
        List<String> joined = new ArrayList<>(lines);
        int opening = -1;
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (line.chars().filter(each -> each == '"').count() % 2 == 0) {
                continue;
            } else if (opening >= 0) {
                joined.set(opening, String.join(" ", lines.subList(opening, at + 1)));
                Collections.fill(joined.subList(opening + 1, at + 1), "");
                opening = -1;
            } else if (!SKIPPED.matcher(line.strip()).matches()
                    && OPEN_CELL.matcher(line).find()) {
                opening = at;
            }
        }
        return joined;
    }

    private static String delimiterOf(String line) {
        String inner = line.strip();
        return inner.contains(";") ? ";" : inner.contains("\t") ? "\t" : inner.contains(",") ? "," : " ";
    }

    /** A tab at either end of a line stands beside an empty cell only where tabs are the delimiter. */
    private static Row rowOf(String line, String delimiter, String where, String format) {
        CSVFormat csv = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        String text = (delimiter.equals("\t") ? line : line.strip()).replaceAll(" +", " ");
        String groupMark =
                switch (delimiter) {
                    case "," -> ",";
                    case ";" -> ".";
                    default -> "";
                };
        try (CSVParser parser = CSVParser.parse(text, csv)) {
            return new Row(where, parser.getRecords().get(0).toList(), groupMark);
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(where, "the quotes of this line do not match", format);
        }
    }
}
