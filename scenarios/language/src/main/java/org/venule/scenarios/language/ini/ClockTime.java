package org.venule.scenarios.language.ini;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A time on the command line: one of an ini file, a number of seconds, or [days:]hours:minutes[:seconds]. */
public final class ClockTime {
    private static final Pattern SECONDS = Pattern.compile("\\d++(?:\\.\\d++)?");
    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d{1,2}):(?=.*:.*:))?(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d++)?))?");

    private ClockTime() {}

    /** The same as the value of an ini line, which is checked when it is read. */
    public static String toValue(String text, String option) {
        Matcher clock = CLOCK.matcher(text);
        String value = SECONDS.matcher(text).matches() ? text + "s" : text;
        if (clock.matches()) {
            long days = clock.group(1) == null ? 0 : Long.parseLong(clock.group(1));
            long minutes = 60 * (24 * days + Long.parseLong(clock.group(2))) + Long.parseLong(clock.group(3));
            BigDecimal seconds = new BigDecimal(clock.group(4) == null ? "0" : clock.group(4));
            value = seconds.add(BigDecimal.valueOf(60 * minutes)).toPlainString() + "s";
        }
        if (value.matches("[\\d.]*+:[\\d.:]*+\\w*+")) {
            throw Entry.ofOption("time = " + value, option)
                    .refuse("this is no time of day", "Write one such as 8:00 or 17:45:30.");
        }
        return value;
    }

    /** The same, checked at once in the option's name, unless it has an iteration. */
    public static String toCheckedValue(String text, String option) {
        String value = toValue(text, option);
        if (!value.contains("${")) {
            Setting.of(Entry.ofOption("time = " + value, option)).time();
        }
        return value;
    }
}
