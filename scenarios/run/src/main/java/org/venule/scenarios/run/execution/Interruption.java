package org.venule.scenarios.run.execution;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop, and keeps the JVM alive until it is closed. The process then exits
 * with the signal's usual status. A command that ignores the request is not waited for, but one that saves results is.
 */
public final class Interruption implements AutoCloseable {
    /** What a command returns after Ctrl-C. The JVM, which is exiting by then, has its own say: 143 after SIGTERM. */
    public static final int EXIT_STATUS = 130;

    private static final long STOPPING_SECONDS = 10;
    private static final String HOOK_NAME = "interruption";

    /** Ctrl-C reaches SUMO too, whose end may be noticed before this JVM's own signal. */
    private static final long SIGNAL_DELAY_MILLIS = 100;

    private final CountDownLatch requested = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::holdExit, HOOK_NAME);
    private final @Nullable Interruption whole;
    private volatile boolean saving;
    private volatile boolean processEnding;
    private volatile boolean ownExit;

    /** One that only {@link #request} sets off. */
    public Interruption() {
        this(null);
    }

    private Interruption(@Nullable Interruption whole) {
        this.whole = whole;
    }

    /** One that the signals of this process set off. */
    public static Interruption bySignals() {
        Interruption interruption = new Interruption();
        try {
            Runtime.getRuntime().addShutdownHook(interruption.hook);
        } catch (IllegalStateException exiting) {
            interruption.request();
        }
        return interruption;
    }

    /** One for a part of the work. This one sets it off too, but a request to it stops only that part. */
    public Interruption part() {
        return new Interruption(this);
    }

    /** Asks for a stop, from any thread. */
    public void request() {
        requested.countDown();
    }

    public boolean isRequested() {
        return requested.getCount() == 0 || (whole != null && whole.isRequested());
    }

    /** Whether a failure that has just happened may be no more than the echo of a signal. */
    public boolean explainsFailure() {
        return !ownExit && (await(requested, SIGNAL_DELAY_MILLIS, TimeUnit.MILLISECONDS) || isRequested());
    }

    /** No signal has set it off, but the run's own call of {@code System.exit}. */
    void noteOwnExit() {
        ownExit = true;
    }

    boolean isProcessEnding() {
        return processEnding || (whole != null && whole.isProcessEnding());
    }

    /** Whether any interruption keeps the JVM from exiting just now. */
    static boolean isProcessHeld() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals(HOOK_NAME));
    }

    /** The request has been heeded, and is worth any wait. */
    void beginSaving() {
        saving = true;
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook is running, and has just been let go.
        }
    }

    private void holdExit() {
        processEnding = true;
        request();
        if (!await(closed, STOPPING_SECONDS, TimeUnit.SECONDS) && saving) {
            await(closed, Long.MAX_VALUE, TimeUnit.SECONDS);
        }
    }

    static boolean await(CountDownLatch latch, long amount, TimeUnit unit) {
        try {
            return latch.await(amount, unit);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
