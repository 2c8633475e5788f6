package org.venule.scenarios.tools.report;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.text.TextFile;
import org.venule.scenarios.run.results.FormatVersion;
import org.venule.scenarios.run.results.JsonObject;

/** Reads the files of a folder of results, and refuses those that are damaged or too new. */
record StoredFiles(Path folder) {
    boolean has(String name) {
        return Files.exists(folder.resolve(name));
    }

    /** A JSON object that has a version and at least the given members. */
    JsonObject object(String name, FormatVersion format, String members) {
        Path file = folder.resolve(name);
        try {
            JsonObject object =
                    JsonObject.parse(TextFile.read(file, folder.toString()).getBytes(StandardCharsets.UTF_8));
            format.requireNoLater(file, object.number(FormatVersion.MEMBER));
            requireAll(file, object.names(), FormatVersion.MEMBER + " " + members);
            return object;
        } catch (IOException e) {
            JsonLocation at = e instanceof JsonProcessingException syntax ? syntax.getLocation() : null;
            throw damaged(file + (at == null ? "" : ":" + at.getLineNr()), "this is not JSON");
        }
    }

    /**
     * A CSV file with at least the given columns, as rows of text of which the first is the header.
     *
     * @param numbers matches the names of the columns that hold numbers
     */
    List<List<String>> table(String name, FormatVersion format, String numbers, String columns) {
        Path file = folder.resolve(name);
        List<List<String>> rows =
                CsvTable.read(file, format, Pattern.compile(numbers).asMatchPredicate());
        requireAll(file, rows.isEmpty() ? List.of() : rows.get(0), columns);
        return rows;
    }

    /** Whether a header has most of the columns, and so is that of such a table, damaged or not. */
    static boolean resembles(List<String> header, String columns) {
        List<String> names = List.of(columns.split(" "));
        return 2 * names.stream().filter(header::contains).count() > names.size();
    }

    static void requireAll(Path file, List<String> present, String names) {
        for (String each : names.split(" ")) {
            if (!present.contains(each)) {
                throw damaged(file.toString(), each + " is missing");
            }
        }
    }

    static InputException damaged(String where, String problem) {
        return new InputException(where, problem, "Restore the file, or repeat the command that wrote it.");
    }
}
