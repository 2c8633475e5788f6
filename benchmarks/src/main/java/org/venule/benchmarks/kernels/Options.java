package org.venule.benchmarks.kernels;

import java.util.List;
import org.venule.benchmarks.models.BenchmarkModel;
import org.venule.core.failure.InputException;
import org.venule.core.units.Time;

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

    /** How long a model runs at {@code --scale}. It leaves room before the end of time for the last events' outputs. */
    public static long scaledLength(String name, BenchmarkModel model, double scale) {
        long length = (long) (scale * model.length());
        if (length > Time.NEVER / 10 * 9) {
            throw new InputException(
                    "--scale", scale + " takes " + name + " past 48 days of simulated time", "Give a smaller factor.");
        }
        return length;
    }
}
