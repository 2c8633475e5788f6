package org.venule.scenarios.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.venule.scenarios.cli.options.ComputationOptions;
import org.venule.scenarios.cli.options.CouplingOptions;
import org.venule.scenarios.cli.options.FolderOptions;
import org.venule.scenarios.cli.options.LiveOptions;
import org.venule.scenarios.cli.options.ScenarioOptions;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.coupling.realtime.Coupling;
import org.venule.scenarios.coupling.realtime.CouplingSettings;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.execution.Attachment;
import org.venule.scenarios.run.execution.ClosingSummary;
import org.venule.scenarios.run.execution.Execution;
import org.venule.scenarios.run.execution.ExecutionResult;
import org.venule.scenarios.run.execution.Interruption;
import org.venule.scenarios.run.execution.LogPrinter;
import org.venule.scenarios.run.execution.Progress;
import org.venule.scenarios.run.execution.SampleWarmUp;
import org.venule.scenarios.run.results.ResultFolder;
import org.venule.scenarios.run.results.ResultFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code venule run}. */
@Command(
        name = "run",
        description = "Simulates one run of a scenario and writes its results.",
        footer = {
            "",
            "Examples:",
            "  venule run motorway",
            "  venule run omnetpp.ini -c WithBeaconing --seed-set 3 --out results/seed3",
            "  venule run city.sumocfg --sim-time-limit 60s --set '**.txPower=100mW'"
        })
final class RunCommand extends Subcommand implements Callable<Integer> {

    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    private ComputationOptions computing = new ComputationOptions();

    @Mixin
    private FolderOptions output = new FolderOptions();

    @Option(
            names = "--format",
            split = ",",
            paramLabel = "FORMAT",
            description = "Of scalars and vectors: omnetpp, csv, or both (the default).")
    private List<ResultFormat> formats = List.of(ResultFormat.values());

    @Option(names = "--no-replay", description = "Leave out replay.json, which venule report draws its map from.")
    private boolean noReplay;

    @Option(
            names = "--log",
            paramLabel = "NODE",
            description = "Print the log of these nodes' applications, such as 'node[3]' or 'rsu[*]'. May be repeated.")
    private List<String> logged = new ArrayList<>();

    @Mixin
    private CouplingOptions coupled = new CouplingOptions();

    @Mixin
    private LiveOptions live = new LiveOptions();

    @Override
    public Integer call() {
        CouplingSettings settings = coupled.settings();
        Computation computation = settings.isRealTime() ? computing.forRealTime() : computing.computation();
        try (SampleWarmUp warmUp = SampleWarmUp.start(computation, !noReplay)) {
            Scenario loaded = scenario.load(err());
            return execute(loaded, Execution.of(loaded, computation).observedBy(warmUp), settings);
        }
    }

    @SuppressWarnings("try")
    private int execute(Scenario loaded, Execution execution, CouplingSettings settings) {
        LogPrinter logs = new LogPrinter(logged, out());
        if (!logged.isEmpty()) {
            execution.observedBy(logs);
        }
        try (Interruption interruption = Interruption.bySignals();
                ResultFolder folder = output.folder(scenario.name());
                Coupling coupling = new Coupling(settings, loaded, execution, folder, interruption, err());
                Attachment page = live.attachTo(execution, interruption, err())) {
            ExecutionResult outcome = execution
                    .writing(Set.copyOf(formats))
                    .recordingReplay(!noReplay)
                    .showing(Progress.on(err()))
                    .stoppedBy(interruption)
                    .countingFromLaunch()
                    .into(folder);
            logs.warnOfUnmatched(err());
            ClosingSummary.print(outcome, out());
            coupling.report(outcome, out());
            return Failures.statusOf(outcome, err());
        }
    }
}
