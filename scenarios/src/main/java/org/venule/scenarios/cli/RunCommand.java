package org.venule.scenarios.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.venule.scenarios.execution.Execution;
import org.venule.scenarios.execution.Interruption;
import org.venule.scenarios.execution.Outcome;
import org.venule.scenarios.execution.Progress;
import org.venule.scenarios.options.ComputationOptions;
import org.venule.scenarios.options.OutputOptions;
import org.venule.scenarios.options.ScenarioOptions;
import org.venule.scenarios.realtime.LoopOptions;
import org.venule.scenarios.realtime.Rig;
import org.venule.scenarios.results.ResultFolder;
import org.venule.scenarios.run.Computation;
import org.venule.scenarios.run.RunPlan;
import org.venule.scenarios.settings.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code venule run}. */
@Command(
        name = "run",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Simulates one run of a scenario and writes its results.",
        footer = {
            "",
            "Examples:",
            "  venule run motorway",
            "  venule run omnetpp.ini -c WithBeaconing --seed-set 3 --out results/seed3",
            "  venule run city.sumocfg --sim-time-limit 60s --set '**.txPower=100mW'"
        })
final class RunCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    private CommandSpec spec;

    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    private ComputationOptions computing = new ComputationOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private LoopOptions loop = new LoopOptions();

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Computation computation = loop.isRealTime() ? computing.forRealTime() : computing.computation();
        Scenario loaded = scenario.load(err);
        RunPlan plan = loaded.plan();
        try (Interruption interruption = Interruption.bySignals();
                ResultFolder folder = output.folder(scenario.name());
                Rig rig = Rig.assemble(loop, loaded, computation, folder, err, interruption)) {
            Outcome outcome = rig.connect(new Execution(plan, computation))
                    .writing(output.formats())
                    .recordingReplay(output.recordsReplay())
                    .showing(Progress.on(err))
                    .stoppedBy(interruption)
                    .countingFromLaunch()
                    .into(folder);
            outcome.wholeResult().ifPresent(loaded::review);
            ClosingSummary.print(outcome, spec.commandLine().getOut());
            rig.report(outcome, spec.commandLine().getOut());
            RuntimeException failure = outcome.failure();
            return failure != null ? Failures.report(failure, err) : outcome.complete() ? 0 : Interruption.EXIT_STATUS;
        }
    }
}
