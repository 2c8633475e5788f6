package org.venule.scenarios.run.execution;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.venule.core.mobility.Traffic;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Snapshot;
import org.venule.scenarios.bundled.SampleTown;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.config.plan.WarmUpPlan;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.assembly.Run;
import org.venule.scenarios.run.assembly.RunObserver;
import org.venule.scenarios.run.replay.ReplayRecorder;

/**
 * Uses a core that is idle while a new process reads its scenario and SUMO loads. It runs samples there, so that
 * classes are linked and the JIT has begun when the real run makes its first step. It observes that run to stop then.
 */
public final class SampleWarmUp implements RunObserver, AutoCloseable {
    /** Between slices the compiler gets the core, and SUMO keeps its own. */
    private static final long PAUSE_NANOS = 2_000_000;

    private static final long SLICE = 2 * Time.MILLISECOND;

    private static final long MOTORWAY_LENGTH = 50 * Time.MILLISECOND;

    /** By then the code is as hot as it gets. */
    private static final long TOWN_LENGTH = 4 * Time.SECOND;

    private final Interruption loaded = new Interruption();

    private SampleWarmUp() {}

    /**
     * Does nothing without a thread to spare.
     *
     * @param recordsReplay whether the real run does, or the JIT would compile for the wrong calls
     */
    public static SampleWarmUp start(Computation computation, boolean recordsReplay) {
        SampleWarmUp warmUp = new SampleWarmUp();
        if (computation.threads() > 1) {
            Thread thread = new Thread(() -> warmUp.run(computation, recordsReplay), "venule-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
        return warmUp;
    }

    @Override
    public void stepped(Traffic traffic, Snapshot snapshot) {
        loaded.request();
    }

    @Override
    public void close() {
        loaded.request();
    }

    /** The motorway is ready soonest, and a scenario that is still loading after it is a city. */
    private void run(Computation computation, boolean recordsReplay) {
        simulate(() -> Scenario.withoutSumo("motorway").plan(), MOTORWAY_LENGTH, computation, recordsReplay);
        simulate(SampleWarmUp::town, TOWN_LENGTH, computation, recordsReplay);
    }

    private static RunPlan town() {
        return new WarmUpPlan(Scenario.withoutSumo("urban").plan(), new SampleTown(), WarmUpPlan.STEP_WITH_LISTS);
    }

    private void simulate(Supplier<RunPlan> plan, long length, Computation computation, boolean recordsReplay) {
        if (loaded.isRequested()) {
            return;
        }
        WarmUp.orStayCold(() -> {
            Execution execution = new Execution(plan.get(), computation);
            if (recordsReplay) {
                execution.observedBy(new ReplayRecorder());
            }
            Interruption end = loaded.part();
            execution
                    .pacedBy(run -> advanceAndPause(run, length, end))
                    .stoppedBy(end)
                    .withoutResults();
        });
    }

    private static void advanceAndPause(Run run, long length, Interruption end) {
        run.advanceTo(run.now() + SLICE);
        LockSupport.parkNanos(PAUSE_NANOS);
        if (run.now() - run.startTime() >= length) {
            end.request();
        }
    }
}
