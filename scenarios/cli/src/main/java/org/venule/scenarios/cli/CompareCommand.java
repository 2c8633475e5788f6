package org.venule.scenarios.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.cli.options.FolderOptions;
import org.venule.scenarios.cli.options.ScenarioOptions;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.execution.Interruption;
import org.venule.scenarios.run.results.ResultFolder;
import org.venule.scenarios.tools.comparison.StrategyComparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code venule compare}. */
@Command(
        name = "compare",
        description = "Measures which strategy, kernel and thread count is fastest on a scenario.",
        footer = {
            "",
            "Examples:",
            "  venule compare motorway --sim-time-limit 4s",
            "  venule compare omnetpp.ini -c City --strategies auto,chunked:32 --threads 2,4,8"
        })
final class CompareCommand extends Subcommand implements Callable<Integer> {
    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Option(
            names = "--strategies",
            split = ",",
            paramLabel = "NAME",
            description = "Default: separate, chunked:4, :16 and :64, hybrid:16, auto; sync under parallel kernels.")
    private List<String> strategies = new ArrayList<>();

    @Option(
            names = "--kernels",
            split = ",",
            paramLabel = "NAME",
            description = "Default: all three, or only sequential if --strategies is given.")
    private List<String> kernels = new ArrayList<>();

    @Option(names = "--threads", split = ",", paramLabel = "N", description = "Default: one for each core.")
    private List<Integer> threads = new ArrayList<>();

    @Option(
            names = "--early-start",
            arity = "1",
            split = ",",
            paramLabel = "true|false",
            description = "Whether attenuation starts early, where it can. Default: both.")
    private List<Boolean> earlyStarts = List.of(true, false);

    @Option(names = "--repeats", paramLabel = "N", description = "The rounds that count. Default: 5.")
    private int repeats = 5;

    @Option(names = "--warm-up", paramLabel = "N", description = "The rounds before those. Default: 1.")
    private int warmUp = 1;

    @Mixin
    private FolderOptions output = new FolderOptions();

    @Override
    public Integer call() {
        if (repeats < 1 || warmUp < 0) {
            throw new InputException(
                    "--repeats " + repeats + " --warm-up " + warmUp,
                    "these rounds are not possible",
                    "Give at least 1 repeat, and 0 or more rounds to warm up.");
        }
        List<Computation> candidates = StrategyComparison.candidates(strategies, kernels, threads, earlyStarts);
        RunPlan plan = scenario.load(err()).plan();
        try (Interruption interruption = Interruption.bySignals();
                ResultFolder folder = output.folder(scenario.name() + "-comparison")) {
            StrategyComparison comparison = new StrategyComparison(plan, candidates, folder, err());
            return comparison.runAndPrint(warmUp, repeats, interruption, out()) ? 0 : Interruption.EXIT_STATUS;
        }
    }
}
