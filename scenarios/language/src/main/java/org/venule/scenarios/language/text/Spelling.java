package org.venule.scenarios.language.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
    private static final int MAX_COMPARED_LENGTH = 200;

    private Spelling() {}

    /** The first of the names with the least edit distance, if that is near enough for a slip. */
    public static Optional<String> near(String misspelt, Collection<String> names) {
        return names.stream()
                .filter(name -> isNear(misspelt, name))
                .min(Comparator.comparingInt(name -> distance(misspelt, name)));
    }

    /** Whether one slip or a quarter of the longer name differs, or a third if letters are only missing from one. */
    public static boolean isNear(String first, String second) {
        int length = Math.max(first.length(), second.length());
        int distance = distance(first, second);
        boolean areMissing = distance == Math.abs(first.length() - second.length());
        return distance <= Math.max(1, length / (areMissing ? 3 : 4));
    }

    /** Levenshtein's distance, ignoring case, with two swapped neighbours as one edit. */
    public static int distance(String first, String second) {
        String a = comparable(first);
        String b = comparable(second);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        Arrays.setAll(edits[0], j -> j);
        for (int i = 1; i <= a.length(); i++) {
            edits[i][0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), MAX_COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
    }
}
