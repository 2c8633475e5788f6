package org.venule.scenarios.config.keys;

import org.venule.scenarios.language.ini.Entry;

/** Reads lists of plain numbers, as XML attributes and strings hold them. */
public final class Numbers {
    private Numbers() {}

    /** The finite numbers between white space in a part of {@code origin}'s value. */
    public static double[] parse(String text, Entry origin) {
        String[] words = text.isBlank() ? new String[0] : text.strip().split("\\s+");
        double[] numbers = new double[words.length];
        for (int i = 0; i < words.length; i++) {
            try {
                numbers[i] = Double.parseDouble(words[i]);
            } catch (NumberFormatException e) {
                numbers[i] = Double.NaN;
            }
            if (!Double.isFinite(numbers[i])) {
                throw origin.refuse("'" + words[i] + "' is not a number", "Write numbers with a decimal point.");
            }
        }
        return numbers;
    }
}
