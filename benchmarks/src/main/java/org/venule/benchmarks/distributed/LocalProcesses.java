package org.venule.benchmarks.distributed;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.scenarios.tools.study.JavaCommand;

/** The processes of one run on this machine. Their output is passed on, and none of them outlives the launch. */
final class LocalProcesses implements AutoCloseable {
    /** After one process has failed, the others have this long to end by themselves. */
    private static final long GRACE_SECONDS = 5;

    private final PrintWriter out;
    private final PrintWriter err;
    private final Map<Process, String> names = new ConcurrentHashMap<>();
    private final BlockingQueue<Process> ended = new LinkedBlockingQueue<>();
    private final List<Thread> relays = new ArrayList<>();
    private final Set<String> complaints = ConcurrentHashMap.newKeySet();
    private final Thread onExit = new Thread(this::cleanUp);
    private volatile @Nullable Path directory;

    LocalProcesses(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** The command that runs {@code main} in a JVM like this one. */
    static List<String> java(Class<?> main) {
        List<String> command = JavaCommand.of(main, List.of("--enable-native-access=ALL-UNNAMED"));
        // A young generation that keeps growing touches new pages, and each fault holds up all processes.
        command.add(1, "-Xmn64m");
        // Each process has one core, and a parallel collector would take those of the others.
        Collections.replaceAll(command, "-XX:+UseParallelGC", "-XX:+UseSerialGC");
        return command;
    }

    /**
     * In a launched process: ends it if the launch is killed, which closes its standard input. The other processes then
     * end as after any death.
     */
    static void followLauncher() {
        Thread watch = new Thread(() -> {
            try {
                System.in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException closed) {
                System.err.println("venule: the command that started this process is gone: " + closed.getMessage());
            }
            Runtime.getRuntime().halt(1);
        });
        watch.setDaemon(true);
        watch.start();
    }

    /** Makes a directory of the user's own in {@code parent}, which is deleted with the launch. */
    Path makeDirectory(Path parent) {
        try {
            Path made = Files.createTempDirectory(parent, "venule-distributed-");
            directory = made;
            return made;
        } catch (IOException failure) {
            throw new InputException(
                    "--directory", "nothing can be written in " + parent, "Name a directory that exists and is yours.");
        }
    }

    void start(String name, List<String> command) throws IOException {
        Process process = new ProcessBuilder(command).start();
        names.put(process, name);
        relay(process.inputReader(), out::println);
        relay(process.errorReader(), line -> {
            // Every process tells of a failure, mostly in the same words.
            if (complaints.add(line)) {
                err.println(line);
            }
        });
        process.onExit().thenAccept(ended::add);
    }

    private void relay(BufferedReader lines, Consumer<String> sink) {
        Thread relay = new Thread(() -> {
            try (lines) {
                lines.lines().forEach(sink);
            } catch (IOException | UncheckedIOException broken) {
                err.println("venule: some output of a process is lost: " + broken.getMessage());
            }
        });
        relay.setDaemon(true);
        relay.start();
        relays.add(relay);
    }

    /** Waits for all processes, or fails soon after the first that does. */
    void await() throws InterruptedException {
        for (int running = names.size(); running > 0; running--) {
            Process process = ended.take();
            if (process.exitValue() != 0) {
                awaitOutput();
                throw new RunException(names.get(process) + " has ended with status " + process.exitValue());
            }
        }
        awaitOutput();
    }

    private void awaitOutput() throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(GRACE_SECONDS);
        for (Thread relay : relays) {
            TimeUnit.NANOSECONDS.timedJoin(relay, deadline - System.nanoTime());
        }
    }

    private synchronized void cleanUp() {
        // Asked first, so that mpirun can end its processes and remove its files.
        names.keySet().forEach(process -> process.toHandle().destroy());
        for (Process process : names.keySet()) {
            process.onExit()
                    .completeOnTimeout(process, GRACE_SECONDS, TimeUnit.SECONDS)
                    .join();
            process.toHandle().destroyForcibly();
        }
        Path made = directory;
        if (made != null) {
            directory = null;
            try (Stream<Path> files = Files.list(made)) {
                for (Path file : files.toList()) {
                    Files.deleteIfExists(file);
                }
                Files.delete(made);
            } catch (IOException failure) {
                err.println("venule: " + made + " could not be deleted: " + failure);
            }
        }
    }

    @Override
    public void close() {
        cleanUp();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            err.println("venule: interrupted");
        }
    }
}
