package org.venule.scenarios.tools.study;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.venule.core.failure.RunException;

/** The study's end of a {@link Worker}. Any number of threads may have it make runs at once. */
final class WorkerProcess implements AutoCloseable {
    private static final int MOST_LAST_LINES = 40;
    private static final long EXIT_SECONDS = 600;

    private final Process process;
    private final PrintWriter requests;
    private final Set<Integer> ended = new HashSet<>();
    private final Queue<String> lastLines = new ArrayDeque<>();
    private boolean exited;

    /** @param memoryPercent of the machine's or the Slurm job's, for its heap, unless the user has chosen a size */
    WorkerProcess(StudyFolder folder, double memoryPercent) {
        List<String> options = new ArrayList<>(SlurmMemory.jvmOptions(System.getenv()));
        options.addAll(List.of("-XX:+ExitOnOutOfMemoryError", "-XX:MaxRAMPercentage=" + memoryPercent));
        try {
            process = new ProcessBuilder(JavaCommand.of(Worker.class, options, folder.path()))
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            throw new RunException("no process could be started for the runs: " + e.getMessage());
        }
        requests = new PrintWriter(process.getOutputStream(), true, StandardCharsets.UTF_8);
        Thread listener = new Thread(this::listen, "worker-" + process.pid());
        listener.setDaemon(true);
        listener.start();
    }

    /** Waits for the run to end, well or badly. False if the process has died first. */
    synchronized boolean make(int run) throws InterruptedException {
        requests.println(run);
        while (!exited && !ended.contains(run)) {
            wait();
        }
        return ended.remove(run);
    }

    synchronized boolean hasExited() {
        return exited;
    }

    /** Why it has died, for a run's log. */
    synchronized String causeOfExit() throws InterruptedException {
        String output = String.join("\n", lastLines);
        return output.contains("Java heap space")
                ? "the run does not fit into the heap\n  Give it more, as in: VENULE_HEAP=8g venule ..."
                : ("its process ended with exit status " + process.waitFor() + "\n" + output).strip();
    }

    /** The runs in hand get the time to save what they have. The worker itself gives up one that hangs. */
    @Override
    public void close() {
        requests.close();
        process.onExit()
                .completeOnTimeout(process, EXIT_SECONDS, TimeUnit.SECONDS)
                .join()
                .destroyForcibly()
                .onExit()
                .join();
    }

    private void listen() {
        try (BufferedReader answers = process.inputReader()) {
            for (String line = answers.readLine(); line != null; line = answers.readLine()) {
                takeLine(line);
            }
        } catch (IOException e) {
            process.destroyForcibly();
        }
        synchronized (this) {
            exited = true;
            notifyAll();
        }
    }

    private synchronized void takeLine(String line) {
        int answer = line.indexOf(Worker.ENDED);
        if (answer >= 0) {
            ended.add(Integer.parseInt(line.substring(answer + Worker.ENDED.length())));
            notifyAll();
        } else if (lastLines.add(line) && lastLines.size() > MOST_LAST_LINES) {
            lastLines.remove();
        }
    }
}
