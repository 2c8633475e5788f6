package org.venule.scenarios.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.ByteChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.scenarios.cli.options.LiveOptions;
import org.venule.scenarios.cli.options.RadioOptions;
import org.venule.scenarios.coupling.veins.StudyProcess;
import org.venule.scenarios.coupling.veins.radios.RadioService;
import org.venule.scenarios.run.execution.Interruption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the Veins plug-in starts for each run, with a socket for its standard input. It is not for users. */
@Command(name = VeinsRadiosCommand.NAME, hidden = true)
final class VeinsRadiosCommand extends Subcommand implements Callable<Integer>, QuickCommand {
    static final String NAME = "veinsradios";

    @Mixin
    private RadioOptions radios = new RadioOptions();

    @Mixin
    private LiveOptions live = new LiveOptions();

    @Option(names = "--parent", description = "The process of venule veins, with which this one ends.")
    private @Nullable Long parent;

    @Option(names = "--token", description = "A file in which to register with that process.")
    private @Nullable Path token;

    @Override
    public boolean take(String option, String value) {
        if (option.equals("--parent")) {
            parent = Long.valueOf(value);
        } else if (option.equals("--token")) {
            token = Path.of(value);
        } else {
            return radios.take(option, value);
        }
        return true;
    }

    @Override
    public boolean takeOperands(List<String> words) {
        return words.isEmpty();
    }

    @Override
    public Integer call() throws IOException {
        return execute(out(), err());
    }

    @Override
    public int execute(PrintWriter out, PrintWriter err) throws IOException {
        if (!(System.inheritedChannel() instanceof ByteChannel plugin)) {
            throw new InputException(NAME, "only the plug-in can start this command", "Use venule veins.");
        }
        return serve(plugin, out, err);
    }

    int serve(ByteChannel plugin, PrintWriter out, PrintWriter err) throws IOException {
        if (token != null) {
            StudyProcess.register(token);
        }
        try (Interruption interruption = Interruption.bySignals()) {
            if (parent != null) {
                StudyProcess.onEndOf(parent, interruption::request);
            }
            return new RadioService(
                            radios.computation(),
                            radios.sets(),
                            execution -> live.attachTo(execution, interruption, err),
                            err)
                    .serve(plugin, interruption, out)
                    .map(result -> Failures.statusOf(result, err))
                    .orElse(Failures.BAD_INPUT);
        }
    }
}
