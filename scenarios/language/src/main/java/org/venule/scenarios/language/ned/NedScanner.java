package org.venule.scenarios.language.ned;

import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Entry;

/**
 * The words and signs of a NED file. Expressions are only delimited here: the ini language parses them, once their
 * values are needed.
 */
final class NedScanner {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_SHOWN_LENGTH = 30;
    private static final Set<String> SECTIONS = Set.of("parameters", "gates", "types", "submodules", "connections");

    private final String text;
    private final String name;
    private final Path directory;
    private int at;
    private int depth;
    private int countedTo;
    private int line = 1;

    /** @param directory what paths in values are relative to */
    NedScanner(String text, String name, Path directory) {
        this.text = text;
        this.name = name;
        this.directory = directory;
    }

    /** The file and line of what comes next. */
    String where() {
        skipBlanks();
        return whereNow();
    }

    private String whereNow() {
        for (; countedTo < at; countedTo++) {
            line += endsLine(countedTo) ? 1 : 0;
        }
        for (; countedTo > at; countedTo--) {
            line -= endsLine(countedTo - 1) ? 1 : 0;
        }
        return name + ":" + line;
    }

    private boolean endsLine(int position) {
        return text.charAt(position) == '\n' || text.charAt(position) == '\r' && !text.startsWith("\n", position + 1);
    }

    int mark() {
        return at;
    }

    void reset(int mark) {
        at = mark;
    }

    boolean isAtEnd() {
        skipBlanks();
        return at >= text.length();
    }

    /** Whether a sign, or a whole word, comes next. */
    boolean sees(String symbol) {
        skipBlanks();
        int end = at + symbol.length();
        return text.startsWith(symbol, at)
                && !(isInName(symbol.charAt(0)) && end < text.length() && isInName(text.charAt(end)));
    }

    boolean take(String symbol) {
        boolean found = sees(symbol);
        at += found ? symbol.length() : 0;
        return found;
    }

    void expect(String symbol) {
        int previousEnd = at;
        if (!take(symbol)) {
            throw unexpected("'" + symbol + "'", symbol.equals(";") ? previousEnd : at);
        }
    }

    /** Whether a section or the body ends here. */
    boolean seesEndOfSection() {
        return isAtEnd() || sees("}") || SECTIONS.stream().anyMatch(this::sees);
    }

    boolean seesName() {
        return !isAtEnd() && isInName(text.charAt(at)) && !Character.isDigit(text.charAt(at));
    }

    String name() {
        if (!seesName()) {
            throw unexpected("a name");
        }
        return takeWhile("");
    }

    String dottedName() {
        StringBuilder dotted = new StringBuilder(name());
        while (!sees("..") && take(".")) {
            dotted.append('.').append(name());
        }
        return dotted.toString();
    }

    /** Letters, digits and the given signs, as far as they go. */
    String word(String signs, String expected) {
        skipBlanks();
        String word = takeWhile(signs);
        if (word.isEmpty()) {
            throw unexpected(expected);
        }
        return word;
    }

    /** The name of a parameter, or a pattern such as <code>rsu{1..3}[*].**.x</code>. */
    String pattern() {
        StringBuilder pattern = new StringBuilder(word("*.[]${", "a parameter"));
        while (pattern.lastIndexOf("{") > pattern.lastIndexOf("}") && text.startsWith("}", at)) {
            at++;
            pattern.append('}').append(takeWhile("*.[]${"));
        }
        return pattern.toString();
    }

    private String takeWhile(String signs) {
        int start = at;
        while (at < text.length() && (isInName(text.charAt(at)) || signs.indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        return text.substring(start, at);
    }

    /** An expression, up to the first of the symbols that is outside all brackets and strings. */
    Entry expression(String key, String... ends) {
        String where = where();
        String value = balanced(ends);
        if (value.isEmpty()) {
            throw unexpected("a value");
        }
        return entry(key, value, where);
    }

    /** An expression and the symbol that closes it, which is passed over. */
    Entry closedBy(String symbol, String key) {
        Entry value = expression(key, symbol);
        expect(symbol);
        return value;
    }

    Entry entry(String key, String value, String where) {
        return new Entry(key, value, where, directory);
    }

    /** The text up to one of the symbols, on one line and without comments. */
    String balanced(String... ends) {
        StringBuilder value = new StringBuilder();
        int start = at;
        int open = 0;
        while (true) {
            int before = at;
            if (isAtEnd()) {
                throw error(start, "this does not end with '" + ends[0] + "'", "Close its brackets, and end it.");
            } else if (open == 0 && Stream.of(ends).anyMatch(this::sees)) {
                return value.toString().strip();
            }
            char c = text.charAt(at);
            open += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (open < 0 || open == 0 && c == '=' && !isInComparison()) {
                throw unexpected("'" + ends[0] + "'", open < 0 ? before : start);
            }
            value.append(at > before ? " " : "").append(nextPiece());
        }
    }

    private boolean isInComparison() {
        return "=!<>".indexOf(text.charAt(at - 1)) >= 0 || text.startsWith("=", at + 1) || text.startsWith("~", at + 1);
    }

    private String nextPiece() {
        char c = text.charAt(at);
        if (c == '"') {
            return string();
        }
        return isInName(c) ? takeWhile("") : String.valueOf(text.charAt(at++));
    }

    private String string() {
        int start = at++;
        while (at < text.length() && text.charAt(at) != '"' && !endsLine(at)) {
            at += text.charAt(at) != '\\' ? 1 : text.startsWith("\r\n", at + 1) ? 3 : 2;
        }
        if (at >= text.length() || text.charAt(at) != '"') {
            throw error(start, "a string does not end", "Close it with a quote on the same line.");
        }
        return text.substring(start, ++at).replaceAll("\\\\(\r\n|\r|\n)", "");
    }

    /** What stands in the brackets of a property, which need not be an expression. */
    String propertyValue() {
        int start = at;
        for (int open = 1; at < text.length(); ) {
            char c = text.charAt(at);
            open += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (open == 0) {
                return text.substring(start, at++)
                        .replace("\\\"", "\\'")
                        .replace("\"", "")
                        .strip();
            }
            nextPiece();
        }
        throw error(start, "a property does not end", "Close it with ).");
    }

    /** Counts a level of nesting. The limit protects the stack. */
    void descend() {
        if (++depth > MAX_DEPTH) {
            throw new InputException(where(), "this nests more than " + MAX_DEPTH + " levels deep", "Simplify it.");
        }
    }

    void ascend() {
        depth--;
    }

    InputException unexpected(String expected) {
        skipBlanks();
        return unexpected(expected, at);
    }

    private InputException unexpected(String expected, int blamed) {
        String rest = text.substring(at, Math.min(text.length(), at + MAX_SHOWN_LENGTH));
        String found = rest.isEmpty()
                ? "the end of the file"
                : "'" + visible(rest.lines().findFirst().orElse("")) + "'";
        return error(
                blamed,
                "expected " + expected + " but found " + found,
                "Correct the NED. Each line ends with ';', a comment starts with //, and a type's sections are "
                        + "parameters, gates, types, submodules and connections, in that order.");
    }

    private static String visible(String line) {
        return Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\\t]]")
                .matcher(line)
                .replaceAll(hidden -> "<U+%04X>".formatted(hidden.group().codePointAt(0)));
    }

    private InputException error(int position, String problem, String remedy) {
        at = Math.min(position, text.length());
        return new InputException(whereNow(), problem, remedy);
    }

    private void skipBlanks() {
        while (at < text.length()) {
            if (text.startsWith("//", at)) {
                while (at < text.length() && !endsLine(at)) {
                    at++;
                }
            } else if (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at))) {
                at++;
            } else {
                return;
            }
        }
    }

    private static boolean isInName(char c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }
}
