package org.venule.scenarios.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.cli.options.ConfigOptions;
import org.venule.scenarios.cli.options.ScenarioOptions;
import org.venule.scenarios.config.settings.Scenario;
import org.venule.scenarios.coupling.devices.InputRecorder;
import org.venule.scenarios.coupling.devices.InputReplay;
import org.venule.scenarios.run.execution.FullSpeed;
import org.venule.scenarios.tools.link.BudgetRequest;
import org.venule.scenarios.tools.link.FrameInquiry;
import org.venule.scenarios.tools.link.RepeatedRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code venule explain}. */
@Command(
        name = "explain",
        description = {
            "Tells why a frame was lost, or shows the link budget between two nodes.",
            "If SCENARIO is the folder of a run, that run is repeated to find the fate of one frame."
        },
        footer = {
            "",
            "Examples:",
            "  venule explain results/motorway-1 --receiver 'node[7]' --time 1.5s",
            "  venule explain motorway --sender 'node[0]' --receiver 'node[7]' --time 1.5s"
        })
final class ExplainCommand extends Subcommand implements Runnable {
    private static final int USUAL_BITS = 2800;

    @Option(
            names = "--sender",
            paramLabel = "NODE",
            description = "Such as node[3], rsu[0] or a vehicle's id in SUMO. Optional for a run.")
    private @Nullable String sender;

    @Option(names = "--receiver", required = true, paramLabel = "NODE", description = "Likewise, but needed.")
    private String receiver = "";

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "Such as 1.5s. Default for a budget: the first mobility step.")
    private @Nullable String time;

    @Option(names = "--bits", paramLabel = "N", description = "The length of a budget's frame. Default: 2800.")
    private @Nullable Integer bits;

    @Option(names = "--nic", paramLabel = "TYPE", description = "Which radio, if the nodes have several.")
    private @Nullable String nic;

    @Option(
            names = "--quick",
            description = "Repeat a run only up to the frame, and so leave its fingerprint unchecked.")
    private boolean quick;

    @Option(names = "--replay", paramLabel = "FILE", description = "A run's device input. Default: that in its folder.")
    private @Nullable Path replay;

    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Override
    public void run() {
        if (RepeatedRun.isFolder(scenario.given())) {
            explainFrame(Path.of(scenario.given()));
            return;
        }
        if (sender == null || quick || replay != null) {
            throw new InputException(
                    scenario.given(),
                    "this is no folder of a run, so there is only a link budget to show",
                    "Name the --out folder of a run. Or give --sender, and neither --quick nor --replay.");
        } else if (bits != null && bits < 1) {
            throw new InputException("--bits", bits + " is no length", "Give 1 or more.");
        }
        new BudgetRequest(scenario.load(err()).plan(), time, sender, receiver, out())
                .print(Objects.requireNonNullElse(bits, USUAL_BITS), nic);
    }

    private void explainFrame(Path folder) {
        if (time == null) {
            throw new InputException("--time", "it is needed to find a frame of a run", "Add --time, such as 1.5s.");
        } else if (bits != null || scenario.choosesRun()) {
            throw new InputException(
                    folder.toString(), "the run has fixed its frames", "Leave out --bits, -c, -r and --seed-set.");
        }
        RepeatedRun run = new RepeatedRun(folder);
        ConfigOptions more = scenario.config();
        Scenario loaded = Scenario.load(run.request(more.sets(), more.classpath(), more.simTimeLimit()));
        FrameInquiry inquiry = new FrameInquiry(loaded.plan(), time, receiver, sender, nic);
        Path input = replay != null ? replay : folder.resolve(InputRecorder.FILE_NAME);
        String assurance;
        if (replay != null || Files.exists(input)) {
            try (InputReplay devices = new InputReplay(input)) {
                assurance = run.repeat(inquiry, devices, List.of(devices.observer()), quick);
            }
        } else {
            assurance = run.repeat(inquiry, new FullSpeed(), List.of(), quick);
        }
        inquiry.print(out());
        out().println();
        out().println(assurance);
    }
}
