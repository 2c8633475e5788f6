package org.venule.scenarios.run.assembly;

import org.venule.core.failure.InputException;
import org.venule.phy.medium.EarlyStart;
import org.venule.strategies.attenuation.StrategyChoice;
import org.venule.strategies.kernels.Kernels;

/**
 * How a run is computed. None of it changes a result.
 *
 * @param kernel {@code sequential}, {@code horizon} or {@code unison}
 * @param threads all threads that compute, the main one included
 * @param earlyStart whether a frame's attenuation may start before the frame is sent
 * @param followsClock whether the peak of the load matters more than its mean
 */
public record Computation(
        StrategyChoice strategy, String kernel, int threads, boolean earlyStart, boolean followsClock) {
    private static final int MOST_THREADS = 1024;

    /** With the early start, for a run at full speed. */
    public Computation(StrategyChoice strategy, String kernel, int threads) {
        this(strategy, kernel, threads, true, false);
    }

    public Computation withEarlyStart(boolean wanted) {
        return new Computation(strategy, kernel, threads, wanted, followsClock);
    }

    public Computation withClock() {
        return new Computation(strategy, kernel, threads, earlyStart, true);
    }

    /** Starting early needs another thread: one of the strategy's, or one of a parallel kernel's. */
    public EarlyStart.Mode earlyStartMode() {
        if (!earlyStart || threads == 1) {
            return EarlyStart.Mode.OFF;
        } else if (!strategy.isSync()) {
            return EarlyStart.Mode.BACKGROUND;
        }
        return kernel.equals("sequential") ? EarlyStart.Mode.OFF : EarlyStart.Mode.IN_EVENT;
    }

    /** Whether any attenuation will start early. */
    public boolean startsEarly() {
        return earlyStartMode() != EarlyStart.Mode.OFF;
    }

    @Override
    public String toString() {
        return strategy + ", " + kernel + ", " + threads + (startsEarly() ? ", early start" : "");
    }

    /** The automatic strategy and the sequential kernel, on all cores. */
    public static Computation standard() {
        return new Computation(
                StrategyChoice.parse("auto"), "sequential", Runtime.getRuntime().availableProcessors());
    }

    /** The computation that {@code --strategy}, {@code --kernel} and {@code --threads} name. */
    public static Computation checked(String strategy, String kernel, int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException(
                    "--threads", threads + " threads are not possible", "Give 1 to " + MOST_THREADS + ".");
        }
        Kernels.requireKnown(kernel);
        return new Computation(StrategyChoice.parse(strategy), kernel, threads);
    }
}
