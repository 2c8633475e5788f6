package org.venule.scenarios.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import org.venule.scenarios.run.execution.ExitGuard;
import picocli.CommandLine;

/** Starts the command line. */
public final class Main {
    /** Reading a command's annotations takes time, so only the command that was named is made. */
    private static final List<Class<?>> BUILT_IN = List.of(
            RunCommand.class,
            VeinsCommand.class,
            VeinsRadiosCommand.class,
            PythonCommand.class,
            StudyCommand.class,
            CompareCommand.class,
            ReportCommand.class,
            ExplainCommand.class,
            CoverageCommand.class,
            NewCommand.class,
            CheckCommand.class,
            RecordCommand.class,
            CapacityCommand.class,
            ListCommand.class,
            CompletionCommand.class);

    private Main() {}

    public static void main(String[] arguments) {
        PrintWriter err = new PrintWriter(System.err, true);
        ExitGuard guard = ExitGuard.install(err);
        guard.exit(execute(new PrintWriter(System.out, true), err, arguments));
    }

    /** Runs a command, and returns its exit status: 0 when done, 2 for bad input, 1 for a failure during the run. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            Optional<QuickCommand> quick = QuickCommand.parse(List.of(arguments));
            return quick.isPresent() ? quick.get().execute(out, err) : parseAndExecute(out, err, arguments);
        } catch (IOException | RuntimeException | Error failure) {
            return Failures.report(failure, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int parseAndExecute(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine venule = commandLine(arguments.length == 0 ? "" : arguments[0]);
        return venule.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, given) -> Failures.reportUsage(failure, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, err))
                .execute(OppRunArguments.rewrite(venule, arguments));
    }

    /** The command line with just the subcommand of this name, or with all if there is none. */
    static CommandLine commandLine(String name) {
        CommandLine venule = new CommandLine(new VenuleCommand());
        for (Class<?> command : BUILT_IN) {
            if (command.getSimpleName()
                    .replace("Command", "")
                    .toLowerCase(Locale.ROOT)
                    .equals(name)) {
                return venule.addSubcommand(command);
            }
        }
        BUILT_IN.forEach(venule::addSubcommand);
        ServiceLoader.load(CommandProvider.class).forEach(venule::addSubcommand);
        return venule;
    }
}
