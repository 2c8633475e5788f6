package org.venule.scenarios.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.scenarios.config.plugins.UserFrames;
import org.venule.scenarios.language.text.Spelling;
import org.venule.scenarios.run.execution.ExecutionResult;
import org.venule.scenarios.run.execution.Interruption;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user what went wrong, and chooses the exit status. Only a fault of Venule's own gets a stack trace. */
final class Failures {
    private static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    private static final int MOST_FRAMES = 12;
    private static final int MOST_CAUSES = 8;
    private static final long MEGABYTE = 1 << 20;
    private static final long LEAST_ADVICE_MEGABYTES = 512;

    private Failures() {}

    static int reportUsage(ParameterException failure, PrintWriter err) {
        err.println("venule: " + failure.getMessage());
        String command = failure.getCommandLine().getCommandSpec().qualifiedName();
        Set<String> commands = failure.getCommandLine().getSubcommands().keySet();
        if (failure instanceof UnmatchedArgumentException typed && !typed.isUnknownOption() && !commands.isEmpty()) {
            Spelling.near(typed.getUnmatched().get(0), commands)
                    .ifPresent(nearest -> err.println("  Did you mean " + command + " " + nearest + "?"));
        } else {
            UnmatchedArgumentException.printSuggestions(failure, err);
        }
        err.println("  See " + command + " --help.");
        return BAD_INPUT;
    }

    static int statusOf(ExecutionResult run, PrintWriter err) {
        RuntimeException failure = run.failure();
        return failure != null ? report(failure, err) : run.complete() ? 0 : Interruption.EXIT_STATUS;
    }

    static int report(Throwable failure, PrintWriter err) {
        List<Throwable> chain = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .toList();
        if (chain.stream().anyMatch(Failures::isFullHeap)) {
            err.println(heapAdvice(Runtime.getRuntime().maxMemory()));
        } else if (failure instanceof InputException) {
            err.println("venule: " + failure.getMessage());
            return BAD_INPUT;
        } else if (failure instanceof RunException) {
            err.println("venule: " + failure.getMessage());
            chain.stream().skip(1).forEach(cause -> printUsersFrames(cause, cause != failure.getCause(), err));
        } else {
            err.println("venule: an unexpected failure. Please report it with the command and these lines:");
            failure.printStackTrace(err);
        }
        return FAILED;
    }

    /** Running out of threads or of native memory is an {@link OutOfMemoryError} too, which no heap mends. */
    private static boolean isFullHeap(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        return failure instanceof OutOfMemoryError && (message.contains("heap") || message.contains("GC overhead"));
    }

    private static String heapAdvice(long heapBytes) {
        long megabytes = heapBytes / MEGABYTE;
        long advice = Math.max(LEAST_ADVICE_MEGABYTES, Long.highestOneBit(2 * megabytes - 1) * 2);
        return "venule: the scenario does not fit into a heap of " + megabytes
                + " MB\n  Give it more, as in: VENULE_HEAP=" + (advice < 1024 ? advice + "m" : advice / 1024 + "g")
                + " venule ...";
    }

    private static void printUsersFrames(Throwable cause, boolean withMessage, PrintWriter err) {
        List<StackTraceElement> frames = UserFrames.in(cause.getStackTrace());
        if (withMessage && !frames.isEmpty()) {
            err.println("  caused by " + cause);
        }
        frames.stream().limit(MOST_FRAMES).forEach(frame -> err.println("    at " + UserFrames.describe(frame)));
    }
}
