package org.venule.scenarios.language.ini;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A <code>${...}</code> in a value: a reference <code>${name}</code>, or an iteration
 * <code>${name=values ! leader}</code> whose name and leader are optional.
 *
 * @param end the position after the closing brace
 * @param name empty for an unnamed iteration
 * @param values empty for a reference
 * @param leader the variable that this one advances with, or empty
 */
public record VariableExpression(int start, int end, String name, String values, String leader) {
    static final int MAX_EXPANDED_LENGTH = 1 << 20;

    private static final Pattern NAME = Pattern.compile("\\s*+([\\p{L}_][\\p{L}\\w]*+)\\s*+(?:=(?!=)|$)");
    private static final Pattern LEADER = Pattern.compile("!\\s*+([\\p{L}_][\\p{L}\\w]*+)\\s*+$");

    public static List<VariableExpression> findIn(Entry entry) {
        List<VariableExpression> found = new ArrayList<>();
        String text = entry.value();
        for (int start = text.indexOf("${"); start >= 0; ) {
            checkLength(text, entry);
            int close = Nesting.indexOf(text, '}', start + 2);
            if (close < 0 || text.substring(start + 2, close).isBlank()) {
                throw entry.refuse("a ${ is empty or not closed", "Write ${name}, ${1, 2, 5} or ${name=1..9 step 2}.");
            }
            found.add(parse(text.substring(start + 2, close), start, close + 1));
            start = text.indexOf("${", close);
        }
        return found;
    }

    private static VariableExpression parse(String inside, int start, int end) {
        Matcher name = NAME.matcher(inside);
        boolean named = name.lookingAt();
        String values = inside.substring(named ? name.end() : 0);
        Matcher leader = LEADER.matcher(values);
        boolean led = leader.find();
        return new VariableExpression(
                start,
                end,
                named ? name.group(1) : "",
                (led ? values.substring(0, leader.start()) : values).strip(),
                led ? leader.group(1) : "");
    }

    /** A text of an entry with the variables in place of these placeholders in it. */
    public static String replace(
            String text, List<VariableExpression> placeholders, Map<String, String> variables, Entry entry) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (VariableExpression placeholder : placeholders) {
            result.append(text, copied, placeholder.start).append(valueOf(placeholder.name, variables, entry));
            checkLength(result, entry);
            copied = placeholder.end;
        }
        return result.append(text, copied, text.length()).toString();
    }

    private static String valueOf(String variable, Map<String, String> variables, Entry entry) {
        String value = variables.get(variable);
        if (value == null) {
            throw entry.refuse(
                    "there is no variable $" + variable,
                    "Define it as ${" + variable + "=...}, or use one of " + variables.keySet() + ".");
        }
        return value;
    }

    static void checkLength(CharSequence expanded, Entry entry) {
        if (expanded.length() > MAX_EXPANDED_LENGTH) {
            throw entry.refuse(
                    "the value is or grows longer than " + MAX_EXPANDED_LENGTH + " characters", "Shorten it.");
        }
    }
}
