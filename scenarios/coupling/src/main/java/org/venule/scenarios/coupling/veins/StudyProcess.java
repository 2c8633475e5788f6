package org.venule.scenarios.coupling.veins;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;

/** Runs the user's own command with the plug-in. */
public final class StudyProcess {
    private static final long WATCH_MILLIS = 200;
    private static final FileAttribute<?> PRIVATE =
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));

    private StudyProcess() {}

    /**
     * Returns the command's exit status.
     *
     * @param radioCommand starts Venule for one run. It gets the options {@code --parent} and {@code --token}: the id
     *     of this process, and a file in which to {@link #register}.
     */
    public static int run(List<String> command, Path plugin, List<String> radioCommand, PrintWriter err) {
        List<String> words = new ArrayList<>(command);
        words.addAll(List.of("-l", plugin.toString()));
        Path token = token();
        List<String> radios = new ArrayList<>(radioCommand);
        radios.addAll(List.of("--parent=" + ProcessHandle.current().pid(), "--token=" + token));
        ProcessBuilder study = new ProcessBuilder(words).inheritIO();
        study.environment().put("VENULE_RADIO_COMMAND", forShell(radios));
        try {
            int status = SupervisedProcess.run(study, () -> withOmnetpp(radiosIn(token)));
            if (status == 0 && token.toFile().length() == 0) {
                err.println("venule: warning: no run has used Venule. If the command has simulated, it was plain Veins."
                        + "\n  A script must pass its arguments on to OMNeT++, as with \"$@\".");
            }
            return status;
        } catch (IOException e) {
            throw new InputException(
                    command.get(0),
                    "this command cannot be started",
                    "After --, write the command that runs the study without Venule, such as ./run -u Cmdenv.");
        } finally {
            token.toFile().delete();
        }
    }

    /** Tells the process that made the file that this one computes a run's radios. */
    public static void register(Path token) throws IOException {
        try {
            Files.writeString(token, ProcessHandle.current().pid() + "\n", StandardOpenOption.APPEND);
        } catch (NoSuchFileException e) {
            // That process has ended, which onEndOf reports.
        }
    }

    private static List<ProcessHandle> radiosIn(Path token) {
        try {
            return Files.readAllLines(token).stream()
                    .flatMap(id -> ProcessHandle.of(Long.parseLong(id)).stream())
                    .filter(SupervisedProcess::isNeededByOmnetpp)
                    .toList();
        } catch (IOException deleted) {
            return List.of();
        }
    }

    /** Once a script has died of Ctrl-C, its OMNeT++ can be found only as the parent of its radios. */
    private static List<ProcessHandle> withOmnetpp(List<ProcessHandle> radios) {
        return radios.stream()
                .flatMap(each ->
                        Stream.concat(Stream.of(each), each.parent().filter(StudyProcess::isYoungerThanThis).stream()))
                .toList();
    }

    /** The parent of radios whose OMNeT++ has died is an older process, which has adopted them. */
    private static boolean isYoungerThanThis(ProcessHandle process) {
        Instant own = ProcessHandle.current().info().startInstant().orElse(Instant.MAX);
        return process.info().startInstant().filter(own::isBefore).isPresent();
    }

    private static Path token() {
        try {
            // createTempFile would load the JDK's security providers for its random name.
            String name = "venule-veins-" + ProcessHandle.current().pid() + "-" + System.nanoTime();
            Path token = Files.createFile(Path.of(System.getProperty("java.io.tmpdir"), name), PRIVATE);
            token.toFile().deleteOnExit();
            return token;
        } catch (IOException e) {
            throw new RunException("no temporary file can be made: " + e, e);
        }
    }

    /** Runs an action on another thread, soon after the process of that id has ended. */
    public static void onEndOf(long pid, Runnable action) {
        Optional<ProcessHandle> process = ProcessHandle.of(pid);
        Runnable watch = () -> {
            while (process.filter(SupervisedProcess::isRunning).isPresent()) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WATCH_MILLIS));
            }
            action.run();
        };
        Thread thread = new Thread(watch, "parent-watch");
        thread.setDaemon(true);
        thread.start();
    }

    /** One line from which a POSIX shell gets these words back. */
    static String forShell(List<String> words) {
        return words.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
