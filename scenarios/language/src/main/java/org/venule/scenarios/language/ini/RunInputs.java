package org.venule.scenarios.language.ini;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.venule.scenarios.language.text.TextFile;
import org.venule.scenarios.language.text.XmlElement;
import org.venule.scenarios.language.text.XmlReader;

/** What the expressions of one run may read: its variables, and files, each of which is read once. Thread-safe. */
final class RunInputs {
    private record InlineXml(String text, String where, Path directory) {}

    private final Map<String, String> variables;
    private final Map<Path, XmlElement> documents = new ConcurrentHashMap<>();
    private final Map<InlineXml, XmlElement> inline = new ConcurrentHashMap<>();
    private final Map<Path, String> texts = new ConcurrentHashMap<>();

    RunInputs(Map<String, String> variables) {
        this.variables = variables;
    }

    Map<String, String> variables() {
        return variables;
    }

    XmlElement document(Path file, String where) {
        return documents.computeIfAbsent(file, path -> XmlReader.read(path, where));
    }

    /** XML that stands in a line. Each vector of nodes asks for it. */
    XmlElement parse(String text, Entry line) {
        return inline.computeIfAbsent(
                new InlineXml(text, line.where(), line.directory()),
                xml -> XmlReader.parse(xml.text, xml.where, xml.directory));
    }

    String text(Path file, String where) {
        return texts.computeIfAbsent(file, path -> TextFile.read(path, where));
    }

    /** Those that have been read so far. */
    Set<Path> files() {
        Set<Path> files = new TreeSet<>(documents.keySet());
        files.addAll(texts.keySet());
        return files;
    }
}
