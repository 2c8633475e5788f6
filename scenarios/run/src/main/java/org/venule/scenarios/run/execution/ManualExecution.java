package org.venule.scenarios.run.execution;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunResult;

/** An execution that its owner advances on its own thread, and so without a {@link Watchdog}. */
public final class ManualExecution implements AutoCloseable {
    private final Run run;
    private final LoopClock clock;
    private final BiFunction<RunResult, @Nullable RuntimeException, ExecutionResult> keeper;
    private @Nullable RuntimeException failure;
    private boolean isClosed;

    ManualExecution(
            Run run, LoopClock clock, BiFunction<RunResult, @Nullable RuntimeException, ExecutionResult> keeper) {
        this.run = run;
        this.clock = clock;
        this.keeper = keeper;
    }

    /** To be looked at, but not advanced or closed. */
    public Run run() {
        return run;
    }

    /** Runs all events before {@code time}. After a failure, only {@link #finish} and {@link #close} are left. */
    public void advanceTo(long time) {
        requireOpen();
        if (failure != null) {
            throw new IllegalStateException("the run has failed, and cannot go on", failure);
        }
        try {
            run.advanceTo(Math.min(time, run.startTime()));
            clock.arm();
            run.advanceTo(time);
        } catch (RuntimeException | Error thrown) {
            failure = Execution.explained(thrown);
            throw failure;
        } finally {
            clock.read();
        }
    }

    /** Ends the nodes, closes the run and keeps the results. It throws a failure unless it has thrown one before. */
    public ExecutionResult finish() {
        requireOpen();
        RunResult result;
        try {
            result = failure == null ? run.finish() : run.finish(later -> {});
        } catch (RuntimeException | Error thrown) {
            throw Execution.explained(thrown);
        } finally {
            close();
        }
        return keeper.apply(result, failure);
    }

    @Override
    public void close() {
        if (!isClosed) {
            isClosed = true;
            run.close();
        }
    }

    private void requireOpen() {
        if (isClosed) {
            throw new IllegalStateException("the run has been finished or closed; start another");
        }
    }
}
