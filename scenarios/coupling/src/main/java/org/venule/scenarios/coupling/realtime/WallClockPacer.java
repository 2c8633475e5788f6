package org.venule.scenarios.coupling.realtime;

import java.util.Locale;
import org.venule.core.failure.RunException;
import org.venule.core.units.Time;
import org.venule.scenarios.coupling.gateway.Gateway;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.execution.Pacer;
import org.venule.scenarios.run.execution.PacerState;

/**
 * Follows the wall clock from {@link #begin} on. It never runs ahead, so that a device's input always meets the
 * present.
 */
final class WallClockPacer implements Pacer {
    /** While it catches up, devices are still heard and served after this many ticks. */
    private static final int MOST_TICKS_A_SLICE = 5;

    private static final long NANOS_A_CALL = 50_000_000;

    private final Gateway gateway;
    private final Deadlines deadlines;
    private long startTime;
    private long startNanos;

    WallClockPacer(Deadlines deadlines, Gateway gateway) {
        this.gateway = gateway;
        this.deadlines = deadlines;
    }

    @Override
    public void begin(Run run) {
        startTime = run.now() - 1;
        startNanos = System.nanoTime() - run.heldNanos();
    }

    @Override
    public void advance(Run run) {
        long until = elapsedNanos(run) + NANOS_A_CALL;
        while (!run.hasEnded() && elapsedNanos(run) < until) {
            runSlice(run);
        }
    }

    @Override
    public String status() {
        return "lag " + Math.round(100 * deadlines.lastLagMillis()) / 100.0 + " ms, " + deadlines.missed() + " missed";
    }

    @Override
    public PacerState state() {
        return gateway.state("", deadlines.takeState());
    }

    private void runSlice(Run run) {
        long next = deadlines.met() + 1;
        waitUntil(run, deadlines.deadlineOf(next));
        long tick = Math.min(deadlines.dueAt(elapsedNanos(run)), deadlines.met() + MOST_TICKS_A_SLICE);
        gateway.advance(run, startTime + deadlines.timeOf(tick));
        if (!deadlines.meet(tick, elapsedNanos(run))) {
            throw new RunException(String.format(
                    Locale.ROOT,
                    "A deadline was missed by %.2f ms at %s s.%n  Allow more with --max-lag, lower the load (see venule"
                            + " capacity), or choose another --on-miss.",
                    deadlines.lagMillis(100),
                    Time.format(run.now() - 1)));
        }
        if (!run.hasEnded()) {
            gateway.receive(run);
        }
    }

    /** It spins, because a sleeping thread wakes a whole tick late, and at times milliseconds. */
    private void waitUntil(Run run, long nanos) {
        run.noteIdle(Math.max(0, nanos - elapsedNanos(run)));
        while (elapsedNanos(run) < nanos) {
            Thread.onSpinWait();
        }
    }

    private long elapsedNanos(Run run) {
        return System.nanoTime() - run.heldNanos() - startNanos;
    }
}
