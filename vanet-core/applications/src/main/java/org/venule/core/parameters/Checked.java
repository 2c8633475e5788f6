package org.venule.core.parameters;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.venule.core.app.Node;
import org.venule.core.app.Parameters;
import org.venule.core.units.Time;

/** Reads the kinds of parameter that most applications have, and refuses values out of range with file and line. */
public final class Checked {
    private static final int MOST_BITS = 100_000_000;

    private Checked() {}

    /** A length in whole bits. */
    public static int bits(Parameters parameters, String name, int fallback) {
        double bits = parameters.quantity(name, "bit", fallback);
        if (!(bits >= 0 && bits <= MOST_BITS) || bits != Math.rint(bits)) {
            throw parameters.refusal(
                    name,
                    bits + " bit is no length of a message",
                    "Give a whole number of bits, from 0 to " + MOST_BITS + ".");
        }
        return (int) bits;
    }

    public static int userPriority(Parameters parameters, String name, int fallback) {
        long priority = parameters.integer(name, fallback);
        if (priority < 0 || priority > 7) {
            throw parameters.refusal(name, priority + " is no user priority", "Give one of 0 to 7.");
        }
        return (int) priority;
    }

    /** A whole number from 1 on. */
    public static long count(Parameters parameters, String name, long fallback) {
        long count = parameters.integer(name, fallback);
        if (count < 1) {
            throw parameters.refusal(name, count + " is too few", "Give 1 or more.");
        }
        return count;
    }

    /** A finite quantity above 0, in {@code unit}; that is empty for a plain number. */
    public static double positive(Parameters parameters, String name, String unit, double fallback) {
        double value = unit.isEmpty() ? parameters.number(name, fallback) : parameters.quantity(name, unit, fallback);
        if (!(value > 0 && Double.isFinite(value))) {
            throw parameters.refusal(name, value + unit + " is out of range", "Give a finite value above 0.");
        }
        return value;
    }

    /** A quantity from 0 on, in {@code unit}. */
    public static double threshold(Parameters parameters, String name, String unit, double fallback) {
        double value = parameters.quantity(name, unit, fallback);
        if (!(value >= 0)) {
            throw parameters.refusal(name, value + " " + unit + " is no threshold", "Give 0 or more.");
        }
        return value;
    }

    /** One of the constants of an enum, by its name in lower case. */
    public static <E extends Enum<E>> E choice(Parameters parameters, String name, E fallback) {
        Map<String, E> choices = new LinkedHashMap<>();
        for (E each : fallback.getDeclaringClass().getEnumConstants()) {
            choices.put(each.name().toLowerCase(Locale.ROOT), each);
        }
        String text = parameters.text(name, fallback.name().toLowerCase(Locale.ROOT));
        E chosen = choices.get(text);
        if (chosen == null) {
            throw parameters.refusal(
                    name,
                    "there is no \"" + text + "\" to choose",
                    "Choose one of " + String.join(", ", choices.keySet()) + ".");
        }
        return chosen;
    }

    /** A time of at least a microsecond, in picoseconds. */
    public static long interval(Parameters parameters, String name, long fallback) {
        long interval = parameters.time(name, fallback);
        if (interval < Time.MICROSECOND) {
            throw parameters.refusal(name, Time.format(interval) + " s is too short", "Give at least 1us.");
        }
        return interval;
    }

    /** The NICs that a service's key lists, or else the first. The node must have one. */
    public static List<String> nics(Node node, String key) {
        String named = node.parameters().text(key, "").strip();
        List<String> nics = named.isEmpty() ? node.nics().subList(0, 1) : List.of(named.split("[\\s,]+"));
        if (!node.nics().containsAll(nics) || Set.copyOf(nics).size() < nics.size()) {
            throw node.parameters()
                    .refusal(
                            key,
                            "these are not different NICs of " + node.name(),
                            "Choose from " + String.join(", ", node.nics()) + ".");
        }
        return nics;
    }
}
