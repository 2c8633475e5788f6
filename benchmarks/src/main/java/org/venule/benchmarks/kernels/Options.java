package org.venule.benchmarks.kernels;

import java.util.List;
import org.venule.core.failure.InputException;

/** The checks that the benchmark commands make on their options. */
public final class Options {
    private Options() {}

    public static void requireWithin(String option, Number value, Number least, Number greatest) {
        if (!(value.doubleValue() >= least.doubleValue() && value.doubleValue() <= greatest.doubleValue())) {
            throw new InputException(
                    option, value + " is out of range", "Give a number from " + least + " to " + greatest + ".");
        }
    }

    /** @param what the noun for a choice, such as "kernel" */
    public static void requireOneOf(String option, String what, String value, List<String> choices) {
        if (!choices.contains(value)) {
            throw new InputException(
                    option,
                    "there is no " + what + " \"" + value + "\"",
                    "Use one of " + String.join(", ", choices) + ".");
        }
    }
}
