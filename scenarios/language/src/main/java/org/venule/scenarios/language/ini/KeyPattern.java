package org.venule.scenarios.language.ini;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The pattern of a key. {@code ?} and {@code *} stand for one and for any number of characters but dots, {@code **}
 * for any characters, <code>{a-f}</code> and <code>{^a-f}</code> for one of a set, and {@code [3..7]} and
 * <code>{3..7}</code> for a number in a range whose ends may be left out.
 *
 * <p>A path may hold {@link #ANY_INDEX} for an index, so that a key is judged for all nodes at once. Matching follows
 * the set of reachable positions, so no pattern takes more than polynomial time.
 */
public final class KeyPattern {
    static final char ANY_INDEX = '#';
    static final int MAX_LENGTH = 1_000;

    private static final Pattern RANGE =
            Pattern.compile("\\[(\\d{0,9})\\.\\.(\\d{0,9})]|\\{(\\d{0,9})\\.\\.(\\d{0,9})}");
    private static final Pattern ONE_INDEX = Pattern.compile("\\[(\\d{1,9})]");
    private static final int MAX_DIGITS = 10;

    private enum Kind {
        ONE_OF,
        NONE_OF,
        WITHIN_NAME,
        ANYTHING,
        NUMBER
    }

    /** The characters of a set are pairs of first and last. */
    private record Token(Kind kind, String characters, int least, int greatest) {
        Token(Kind kind, String characters) {
            this(kind, characters, 0, 0);
        }

        static Token literal(char c) {
            return new Token(Kind.ONE_OF, new String(new char[] {c, c}));
        }

        boolean isLiteral() {
            return kind == Kind.ONE_OF && characters.length() == 2 && characters.charAt(0) == characters.charAt(1);
        }

        boolean accepts(char c) {
            boolean listed = false;
            for (int i = 0; i < characters.length(); i += 2) {
                listed |= c >= characters.charAt(i) && c <= characters.charAt(i + 1);
            }
            return listed == (kind == Kind.ONE_OF);
        }

        boolean acceptsADigit() {
            boolean accepted = kind == Kind.NUMBER;
            for (char digit = '0'; digit <= '9'; digit++) {
                accepted |= accepts(digit);
            }
            return accepted;
        }
    }

    private final List<Token> tokens = new ArrayList<>();
    private final String literalEnd;
    private final int onlyIndex;
    private int highestNamedIndex;

    KeyPattern(Entry entry) {
        String key = entry.key();
        if (key.length() > MAX_LENGTH) {
            throw entry.refuse("the key is longer than " + MAX_LENGTH + " characters", "Shorten it.");
        }
        Matcher index = ONE_INDEX.matcher(key);
        highestNamedIndex = index.find() && key.indexOf('{') < 0 ? Integer.parseInt(index.group(1)) : -1;
        // With further brackets, the index that is spelt out may be that of an inner vector.
        onlyIndex = key.indexOf('[') == key.lastIndexOf('[') ? highestNamedIndex : -1;
        Matcher range = RANGE.matcher(key);
        for (int at = 0; at < key.length(); ) {
            at = range.region(at, key.length()).lookingAt() ? addRange(range) : addToken(entry, at);
        }
        StringBuilder end = new StringBuilder();
        for (Token token : tokens) {
            if (token.isLiteral()) {
                end.append(token.characters.charAt(0));
            } else {
                end.setLength(0);
            }
        }
        literalEnd = end.toString();
    }

    /** Tests names against a pattern that an option of the command line gives. */
    public static Predicate<String> ofOption(String option, String pattern) {
        return new KeyPattern(new Entry(pattern, "", option, Path.of("")))::matches;
    }

    private int addRange(Matcher range) {
        boolean bracketed = range.group(1) != null;
        String least = range.group(bracketed ? 1 : 3);
        String greatest = range.group(bracketed ? 2 : 4);
        int from = least.isEmpty() ? 0 : Integer.parseInt(least);
        int to = greatest.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(greatest);
        Token number = new Token(Kind.NUMBER, "", from, to);
        tokens.addAll(bracketed ? List.of(Token.literal('['), number, Token.literal(']')) : List.of(number));
        highestNamedIndex = Math.max(highestNamedIndex, greatest.isEmpty() ? from : to);
        return range.end();
    }

    private int addToken(Entry entry, int at) {
        String key = entry.key();
        if (key.startsWith("**", at)) {
            tokens.add(new Token(Kind.ANYTHING, ""));
            return at + 2;
        } else if (key.charAt(at) == '{') {
            return addSet(entry, at);
        } else if (key.charAt(at) == '\\' && at + 1 < key.length()) {
            tokens.add(Token.literal(key.charAt(at + 1)));
            return at + 2;
        }
        tokens.add(
                switch (key.charAt(at)) {
                    case '*' -> new Token(Kind.WITHIN_NAME, "");
                    case '?' -> new Token(Kind.NONE_OF, "..");
                    default -> Token.literal(key.charAt(at));
                });
        return at + 1;
    }

    private int addSet(Entry entry, int open) {
        String key = entry.key();
        boolean negated = key.startsWith("^", open + 1);
        int first = open + (negated ? 2 : 1);
        int close = key.indexOf('}', first + 1);
        if (close < 0) {
            throw entry.refuse("a { in the key is not closed", "Close it with }.");
        }
        StringBuilder pairs = new StringBuilder();
        for (int at = first; at < close; at++) {
            pairs.append(key.charAt(at));
            if (at + 2 < close && key.charAt(at + 1) == '-') {
                at += 2;
            }
            pairs.append(key.charAt(at));
        }
        tokens.add(new Token(negated ? Kind.NONE_OF : Kind.ONE_OF, pairs.toString()));
        return close + 1;
    }

    /** The highest index that the key spells out, or -1. */
    int highestNamedIndex() {
        return highestNamedIndex;
    }

    /** The one index for which the key can match, or -1 if there may be others. */
    int onlyIndex() {
        return onlyIndex;
    }

    /** Whether the path matches, and if it has {@link #ANY_INDEX}, whether wildcards make it do so for every index. */
    boolean matches(String path) {
        return mayEnd(path) && reach(path, false).get(path.length());
    }

    /** False only if the path matches for no index. */
    boolean mayMatch(String path) {
        return mayEnd(path) && reach(path, true).get(path.length());
    }

    /** What all paths that match end in. */
    String literalEnd() {
        return literalEnd;
    }

    /** A quick test from the end, as far as the path has no {@link #ANY_INDEX}. */
    private boolean mayEnd(String path) {
        int length = Math.min(literalEnd.length(), path.length() - 1 - path.lastIndexOf(ANY_INDEX));
        return path.regionMatches(path.length() - length, literalEnd, literalEnd.length() - length, length);
    }

    private BitSet reach(String path, boolean forSomeIndex) {
        BitSet reached = new BitSet();
        BitSet next = new BitSet();
        reached.set(0);
        for (int i = 0; i < tokens.size() && !reached.isEmpty(); i++) {
            for (int at = reached.nextSetBit(0); at >= 0; at = reached.nextSetBit(at + 1)) {
                advance(tokens.get(i), path, at, forSomeIndex, next);
            }
            reached.clear();
            reached.or(next);
            next.clear();
        }
        return reached;
    }

    private static void advance(Token token, String path, int at, boolean forSomeIndex, BitSet next) {
        if (token.kind == Kind.ANYTHING || token.kind == Kind.WITHIN_NAME) {
            int dot = token.kind == Kind.ANYTHING ? -1 : path.indexOf('.', at);
            next.set(at, (dot < 0 ? path.length() : dot) + 1);
        } else if (at < path.length() && path.charAt(at) == ANY_INDEX) {
            if (forSomeIndex && token.acceptsADigit()) {
                // The digit may be the index's last, or more may follow.
                next.set(at, at + 2);
            }
        } else if (token.kind == Kind.NUMBER) {
            advanceOverNumber(token, path, at, next);
        } else if (at < path.length() && token.accepts(path.charAt(at))) {
            next.set(at + 1);
        }
    }

    private static void advanceOverNumber(Token range, String path, int at, BitSet next) {
        int end = at;
        while (end < path.length() && end - at < MAX_DIGITS && Character.isDigit(path.charAt(end))) {
            end++;
        }
        long number = end == at ? -1 : Long.parseLong(path, at, end, 10);
        if (number >= range.least && number <= range.greatest) {
            next.set(end);
        }
    }
}
