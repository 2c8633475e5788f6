package org.venule.benchmarks.kernels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.venule.core.failure.RunException;

/**
 * The runs of several kernels on one model. The kernels take turns, so that a slow spell of the machine hits all, and
 * the first turn only warms the JIT.
 *
 * @param <R> what is kept of a run
 */
public final class Turns<R extends Turns.Timed> {
    /** The kernel that goes first, and that all others are measured against. */
    public static final String BASELINE = "sequential";

    /** A run. */
    public interface Timed {
        long nanos();

        long fingerprint();
    }

    private final Map<String, List<R>> runs = new LinkedHashMap<>();

    /** @throws RunException if its fingerprint is not the baseline's */
    public void add(String kernel, R run) {
        runs.computeIfAbsent(kernel, name -> new ArrayList<>()).add(run);
        long expected = runs.values().iterator().next().get(0).fingerprint();
        if (run.fingerprint() != expected) {
            throw new RunException("the %s kernel gives the fingerprint %016x, and the sequential kernel gave %016x"
                    .formatted(kernel, run.fingerprint(), expected));
        }
    }

    public Set<String> kernels() {
        return runs.keySet();
    }

    /** The run of median length. */
    public R typical(String kernel) {
        List<R> sorted = timed(kernel).stream()
                .sorted(Comparator.comparingLong(Timed::nanos))
                .toList();
        return sorted.get(sorted.size() / 2);
    }

    /** The baseline's time over that of {@code kernel}, turn by turn. */
    public Spread speedUp(String kernel) {
        List<R> baseline = timed(BASELINE);
        List<R> own = timed(kernel);
        return Spread.of(IntStream.range(0, own.size())
                .mapToDouble(turn ->
                        (double) baseline.get(turn).nanos() / own.get(turn).nanos())
                .toArray());
    }

    private List<R> timed(String kernel) {
        return runs.getOrDefault(kernel, List.of()).stream().skip(1).toList();
    }
}
