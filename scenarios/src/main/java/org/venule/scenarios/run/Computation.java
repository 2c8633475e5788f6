package org.venule.scenarios.run;

import org.venule.strategies.attenuation.StrategyChoice;

/**
 * How a run is computed. None of it changes a result.
 *
 * @param kernel {@code sequential}, {@code horizon} or {@code unison}
 * @param threads all threads that compute, the main one included
 */
public record Computation(StrategyChoice strategy, String kernel, int threads) {
    /** The automatic strategy and the sequential kernel, on all cores. */
    public static Computation standard() {
        return new Computation(
                StrategyChoice.parse("auto"), "sequential", Runtime.getRuntime().availableProcessors());
    }
}
