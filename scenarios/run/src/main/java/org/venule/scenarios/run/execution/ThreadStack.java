package org.venule.scenarios.run.execution;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.venule.core.node.RunningCalls;
import org.venule.core.units.Time;
import org.venule.scenarios.config.plugins.UserFrames;

/** Where a thread is at one moment. */
final class ThreadStack {
    private static final String VENULE = "org.venule.";

    final Thread thread;
    private final StackTraceElement[] frames;

    ThreadStack(Thread thread) {
        this(thread, thread.getStackTrace());
    }

    private ThreadStack(Thread thread, StackTraceElement[] frames) {
        this.thread = thread;
        this.frames = frames;
    }

    /** The threads of this process in which a user's class has called {@code System.exit}. They never return. */
    static List<ThreadStack> exitCallers() {
        return Thread.getAllStackTraces().entrySet().stream()
                .map(each -> new ThreadStack(each.getKey(), each.getValue()))
                .filter(stack -> stack.isExiting() && stack.isInUsersCode())
                .toList();
    }

    boolean isInUsersCode() {
        return !UserFrames.in(frames).isEmpty();
    }

    /** Whether {@link RunningCalls#reserveFor} has put it to sleep. */
    boolean isPutToSleep() {
        return hasFrameOf(RunningCalls.class.getName()) && thread.getState() == Thread.State.WAITING;
    }

    boolean waitsForTraffic() {
        return hasFrameOf(VENULE + "mobility.")
                && (frames[0].isNativeMethod() || thread.getState() != Thread.State.RUNNABLE);
    }

    /**
     * Names the user's code that it is in, as in "the application Slow of node[3] at 5 s, in Slow.start(Slow.java:9)".
     * A program that runs Venule has its classes beside Venule's, so they are known by the calls too.
     */
    Optional<String> describe(List<RunningCalls.Call> calls) {
        List<StackTraceElement> own = UserFrames.in(frames);
        for (StackTraceElement frame : frames) {
            for (RunningCalls.Call call : calls) {
                String name = call.type().getName();
                if (!name.startsWith(VENULE) && (frame.getClassName() + "$").startsWith(name + "$")) {
                    return Optional.of(describe(call, own.isEmpty() ? frame : own.get(0)));
                }
            }
        }
        boolean isInCall = !calls.isEmpty() && hasFrameOf(RunningCalls.class.getPackageName());
        return own.stream()
                .findFirst()
                .map(frame -> isInCall ? describe(calls.get(0), frame) : "your class in " + UserFrames.describe(frame));
    }

    private static String describe(RunningCalls.Call call, StackTraceElement frame) {
        return call.owner() + " at " + Time.format(call.time()) + " s, in " + UserFrames.describe(frame);
    }

    /** The message for one of the {@link #exitCallers}. */
    String exitMessage(List<RunningCalls.Call> calls) {
        return "System.exit was called by " + describe(calls).orElseThrow()
                + "\n  To end a run, call node.endRun(). To let it fail, throw an exception.";
    }

    private boolean isExiting() {
        return Arrays.stream(frames)
                .anyMatch(frame -> frame.getClassName().equals("java.lang.Runtime")
                        && frame.getMethodName().equals("exit"));
    }

    private boolean hasFrameOf(String prefix) {
        return Arrays.stream(frames).anyMatch(frame -> frame.getClassName().startsWith(prefix));
    }
}
