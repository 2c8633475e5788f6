package org.venule.scenarios.language.ini;

import java.nio.file.Path;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.text.XmlElement;

/**
 * One {@code key = value} line.
 *
 * @param where its file and line, or the option that gave it
 * @param directory what paths in the value are relative to
 */
public record Entry(String key, String value, String where, Path directory) {
    private static final int MAX_SHOWN_LENGTH = 160;

    /** A line from the command line. Its paths are relative to the working directory. */
    public static Entry ofOption(String line, String option) {
        return split(withoutComment(line, option), option, Path.of(""));
    }

    /** An attribute that an XML element must have, under a key. */
    public static Entry ofAttribute(String key, XmlElement element, String attribute) {
        return new Entry(key, element.required(attribute), element.where(), element.directory());
    }

    public static Entry split(String line, String where, Path directory) {
        int equals = line.indexOf('=');
        String key = line.substring(0, Math.max(equals, 0)).strip();
        if (key.isEmpty()) {
            throw new InputException(
                    where,
                    "'" + shorten(line) + "' is not of the form key = value",
                    "Correct it. A comment starts with #.");
        }
        return new Entry(key, line.substring(equals + 1).strip(), where, directory);
    }

    /** Whether a value is given, and not left to the default with the word {@code default}. */
    public boolean setsValue() {
        return !value.equals("default");
    }

    /** Whether the key names an option of the run, such as {@code sim-time-limit}, and nothing in a module. */
    public boolean isGlobal() {
        return key.indexOf('.') < 0 && key.indexOf('*') < 0;
    }

    /** The last part of the key. */
    public String name() {
        return key.substring(key.lastIndexOf('.') + 1);
    }

    /** The value without quotes, which an option that holds a name or a text may have or not. */
    public String unquoted() {
        return unquote(value);
    }

    /** A value that stands for this text. No escape hides a <code>${</code>, so the string is split there. */
    public static String quote(String text) {
        String escaped = text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
        return '"' + escaped.replace("${", "$\" + \"{") + '"';
    }

    public static String unquote(String text) {
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1) : text;
    }

    Entry withKey(String newKey) {
        return new Entry(newKey, value, where, directory);
    }

    public Entry withValue(String newValue) {
        return new Entry(key, newValue, where, directory);
    }

    /** An error that quotes this line. */
    public InputException refuse(String problem, String remedy) {
        return new InputException(where, this + ": " + problem, remedy);
    }

    public static String shorten(String text) {
        return text.length() > MAX_SHOWN_LENGTH ? text.substring(0, MAX_SHOWN_LENGTH) + "..." : text;
    }

    @Override
    public String toString() {
        return shorten(key + " = " + value);
    }

    public static String withoutComment(String line, String where) {
        if (line.stripLeading().startsWith(";")) {
            throw new InputException(where, "a comment cannot start with a semicolon", "Start it with #.");
        }
        StringBuilder content = new StringBuilder();
        for (int at = 0; at < line.length() && line.charAt(at) != '#'; at++) {
            char c = line.charAt(at);
            if (c == '"') {
                int end = Nesting.closingQuote(line, at);
                if (end < 0) {
                    throw new InputException(
                            where, "the string " + shorten(line.substring(at)) + " does not end", "Close it with \".");
                }
                content.append(line, at, end + 1);
                at = end;
            } else {
                // Text pasted from a web page or a PDF has no-break spaces.
                content.append(Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return content.toString().strip();
    }
}
