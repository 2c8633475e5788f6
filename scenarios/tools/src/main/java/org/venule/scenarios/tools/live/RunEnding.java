package org.venule.scenarios.tools.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.venule.core.failure.InputException;
import org.venule.core.failure.RunException;
import org.venule.scenarios.run.assembly.RunResult;
import org.venule.scenarios.run.execution.Execution;
import org.venule.scenarios.run.execution.ExecutionResult;
import org.venule.scenarios.run.results.JsonObject;
import org.venule.scenarios.tools.report.Report;

/** Tells the open pages how the run has ended, and hands them its report before the server closes. */
final class RunEnding {
    /** An open page asks more often than this. */
    private static final long OPEN_NANOS = Throttle.LEASE_NANOS;

    private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
    private static final int MOST_PAGES = 64;

    /** When each page has last asked. */
    private final Map<String, Long> pages = new ConcurrentHashMap<>();

    private volatile @Nullable JsonObject message;
    private @Nullable ExecutionResult outcome;
    private String stoppedBy = "a failure that has left no results. The terminal names it.";

    RunEnding(Execution execution) {
        execution
                .alsoSaving(saved -> outcome = saved)
                .summarising(summary -> stoppedBy = summary.isTrue("complete") ? "" : reasonIn(summary));
    }

    private static String reasonIn(JsonObject summary) {
        return summary.text("stoppedBy").isEmpty() ? "a failure. The terminal names it." : summary.text("stoppedBy");
    }

    /** For any thread. Other clients than pages have no id, and nobody waits for them. */
    void notePage(String id) {
        if (!id.isEmpty() && (openPages() < MOST_PAGES || pages.containsKey(id))) {
            pages.put(id, System.nanoTime());
        }
    }

    /** For any thread: the page has the message. */
    void forgetPage(String id) {
        pages.remove(id);
    }

    /** For any thread. Null while the run lasts. */
    @Nullable
    JsonObject message() {
        return message;
    }

    /** Returns when the open pages have the message, or after a few seconds. Without any it writes no report. */
    void announce() {
        if (openPages() == 0) {
            return;
        }
        JsonObject ending = new JsonObject().with("stoppedBy", stoppedBy);
        if (outcome != null) {
            Path folder = outcome.folder();
            RunResult result = outcome.result();
            ending.with("books", result == null ? null : LiveBooks.toJson(result.sumsByNic()));
            ending.with("folder", folder.toAbsolutePath().normalize());
            try {
                ending.with("report", Files.readString(Report.write(folder)));
            } catch (IOException | InputException | RunException e) {
                // The results are safe, and venule report tells what keeps it from making a page.
                ending.with("report", null);
            }
        }
        message = ending;
        for (long start = System.nanoTime(); !pages.isEmpty() && System.nanoTime() - start < LONGEST_WAIT_NANOS; ) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private int openPages() {
        pages.values().removeIf(seenAt -> System.nanoTime() - seenAt > OPEN_NANOS);
        return pages.size();
    }
}
