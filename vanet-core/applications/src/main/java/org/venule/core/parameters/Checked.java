package org.venule.core.parameters;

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

    /** A time of at least a microsecond, in picoseconds. */
    public static long interval(Parameters parameters, String name, long fallback) {
        long interval = parameters.time(name, fallback);
        if (interval < Time.MICROSECOND) {
            throw parameters.refusal(name, Time.format(interval) + " s is too short", "Give at least 1us.");
        }
        return interval;
    }
}
