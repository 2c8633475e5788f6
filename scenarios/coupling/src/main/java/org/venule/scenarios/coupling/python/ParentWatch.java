package org.venule.scenarios.coupling.python;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * Ends this process as a signal would when the program that started it has died, even in the midst of a step. It looks
 * at the ancestors, because a process that has died stays in the system's table until its own parent has noticed.
 */
final class ParentWatch {
    private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private ParentWatch() {}

    /** A program that is no ancestor, as outside a container, is missed only when its socket is next read. */
    static void start(long pid) {
        if (isAncestor(pid)) {
            Thread watch = new Thread(() -> exitAfter(pid), "venule-parent-watch");
            watch.setDaemon(true);
            watch.start();
        }
    }

    private static void exitAfter(long pid) {
        while (isAncestor(pid)) {
            LockSupport.parkNanos(LOOK_NANOS);
        }
        System.exit(1);
    }

    private static boolean isAncestor(long pid) {
        return Stream.iterate(
                        ProcessHandle.current().parent(),
                        Optional::isPresent,
                        each -> each.flatMap(ProcessHandle::parent))
                .anyMatch(each -> each.orElseThrow().pid() == pid);
    }
}
