package org.venule.scenarios.run.execution;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Keeps a user's {@code System.exit} from passing for a command's success: the process ends with status 1 and a
 * message. Nothing can stop an exit that has begun, but a shutdown hook can delay it and choose another status.
 */
public final class ExitGuard {
    private static final int FAILED = 1;

    private final Thread command = Thread.currentThread();
    private final CountDownLatch ended = new CountDownLatch(1);
    private final PrintWriter err;

    private ExitGuard(PrintWriter err) {
        this.err = err;
    }

    /** For the main thread of a process that makes one command. */
    public static ExitGuard install(PrintWriter err) {
        ExitGuard guard = new ExitGuard(err);
        Runtime.getRuntime().addShutdownHook(new Thread(guard::correctStatus, "exit-guard"));
        return guard;
    }

    /** The command has said all that it has to say. */
    public void exit(int status) {
        ended.countDown();
        System.exit(status);
    }

    private void correctStatus() {
        List<ThreadStack> callers = ended.getCount() == 0 ? List.of() : ThreadStack.exitCallers();
        if (!callers.isEmpty()) {
            if (callers.stream().anyMatch(caller -> caller.thread.equals(command)) || !awaitCommand()) {
                err.println("venule: " + callers.get(0).exitMessage(List.of()));
            }
            Runtime.getRuntime().halt(FAILED);
        }
    }

    /** A run saves its results and tells of the exit itself, while its {@link Interruption} holds the process. */
    private boolean awaitCommand() {
        boolean isHeld = true;
        while (isHeld && ended.getCount() > 0) {
            isHeld = Interruption.isProcessHeld();
            Interruption.await(ended, 1, TimeUnit.SECONDS);
            isHeld |= Interruption.isProcessHeld();
        }
        return ended.getCount() == 0;
    }
}
