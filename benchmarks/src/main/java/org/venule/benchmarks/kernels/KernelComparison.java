package org.venule.benchmarks.kernels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.venule.core.failure.RunException;

/** The trials of several kernels on one model. The kernels take turns, so that a slow spell of the machine hits all. */
final class KernelComparison {
    private final Map<String, List<Trial>> trials = new LinkedHashMap<>();

    /**
     * Runs each kernel once to warm the JIT, and then {@code repeats} times.
     *
     * @param kernels begins with {@link Trial#BASELINE}
     * @throws RunException if two trials differ in their fingerprints
     */
    KernelComparison(List<String> kernels, int repeats, Function<String, Trial> runner) {
        long expected = runner.apply(Trial.BASELINE).fingerprint();
        for (int repeat = -1; repeat < repeats; repeat++) {
            for (String kernel : kernels) {
                Trial trial = runner.apply(kernel);
                if (trial.fingerprint() != expected) {
                    throw new RunException(
                            "the %s kernel gives the fingerprint %016x, and the sequential kernel gave %016x"
                                    .formatted(kernel, trial.fingerprint(), expected));
                }
                if (repeat >= 0) {
                    trials.computeIfAbsent(kernel, name -> new ArrayList<>()).add(trial);
                }
            }
        }
    }

    Set<String> kernels() {
        return trials.keySet();
    }

    /** The trial of median length. */
    Trial typical(String kernel) {
        List<Trial> sorted = of(kernel).stream()
                .sorted(Comparator.comparingLong(Trial::nanos))
                .toList();
        return sorted.get(sorted.size() / 2);
    }

    /** The sequential kernel's time over that of {@code kernel}, turn by turn. */
    Spread speedUp(String kernel) {
        return Spread.of(IntStream.range(0, of(kernel).size())
                .mapToDouble(turn -> (double) of(Trial.BASELINE).get(turn).nanos()
                        / of(kernel).get(turn).nanos())
                .toArray());
    }

    private List<Trial> of(String kernel) {
        return trials.getOrDefault(kernel, List.of());
    }
}
