package org.venule.scenarios.language.ned;

import java.util.regex.Pattern;
import org.venule.core.failure.InputException;
import org.venule.scenarios.language.ini.Entry;

/** The syntax of {@code @display}. Venule draws nothing from it, but refuses what OMNeT++ does. */
final class DisplayString {
    private static final int MAX_ARGUMENTS = 16;
    /** A sign that has no meaning after its two backslashes, or another escape of a string. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\{4}|\\\\\\\\.|\\\\[^;,=]");

    private static final Pattern TAG = Pattern.compile("(?s)\\s*+([\\w:]++\\s*+(=[^\\\\]*+)?)?");

    private DisplayString() {}

    static void check(String text, String where) {
        for (String tag : ESCAPE.matcher(text).replaceAll("_").split(";", -1)) {
            if (!TAG.matcher(tag).matches() || tag.split(",", -1).length > MAX_ARGUMENTS) {
                throw new InputException(
                        where,
                        "'" + Entry.shorten(tag) + "' is no tag of a display string",
                        "Write tags as in p=10,20;i=block/app, with at most " + MAX_ARGUMENTS + " arguments each.");
            }
        }
    }
}
