package org.venule.scenarios.realtime;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.venule.core.failure.InputException;
import org.venule.scenarios.capture.Payloads;
import org.venule.scenarios.devices.Hosts;
import org.venule.scenarios.execution.Execution;
import org.venule.scenarios.execution.Interruption;
import org.venule.scenarios.execution.Outcome;
import org.venule.scenarios.execution.Pacer;
import org.venule.scenarios.gateway.Gateway;
import org.venule.scenarios.gateway.GatewaySettings;
import org.venule.scenarios.run.Computation;
import org.venule.scenarios.run.Run;
import org.venule.scenarios.run.RunPlan;

/** One short real-time run of a plan, with result files, to see whether it holds. */
final class Trial implements Pacer {
    /** A plan holds real time if it misses no more than one deadline in this many: its p99 is within the limit. */
    private static final int DEADLINES_PER_MISS = 100;

    /** @param nodes all that existed */
    record Verdict(boolean holds, int nodes, String lag) {}

    private final WallClockPacer clock;
    private final long ticks;
    private final Interruption end;

    private Trial(WallClockPacer clock, long ticks, Interruption end) {
        this.clock = clock;
        this.ticks = ticks;
        this.end = end;
    }

    /**
     * Runs for {@code nanos} of wall time or to the plan's end, unless the verdict is clear sooner.
     *
     * @throws CancellationException on an interruption, once its files are deleted
     */
    static Verdict run(
            RunPlan plan,
            Computation computation,
            ClockOptions options,
            long warmUpNanos,
            long nanos,
            Interruption interruption) {
        GatewaySettings ports = GatewaySettings.none();
        Payloads payloads = new PayloadOptions().payloads(List.of());
        Rehearsal rehearsal = new Rehearsal(plan, computation, warmUpNanos, interruption);
        Interruption end = interruption.part();
        try (ScratchFolder scratch = new ScratchFolder();
                Gateway gateway = new Gateway(ports, false, new Hosts(false, (host, input) -> {}), payloads)) {
            WallClockPacer clock = new WallClockPacer(options.timing(OnMiss.CATCH_UP), gateway);
            Outcome outcome = new Execution(plan, computation)
                    .observedBy(rehearsal)
                    .pacedBy(new Prelude(
                            new Prelude.Start(options.startTime(), 0),
                            gateway,
                            () -> rehearsal.perform(ports, payloads, false),
                            new Trial(clock, nanos / Deadlines.TICK_NANOS, end)))
                    .stoppedBy(end)
                    .into(scratch.folder());
            if (interruption.isRequested()) {
                throw new CancellationException();
            }
            return verdict(outcome, clock.deadlines());
        }
    }

    private static Verdict verdict(Outcome outcome, Deadlines deadlines) {
        RuntimeException failure = outcome.failure();
        if (failure != null) {
            throw failure;
        } else if (deadlines.met() == 0) {
            throw new InputException("--start-at", "the scenario ends before the clock starts", "Start earlier.");
        }
        int nodes = Objects.requireNonNull(outcome.result()).nodes();
        return new Verdict(deadlines.missed() <= deadlines.met() / DEADLINES_PER_MISS, nodes, deadlines.toString());
    }

    @Override
    public void begin(Run run) {
        clock.begin(run);
    }

    @Override
    public void advance(Run run) {
        clock.advance(run);
        if (clock.deadlines().met() >= ticks || clock.deadlines().missed() > ticks / DEADLINES_PER_MISS) {
            end.request();
        }
    }
}
