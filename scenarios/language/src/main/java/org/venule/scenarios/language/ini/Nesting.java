package org.venule.scenarios.language.ini;

/** Finds the structure that brackets and quotes give to a value, before it is parsed. */
public final class Nesting {
    private Nesting() {}

    /** The position of the quote that ends the string starting at {@code open}, or -1. */
    static int closingQuote(String text, int open) {
        for (int at = open + 1; at < text.length(); at++) {
            if (text.charAt(at) == '\\') {
                at++;
            } else if (text.charAt(at) == text.charAt(open)) {
                return at;
            }
        }
        return -1;
    }

    /** The first {@code wanted} from {@code from} on that is outside all brackets and strings, or -1. */
    public static int indexOf(String text, char wanted, int from) {
        int depth = 0;
        for (int at = from; at < text.length(); at = next(text, at)) {
            if (depth == 0 && text.charAt(at) == wanted) {
                return at;
            }
            depth += step(text.charAt(at));
        }
        return -1;
    }

    /** How many more brackets are opened than closed. */
    public static int openBrackets(String text) {
        int depth = 0;
        for (int at = 0; at < text.length(); at = next(text, at)) {
            depth += step(text.charAt(at));
        }
        return depth;
    }

    private static int next(String text, int at) {
        int last = text.charAt(at) == '"' ? closingQuote(text, at) : at;
        return last < 0 ? text.length() : last + 1;
    }

    private static int step(char c) {
        return switch (c) {
            case '(', '[', '{' -> 1;
            case ')', ']', '}' -> -1;
            default -> 0;
        };
    }
}
