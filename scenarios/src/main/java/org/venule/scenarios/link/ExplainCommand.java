package org.venule.scenarios.link;

import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.options.ScenarioOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code venule explain}. */
@Command(
        name = "explain",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Shows the link budget between two nodes, with the walls and vehicles in the way.",
        footer = {"", "Example:", "  venule explain motorway --sender 'node[0]' --receiver 'node[7]' --time 1.5s"})
public final class ExplainCommand implements Runnable {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    private CommandSpec spec;

    @Option(
            names = "--sender",
            required = true,
            paramLabel = "NODE",
            description = "Such as node[3], rsu[0] or a vehicle's id in SUMO.")
    private String sender = "";

    @Option(names = "--receiver", required = true, paramLabel = "NODE", description = "Likewise.")
    private String receiver = "";

    @Option(names = "--time", paramLabel = "TIME", description = "Such as 1.5s. Default: the first mobility step.")
    private @Nullable String time;

    @Option(names = "--bits", paramLabel = "N", description = "The length of the frame. Default: 2800.")
    private int bits = 2800;

    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Override
    public void run() {
        if (bits < 1) {
            throw new InputException("--bits", bits + " is no length", "Give 1 or more.");
        }
        Moment moment = Moment.of(scenario.load(spec.commandLine().getErr()).plan(), time);
        Moment.Party from = moment.party(sender, "--sender");
        Moment.Party to = moment.party(receiver, "--receiver");
        if (from.equals(to)) {
            throw new InputException("--receiver", receiver + " is the sender", "Name another node.");
        }
        new LinkBudget(moment, from, to, spec.commandLine().getOut()).print(bits);
    }
}
