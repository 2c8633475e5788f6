package org.venule.scenarios.run.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.venule.core.failure.RunException;

/**
 * The files that applications write. Like an {@link OutputFile}, each grows as {@code NAME.part} until it is committed.
 * But there may be one for each of many thousand nodes, so none is kept open and all share one budget of memory.
 */
final class ApplicationFiles implements AutoCloseable {
    private static final int MOST_WAITING_CHARS = 1 << 22;
    private static final int MOST_FILES = 250_000;

    private record Growing(Path file, Path part, List<String> columns, StringBuilder waiting) {}

    private final ResultFolder folder;
    private final Map<String, Growing> files = new LinkedHashMap<>();
    private int waitingChars;

    ApplicationFiles(ResultFolder folder) {
        this.folder = folder;
    }

    void begin(String name, List<String> columns) {
        Growing known = files.get(name);
        if (known == null && files.size() == MOST_FILES) {
            throw new RunException("With " + name + ", applications write more files than the limit of " + MOST_FILES
                    + ".\n  Let the nodes share a file, with a column for the node.");
        } else if (known == null) {
            Path file = folder.reserve(name);
            Growing added = new Growing(file, OutputFile.partOf(file), columns, new StringBuilder());
            files.put(name, added);
            write(added, StandardOpenOption.TRUNCATE_EXISTING);
            if (!columns.isEmpty()) {
                row(name, columns);
            }
        } else {
            requireSameColumns(name, known.columns(), columns);
        }
    }

    static void requireSameColumns(String name, List<String> known, List<String> columns) {
        if (!columns.isEmpty() && !columns.equals(known)) {
            throw new RunException("Applications give the file " + name + " the columns " + known + " and " + columns
                    + ".\n  Give it the same everywhere, or use two files.");
        }
    }

    void row(String name, List<?> cells) {
        line(name, rowText(cells));
    }

    static String rowText(List<?> cells) {
        return cells.stream().map(ApplicationFiles::field).collect(Collectors.joining(","));
    }

    void line(String name, String text) {
        Objects.requireNonNull(files.get(name)).waiting().append(text).append('\n');
        waitingChars += text.length() + 1;
        if (waitingChars > MOST_WAITING_CHARS) {
            drain();
        }
    }

    void commit() {
        drain();
        files.values().forEach(each -> folder.name(each.file()));
        files.clear();
    }

    /** Deletes what has not been committed. */
    @Override
    public void close() {
        files.values().forEach(each -> each.part().toFile().delete());
        files.clear();
    }

    private static String field(Object cell) {
        if (cell instanceof Double number) {
            return NumberText.of(number);
        }
        return cell instanceof Number ? cell.toString() : Csv.text(cell.toString());
    }

    private void drain() {
        waitingChars = 0;
        files.values().stream()
                .filter(each -> !each.waiting().isEmpty())
                .forEach(each -> write(each, StandardOpenOption.APPEND));
    }

    private static void write(Growing to, StandardOpenOption how) {
        try {
            Files.write(
                    to.part(),
                    to.waiting().toString().getBytes(StandardCharsets.UTF_8),
                    StandardOpenOption.CREATE,
                    how);
        } catch (IOException e) {
            throw OutputFile.failure(to.file(), e);
        }
        to.waiting().setLength(0);
        to.waiting().trimToSize();
    }
}
