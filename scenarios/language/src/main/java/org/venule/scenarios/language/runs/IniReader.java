package org.venule.scenarios.language.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Nesting;
import org.venule.scenarios.language.text.TextFile;

/**
 * Splits an ini file and those it includes into sections of entries. A line goes on after a final backslash. As in
 * OMNeT++ 6, an indented line also continues a value, unless it is a whole line in its own right, as OMNeT++ 5 allows.
 */
final class IniReader {
    static final int MAX_INCLUDES = 1_000;
    static final int MAX_INCLUDE_DEPTH = 50;
    static final int MAX_ENTRIES = 100_000;

    private static final Pattern INCLUDE = Pattern.compile("include\\s++([^=].*)");
    private static final Pattern WHOLE_LINE =
            Pattern.compile("[\\w*?.\\[\\]{}^:%-]++\\s*+=(?!=).*|\\[[^,\"]*+|include\\s.*");

    private final Map<String, List<Entry>> sections = new LinkedHashMap<>();
    private final List<Path> files = new ArrayList<>();
    private final List<Path> including = new ArrayList<>();
    private int entryCount;
    private long characterCount;

    Map<String, List<Entry>> sections() {
        return sections;
    }

    List<Path> files() {
        return files;
    }

    void readFile(Path file, String where, String section) {
        String text = TextFile.read(file, where);
        for (int i = 0; i < including.size(); i++) {
            if (isSameFile(including.get(i), file)) {
                String cycle = including.subList(i, including.size()).stream()
                        .map(Path::toString)
                        .collect(Collectors.joining(" -> "));
                throw new InputException(
                        where, "the includes form a cycle: " + cycle + " -> " + file, "Remove one of these includes.");
            }
        }
        characterCount += text.length();
        if (including.size() > MAX_INCLUDE_DEPTH) {
            throw new InputException(
                    where, "includes nest more than " + MAX_INCLUDE_DEPTH + " deep", "Merge some of the files.");
        } else if (files.size() > MAX_INCLUDES) {
            throw new InputException(where, "more than " + MAX_INCLUDES + " includes", "Merge some of the files.");
        } else if (characterCount > TextFile.MAX_BYTES) {
            throw new InputException(
                    where,
                    "the ini files together are larger than " + (TextFile.MAX_BYTES >> 20) + " MB",
                    "Include fewer of them.");
        }
        files.add(file);
        including.add(file);
        readText(text, file.toString(), file.resolveSibling(""), section);
        including.remove(including.size() - 1);
    }

    private static boolean isSameFile(Path first, Path second) {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException e) {
            throw new InputException(first.toString(), "the file cannot be read any more: " + e, "Try again.");
        }
    }

    /** An included file starts in the section of its include, and does not change the section that follows it. */
    void readText(String text, String name, Path directory, String firstSection) {
        String section = firstSection;
        Set<String> headings = new HashSet<>();
        for (Line line : logicalLines(text, name)) {
            String content = line.content.toString();
            Matcher include = INCLUDE.matcher(content);
            if (content.startsWith("[")) {
                section = heading(content, line.where);
                if (!headings.add(section)) {
                    throw new InputException(
                            line.where, content + " is in this file twice", "Merge or rename the two.");
                }
                sections.putIfAbsent(section, new ArrayList<>());
            } else if (include.matches()) {
                readFile(TextFile.resolve(directory, Entry.unquote(include.group(1)), line.where), line.where, section);
            } else {
                Entry entry = Entry.split(content, line.where, directory);
                sections.computeIfAbsent(section, absent -> new ArrayList<>()).add(entry);
            }
        }
    }

    private static String heading(String content, String where) {
        String[] words =
                content.substring(1, Math.max(1, content.length() - 1)).strip().split("\\s+");
        boolean named = words.length == 1 ? !words[0].isEmpty() : words.length == 2 && words[0].equals("Config");
        if (!content.endsWith("]") || !named) {
            throw new InputException(
                    where,
                    Entry.shorten(content) + " is not a section heading",
                    "Write [General], [Config Name] or [Name], with no space in the name.");
        }
        return words[words.length - 1];
    }

    private record Line(StringBuilder content, String where) {}

    private List<Line> logicalLines(String text, String name) {
        List<Line> lines = new ArrayList<>();
        Iterator<String> physical = text.lines().iterator();
        int openBrackets = 0;
        boolean inValue = false;
        for (int number = 1; physical.hasNext(); number++) {
            String where = name + ":" + number;
            StringBuilder joined = new StringBuilder(physical.next().stripTrailing());
            while (!joined.isEmpty() && joined.charAt(joined.length() - 1) == '\\' && physical.hasNext()) {
                joined.deleteCharAt(joined.length() - 1).append(physical.next().stripTrailing());
                number++;
            }
            String content = Entry.withoutComment(joined.toString(), where);
            if (content.isEmpty()) {
                continue;
            }
            boolean indented = Character.isWhitespace(joined.charAt(0));
            if (indented
                    && inValue
                    && (openBrackets > 0 || !WHOLE_LINE.matcher(content).matches())) {
                lines.get(lines.size() - 1).content.append(' ').append(content);
            } else if (++entryCount > MAX_ENTRIES) {
                throw new InputException(
                        where,
                        "more than " + MAX_ENTRIES + " entries, headings and includes",
                        "Use wildcards in keys.");
            } else {
                lines.add(new Line(new StringBuilder(content), where));
                inValue = content.indexOf('=') > 0 && !content.startsWith("description");
                openBrackets = 0;
            }
            openBrackets += Nesting.openBrackets(content);
        }
        return lines;
    }
}
