package org.venule.scenarios.tools.live;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.core.units.Time;
import org.venule.scenarios.run.assembly.Governor;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.execution.Pacer;
import org.venule.scenarios.run.execution.PacerState;

/**
 * The run's side of the page: it publishes states, and holds the run as the throttle says. It publishes whether or not
 * a page is open, so that a run in real time does not meet new code when a browser arrives.
 */
final class LiveGovernor implements Governor {
    private static final int STATES_A_SECOND = 5;
    private static final long PERIOD_NANOS = TimeUnit.SECONDS.toNanos(1) / STATES_A_SECOND;
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(5);
    private static final long CHOICE_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final int MOST_CHOICES = 16;

    private final NodeCensus census;
    private final Throttle throttle;
    private final Supplier<Pacer> pacer;
    private final BooleanSupplier isInterrupted;
    private final long startNanos = System.nanoTime();

    /** The nodes that pages have chosen, with when each last said so. */
    private final Map<String, Long> choices = new ConcurrentHashMap<>();

    private final LiveHistory history = new LiveHistory();
    private final double[] lagsMillis = new double[STATES_A_SECOND];

    private volatile @Nullable LiveState latest;
    private long publishedAtNanos = startNanos - PERIOD_NANOS;
    private long serial;
    private long heldNanos;

    LiveGovernor(NodeCensus census, Throttle throttle, Supplier<Pacer> pacer, BooleanSupplier isInterrupted) {
        this.census = census;
        this.throttle = throttle;
        this.pacer = pacer;
        this.isInterrupted = isInterrupted;
    }

    /** For any thread. Null until the first mobility step is over. */
    @Nullable
    LiveState latest() {
        return latest;
    }

    /** For any thread: the next states shall have this node's details. */
    void choose(String node) {
        if (!node.isEmpty() && (choices.size() < MOST_CHOICES || choices.containsKey(node))) {
            choices.put(node, System.nanoTime());
        }
    }

    @Override
    public long permit(Run run, long wanted) {
        if (run.now() <= run.startTime()) {
            return Math.min(wanted, run.startTime() + 1); // Before the first step there is nothing to see.
        }
        long limit = throttle.limit(run.now());
        while (limit <= run.now() && !isInterrupted.getAsBoolean()) {
            long from = System.nanoTime();
            look(run);
            LockSupport.parkNanos(PAUSE_NANOS);
            limit = throttle.limit(run.now());
            heldNanos += System.nanoTime() - from;
        }
        look(run);
        return limit <= run.now() ? wanted : Math.min(wanted, limit);
    }

    @Override
    public void look(Run run) {
        long nanos = System.nanoTime();
        if (run.now() > run.startTime() && (run.hasEnded() || nanos - publishedAtNanos >= PERIOD_NANOS)) {
            publishedAtNanos = nanos;
            PacerState state = pacer.get().state();
            serial++;
            double lag = lagOfLastSecond(state.clock());
            LiveState.Nodes nodes = census.read(run, chosenNodes(nanos));
            DoubleSummaryStatistics load = nodes.load();
            history.add(new LiveHistory.Sample(
                    Time.toSeconds(run.now() - 1),
                    load.getCount() > 0 ? load.getAverage() : Double.NaN,
                    load.getMin(),
                    load.getMax(),
                    state.clock() == null ? Double.NaN : lag));
            latest = new LiveState(
                    serial, run.now() - 1, (nanos - startNanos) / 1e9, state, lag, nodes, history.entries());
        }
    }

    private double lagOfLastSecond(PacerState.@Nullable Clock clock) {
        lagsMillis[(int) (serial % STATES_A_SECOND)] = clock == null ? 0 : clock.recentMillis();
        double greatest = 0;
        for (double lag : lagsMillis) {
            greatest = Math.max(greatest, lag);
        }
        return greatest;
    }

    private List<String> chosenNodes(long nanos) {
        List<String> nodes = new ArrayList<>();
        for (Map.Entry<String, Long> choice : choices.entrySet()) {
            if (nanos - choice.getValue() > CHOICE_NANOS) {
                choices.remove(choice.getKey());
            } else {
                nodes.add(choice.getKey());
            }
        }
        return nodes;
    }

    @Override
    public long heldNanos() {
        return heldNanos;
    }
}
