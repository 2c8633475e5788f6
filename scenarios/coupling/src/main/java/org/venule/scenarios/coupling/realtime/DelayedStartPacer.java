package org.venule.scenarios.coupling.realtime;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.venule.core.failure.InputException;
import org.venule.core.units.Time;
import org.venule.scenarios.coupling.gateway.Gateway;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.execution.FullSpeed;
import org.venule.scenarios.run.execution.Pacer;
import org.venule.scenarios.run.execution.PacerState;

/**
 * Does all that comes before a clock starts, so that a run never begins by catching up: it reaches the start time at
 * full speed, warms up, and waits for devices. Then it leaves the run to another pacer.
 */
final class DelayedStartPacer implements Pacer {
    /** @param time the clock starts after the events of this time, and at the earliest after the first mobility step */
    record Start(long time, int devices) {}

    private enum Phase {
        REACHING,
        WAITING,
        RUNNING
    }

    private static final long PAUSE_NANOS = 1_000_000;

    private final Start start;
    private final Gateway gateway;
    private final Consumer<Run> warmUp;
    private final Pacer clock;
    private final FullSpeed fullSpeed = new FullSpeed();
    private Phase phase = Phase.REACHING;
    private long reachedAtNanos;
    private long standbyNanos;

    DelayedStartPacer(Start start, Gateway gateway, Consumer<Run> warmUp, Pacer clock) {
        this.start = start;
        this.gateway = gateway;
        this.warmUp = warmUp;
        this.clock = clock;
    }

    @Override
    public void begin(Run run) {
        if (start.time() >= run.endTime()) {
            throw new InputException(
                    "--start-at",
                    "the run ends at " + Time.format(run.endTime()) + " s, so no time is left after "
                            + Time.format(start.time()) + " s",
                    "Start earlier, or raise --sim-time-limit.");
        }
    }

    @Override
    public void advance(Run run) {
        switch (phase) {
            case REACHING -> reach(run);
            case WAITING -> await(run);
            case RUNNING -> clock.advance(run);
        }
    }

    @Override
    public double standbySeconds() {
        return standbyNanos / 1e9;
    }

    @Override
    public String status() {
        return switch (phase) {
            case REACHING -> "before the start";
            case WAITING -> "waiting for devices";
            case RUNNING -> clock.status();
        };
    }

    @Override
    public PacerState state() {
        return phase == Phase.RUNNING ? clock.state() : gateway.state(phase == Phase.WAITING ? "devices" : "", null);
    }

    private void reach(Run run) {
        long limit = Math.max(start.time(), run.startTime()) + 1;
        fullSpeed.advance(run, limit);
        if (run.now() == limit && !run.hasEnded()) {
            reachedAtNanos = System.nanoTime();
            warmUp.accept(run);
            phase = Phase.WAITING;
            standbyNanos = System.nanoTime() - reachedAtNanos;
        }
    }

    private void await(Run run) {
        gateway.receive(run);
        if (gateway.devices() < start.devices()) {
            LockSupport.parkNanos(PAUSE_NANOS);
        } else {
            phase = Phase.RUNNING;
            gateway.startAt(run.now() - 1);
            clock.begin(run);
        }
        standbyNanos = System.nanoTime() - reachedAtNanos;
    }
}
