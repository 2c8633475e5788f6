package org.venule.scenarios.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.venule.core.failure.InputException;
import org.venule.scenarios.text.TextFile;

/** Copies result files into a page's data, and refuses those that are damaged or of a later format. */
record Embedder(Path folder, JsonGenerator json) {
    /** Of all the files that a report reads. */
    private static final int KNOWN_VERSION = 1;

    private static final String CSV_VERSION = "format_version";

    boolean has(String name) {
        return Files.exists(folder.resolve(name));
    }

    /** Copies a JSON object that has at least the given members. */
    void object(String member, String name, String... required) throws IOException {
        Set<String> members = new HashSet<>();
        json.writeObjectFieldStart(member);
        try (JsonParser parser = new JsonFactory().createParser(read(name))) {
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
                    members.add(field);
                    parser.nextToken();
                    if (field.equals("formatVersion")) {
                        requireKnown(name, parser.getText());
                    }
                    json.writeFieldName(field);
                    json.copyCurrentStructure(parser);
                }
            }
        } catch (JsonProcessingException e) {
            throw damaged(
                    name + (e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr()), "this is not JSON");
        }
        requireAll(name, members, required);
        json.writeEndObject();
    }

    /** Copies a CSV file with at least the given columns as rows of text, of which the first is the header. */
    void table(String member, String name, String... required) throws IOException {
        List<List<String>> rows = rows(name);
        List<String> header = rows.isEmpty() ? List.of() : rows.get(0);
        requireAll(name, header, required);
        json.writeArrayFieldStart(member);
        for (int line = 0; line < rows.size(); line++) {
            List<String> row = rows.get(line);
            if (row.size() != header.size()) {
                throw damaged(
                        name + ":" + (line + 1), "this row has " + row.size() + " of " + header.size() + " fields");
            } else if (line > 0 && header.contains(CSV_VERSION)) {
                requireKnown(name, row.get(header.indexOf(CSV_VERSION)));
            }
            json.writeArray(row.toArray(String[]::new), 0, row.size());
        }
        json.writeEndArray();
    }

    private List<List<String>> rows(String name) {
        try (CSVParser parser = CSVParser.parse(read(name), CSVFormat.DEFAULT)) {
            return parser.stream()
                    .filter(row -> row.size() > 1 || !row.get(0).isBlank())
                    .map(CSVRecord::toList)
                    .map(row -> row.stream().map(String::strip).toList())
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw damaged(name, "this is not CSV: " + e.getMessage());
        }
    }

    private String read(String name) {
        return TextFile.read(folder.resolve(name), folder.toString());
    }

    private void requireKnown(String name, String version) {
        if (!version.equals(Integer.toString(KNOWN_VERSION))) {
            throw new InputException(
                    folder.resolve(name).toString(),
                    "this file has format " + version + ", and this Venule reads " + KNOWN_VERSION,
                    "Use the Venule that wrote it, or a later one.");
        }
    }

    private void requireAll(String name, Collection<String> present, String... required) {
        for (String each : required) {
            if (!present.contains(each)) {
                throw damaged(name, each + " is missing");
            }
        }
    }

    private InputException damaged(String place, String problem) {
        return new InputException(
                folder.resolve(place).toString(), problem, "Restore the file, or repeat the command that wrote it.");
    }
}
