package org.venule.scenarios.run.execution;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.mobility.sumo.SumoLog;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.RunResult;

/**
 * How an execution ended. Its files have been saved.
 *
 * @param folder the empty path if they are kept in memory
 * @param result null if a failure left the nodes unable to finish
 * @param failure what ended the run early; null if it reached its end or was interrupted
 * @param startupSeconds wall time before the loop
 * @param loopSeconds wall time from just before the first mobility step's nodes were made to the end of the last event
 * @param sumo null unless the traffic came from a live SUMO
 */
public record ExecutionResult(
        Path folder,
        Computation computation,
        @Nullable RunResult result,
        @Nullable RuntimeException failure,
        double startupSeconds,
        double loopSeconds,
        @Nullable SumoLog sumo) {
    public boolean complete() {
        return failure == null && result != null && result.complete();
    }

    /** The result of a run that has reached its end or was interrupted. Otherwise it throws the failure. */
    public RunResult resultOrThrow() {
        if (failure != null) {
            throw failure;
        }
        return Objects.requireNonNull(result);
    }

    ExecutionResult failedBy(RuntimeException later) {
        return failure == null
                ? new ExecutionResult(folder, computation, result, later, startupSeconds, loopSeconds, sumo)
                : this;
    }
}
