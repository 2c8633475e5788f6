package org.venule.scenarios.tools.study;

import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.venule.scenarios.run.results.ConfidenceInterval;
import org.venule.scenarios.tools.study.Measures.Metric;

/** What a study prints. */
final class StudyReport {
    private static final int MOST_LISTED = 50;
    private static final List<String> HEADLINES = List.of("SentPackets", "ReceivedBroadcasts", "TotalLostPackets");

    private final Study study;
    private final PrintWriter out;
    private final ConfidenceInterval interval = new ConfidenceInterval();
    private int points;

    StudyReport(Study study, PrintWriter out) {
        this.study = study;
        this.out = out;
    }

    /** Prints a line for each run that ends, of so many. Any thread may call it. */
    static IntConsumer progress(Study study, int total, PrintWriter err) {
        long start = System.nanoTime();
        AtomicInteger ended = new AtomicInteger();
        return run -> {
            RunFolder folder = study.folder().run(run);
            String outcome = folder.failure().isPresent() ? "FAILED, see " + folder.log() : "finished";
            synchronized (ended) {
                int done = ended.incrementAndGet();
                long secondsLeft = TimeUnit.NANOSECONDS.toSeconds((System.nanoTime() - start) / done * (total - done));
                String left = String.format(
                        Locale.ROOT,
                        "; about %d:%02d:%02d left",
                        secondsLeft / 3600,
                        secondsLeft / 60 % 60,
                        secondsLeft % 60);
                err.println("[" + done + "/" + total + "] " + study.label(run) + " " + outcome
                        + (done < total ? left : ""));
            }
        };
    }

    /** Such as {@code 24 runs: 20 finished, 1 failed, 3 to do}. */
    static String counts(List<RunState> states) {
        Map<RunState.Kind, Integer> counts = new EnumMap<>(RunState.Kind.class);
        states.forEach(state -> counts.merge(state.kind(), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().words)
                .collect(Collectors.joining(", ", states.size() + (states.size() == 1 ? " run: " : " runs: "), ""));
    }

    /** Lists every failed run with its log, and the outdated ones by their reasons. */
    void status(List<RunState> states) {
        Map<String, Integer> outdated = new LinkedHashMap<>();
        for (RunState state : states) {
            if (state.kind() == RunState.Kind.FAILED) {
                out.println(
                        "Failed: " + study.label(state.run()) + "\n  " + state.reason() + "\n  Log: " + state.log());
            } else if (state.kind() == RunState.Kind.OUTDATED) {
                outdated.merge(state.reason(), 1, Integer::sum);
            }
        }
        outdated.forEach(
                (reason, count) -> out.println("Outdated, and in no new table: " + count + " where " + reason));
        out.println(counts(states));
    }

    void point(String point, Map<Metric, SummaryStatistics> metrics) {
        if (points++ == 0) {
            row(HEADLINES.stream(), "(means and 95 % confidence intervals)");
        }
        if (points <= MOST_LISTED) {
            headlines(point, metrics);
        } else if (points == MOST_LISTED + 1) {
            out.println("and more points in " + study.folder().means());
        }
    }

    /** They count only the frames of direct radios, and stay empty where all has gone through cells. */
    private void headlines(String point, Map<Metric, SummaryStatistics> metrics) {
        SummaryStatistics offered = metrics.get(new Metric("CopiesOffered", ""));
        SummaryStatistics sent = metrics.get(new Metric(HEADLINES.get(0), ""));
        boolean hasOnlyCells = offered != null && sent != null && sent.getMax() == 0;
        row(HEADLINES.stream().map(name -> hasOnlyCells ? "" : cell(metrics.get(new Metric(name, "")))), point);
        if (offered != null) {
            out.println("    through cells: " + cell(offered) + " copies offered, "
                    + cell(metrics.get(new Metric("CopiesDelivered", ""))) + " delivered");
        }
    }

    private String cell(@Nullable SummaryStatistics values) {
        if (values == null) {
            return "";
        }
        String mean = String.format(Locale.ROOT, "%.1f", values.getMean());
        return values.getN() < 2 ? mean : String.format(Locale.ROOT, "%s +- %.1f", mean, interval.halfWidth(values));
    }

    private void row(Stream<String> cells, String label) {
        out.println((cells.map(cell -> String.format("%22s", cell)).collect(Collectors.joining(" ")) + "  " + label)
                .stripTrailing());
    }
}
