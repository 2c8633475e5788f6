package org.venule.scenarios.run.execution;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.venule.core.failure.RunException;
import org.venule.core.mobility.Mobility;
import org.venule.core.units.Time;
import org.venule.mobility.trace.TraceRecorder;
import org.venule.scenarios.config.plan.RunPlan;

/** Steps a plan's traffic without any nodes, and saves it as a trace. */
public final class TrafficRecording {
    private TrafficRecording() {}

    /** Returns a sentence on what was recorded. After an interruption the trace holds the steps so far. */
    public static String record(RunPlan plan, Path file, Interruption interruption, PrintWriter err) {
        if (plan.steersTraffic()) {
            err.println("warning: applications or accidents steer this traffic. The trace shows it unsteered.");
        }
        RunPlan.TrafficSource source = plan.openTraffic();
        long first = source.firstStepAt();
        long end = Math.min(plan.timeLimit(), source.lastStepAt());
        double totalSeconds = end == Time.NEVER ? Double.POSITIVE_INFINITY : Time.toSeconds(end - first);
        long startedAt = System.nanoTime();
        int steps = 0;
        boolean complete = first > end;
        try (Progress progress = Progress.on(err);
                Mobility recorder = new TraceRecorder(source.mobility(), file)) {
            // Sensors see persons, and whoever replays the trace may have some.
            recorder.includeAnyPersons();
            for (long time = first; !complete && !interruption.isRequested(); time += source.updateInterval()) {
                boolean exhausted = recorder.step(time, List.of()).exhausted();
                complete = time + source.updateInterval() > end || (exhausted && plan.timeLimit() == Time.NEVER);
                steps++;
                progress.show(new Progress.Position(
                        Time.toSeconds(time - first), totalSeconds, (System.nanoTime() - startedAt) / 1e9, ""));
            }
        } catch (RunException e) {
            if (!interruption.explainsFailure()) {
                throw e;
            }
        }
        String last = Time.format(first + Math.max(0, steps - 1) * source.updateInterval());
        return steps == 0
                ? "Nothing was recorded."
                : "Recorded " + steps + " steps, up to " + last + " s, in " + file + (complete ? "" : " (incomplete)");
    }
}
