package org.venule.scenarios.run.execution;

import java.util.List;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.core.stats.ResultSink;
import org.venule.core.units.Time;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;

/**
 * Finds what a run would refuse only once it has begun, without SUMO and without writing a file. It lets the nodes of a
 * {@link TrialPlan} start and send, so that the refusals are the run's own and need no second list of rules.
 */
public final class Trial {
    private static final long LONGEST = 60 * Time.SECOND;
    private static final long MOST_EVENTS = 50_000;
    private static final long SLICE = 10 * Time.MILLISECOND;

    private Trial() {}

    /** @throws InputException if a run of the scenario would fail */
    public static void make(Scenario scenario) {
        RunPlan plan = scenario.plan();
        Computation computation = Computation.checked("sync", "sequential", 1);
        if (scenario.hasRecordedTraffic()) {
            plan.openTraffic().mobility().close();
        }
        try (Run run =
                Run.open(new TrialPlan(plan, scenario.vehicleTypes()), computation, ResultSink.NONE, List.of())) {
            while (!run.hasEnded() && run.now() < LONGEST && run.oversight().events() < MOST_EVENTS) {
                run.advanceTo(run.now() + SLICE);
            }
        } catch (RunException | IllegalStateException | IllegalArgumentException failure) {
            throw new InputException(
                    plan.identity().file().toString(),
                    "in a trial of the nodes, " + failure.getMessage(),
                    "A run with such a node would fail in the same way. Correct the keys or the class.");
        }
        scenario.reviewNicKeys();
    }
}
