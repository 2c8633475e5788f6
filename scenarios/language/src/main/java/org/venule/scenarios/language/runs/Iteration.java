package org.venule.scenarios.language.runs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.venule.scenarios.language.ini.Entry;
import org.venule.scenarios.language.ini.Nesting;
import org.venule.scenarios.language.ini.Setting;
import org.venule.scenarios.language.ini.VariableExpression;

/**
 * An iteration variable. Its values are a list of texts and of ranges {@code from..to step size}. Both may refer to
 * other variables as {@code $name}, which is replaced as text.
 *
 * @param leader the variable that this one advances with, or empty
 */
record Iteration(String name, List<String> items, String leader, Entry entry) {
    private static final Pattern REFERENCE = Pattern.compile("\\$(?:\\{([\\p{L}\\w]++)}|([\\p{L}\\w]++))");
    private static final Pattern STEP = Pattern.compile("\\bstep\\b");

    /** Lets a range reach its end although its step is no binary fraction. */
    private static final double STEP_TOLERANCE = 1e-6;

    static Iteration of(String name, String values, String leader, Entry entry) {
        List<String> items = new ArrayList<>();
        for (int start = 0; start < values.length(); ) {
            int comma = Nesting.indexOf(values, ',', start);
            int end = comma < 0 ? values.length() : comma;
            items.add(values.substring(start, end).strip());
            start = end + 1;
        }
        return new Iteration(name, items, leader, entry);
    }

    /** The variables that must have their values before this one. */
    Set<String> dependencies() {
        Set<String> names = new LinkedHashSet<>(leader.isEmpty() ? List.of() : List.of(leader));
        referencesIn(String.join(",", items)).forEach(reference -> names.add(reference.name()));
        return names;
    }

    List<String> values(Map<String, String> outerVariables) {
        List<String> values = new ArrayList<>();
        for (String item : items) {
            int dots = Nesting.indexOf(item.replace("..", "\0\0"), '\0', 0);
            if (dots < 0 || !item.startsWith("..", dots)) {
                values.add(substitute(item, outerVariables, entry));
            } else {
                addRange(item.substring(0, dots), item.substring(dots + 2), outerVariables, values);
            }
        }
        return values;
    }

    private void addRange(String start, String rest, Map<String, String> variables, List<String> values) {
        String[] endAndStep = STEP.split(rest, 2);
        double from = evaluate(start, variables, entry).number();
        double to = evaluate(endAndStep[0], variables, entry).number();
        double step = endAndStep.length == 1
                ? 1
                : evaluate(endAndStep[1], variables, entry).number();
        double count = Math.floor((to - from) / step + 1 + STEP_TOLERANCE);
        if (step == 0 || !(values.size() + count <= Runs.MAX_RUNS)) {
            throw entry.refuse("the range has more than " + Runs.MAX_RUNS + " values", "Use a larger step.");
        }
        for (int i = 0; i < count; i++) {
            values.add(sixDigits(from + step * i));
        }
    }

    /** As C's {@code %g}, because the rounded text is what OMNeT++ gives to a parameter. */
    private static String sixDigits(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(6, RoundingMode.HALF_EVEN)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 6
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).toPlainString() + String.format(Locale.ROOT, "e%+03d", exponent);
    }

    /** Evaluates a bound or a constraint. */
    static Setting evaluate(String text, Map<String, String> variables, Entry entry) {
        return Setting.of(entry.withValue(substitute(text, variables, entry)));
    }

    private static String substitute(String text, Map<String, String> variables, Entry entry) {
        return VariableExpression.replace(text, referencesIn(text), variables, entry);
    }

    private static List<VariableExpression> referencesIn(String text) {
        return REFERENCE
                .matcher(text)
                .results()
                .map(at -> new VariableExpression(at.start(), at.end(), at.group(at.group(1) == null ? 2 : 1), "", ""))
                .toList();
    }
}
