package org.venule.scenarios.coupling.veins;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.run.execution.Interruption;

/**
 * A command that this JVM ends before it ends itself. Each process is asked once, because OMNeT++ does not survive a
 * second signal while it writes its results.
 */
final class SupervisedProcess {
    /** What OMNeT++ gets to finish its modules and write their results. */
    private static final long GRACE_SECONDS = 60;

    private static final long POLL_MILLIS = 5;

    private final Process witness;
    private final Supplier<List<ProcessHandle>> helpers;
    private @Nullable Process process;

    private SupervisedProcess(Process witness, Supplier<List<ProcessHandle>> helpers) {
        this.witness = witness;
        this.helpers = helpers;
    }

    /**
     * Returns the command's exit status.
     *
     * @param helpers processes that may outlive the command to save their results, and are waited for too
     */
    static int run(ProcessBuilder command, Supplier<List<ProcessHandle>> helpers) throws IOException {
        SupervisedProcess supervised = new SupervisedProcess(new ProcessBuilder("cat").start(), helpers);
        Thread hook = new Thread(supervised::end, "end-of-study");
        try {
            int status = supervised.start(command, hook).onExit().join().exitValue();
            awaitEnd(helpers.get());
            Runtime.getRuntime().removeShutdownHook(hook);
            return status;
        } catch (IllegalStateException exiting) {
            return Interruption.EXIT_STATUS;
        } finally {
            supervised.witness.destroy();
        }
    }

    private synchronized Process start(ProcessBuilder command, Thread hook) throws IOException {
        Runtime.getRuntime().addShutdownHook(hook);
        process = command.start();
        return process;
    }

    /**
     * A script would die and leave OMNeT++ running, so its descendants are asked too, but for those that OMNeT++ needs
     * until it has finished.
     */
    private synchronized void end() {
        if (process == null) {
            return;
        }
        List<ProcessHandle> awaited = new ArrayList<>(helpers.get());
        List<ProcessHandle> own = new ArrayList<>(process.descendants().toList());
        own.add(process.toHandle());
        awaited.addAll(own);
        if (!hasSignalReachedGroup() || !awaitEnd(awaited)) {
            own.stream().filter(each -> !isNeededByOmnetpp(each)).forEach(ProcessHandle::destroy);
            awaitEnd(awaited);
        }
        own.forEach(ProcessHandle::destroyForcibly);
    }

    /** Ctrl-C goes to the whole process group, and so does {@code timeout}'s signal. Then the witness cannot echo. */
    private boolean hasSignalReachedGroup() {
        try {
            witness.getOutputStream().write(0);
            witness.getOutputStream().flush();
            return witness.getInputStream().read() < 0;
        } catch (IOException dead) {
            return true;
        }
    }

    /** Returns whether all have ended in the time that they get. */
    private static boolean awaitEnd(List<ProcessHandle> processes) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(GRACE_SECONDS);
        for (ProcessHandle each : processes) {
            while (isRunning(each)) {
                if (System.nanoTime() > deadline) {
                    return false;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            }
        }
        return true;
    }

    /** One that has ended, and that nobody has reaped yet, is still alive but has no command. */
    static boolean isRunning(ProcessHandle process) {
        return process.info().command().isPresent();
    }

    static boolean isNeededByOmnetpp(ProcessHandle process) {
        return process.info().command().orElse("").matches(".*/(java|sumo[^/]*)");
    }
}
