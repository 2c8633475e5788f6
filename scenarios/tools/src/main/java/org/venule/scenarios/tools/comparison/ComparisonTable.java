package org.venule.scenarios.tools.comparison;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.results.FormatVersion;

/** The results as a table for the terminal and as CSV. */
final class ComparisonTable {

    private static final String HEADER =
            "format_version,strategy,kernel,threads,early_start,runs,wall_s,speedup,speedup_low,speedup_high,cpu_s,"
                    + "worst_real_time_factor,main_computing_s,main_waiting_s,amdahl_limit,fingerprint,complete\n";

    private ComparisonTable() {}

    static void print(List<CandidateResult> results, PrintWriter out) {
        out.println("strategy, kernel, threads               wall s  speed-up (95 %)   "
                + "  CPU s  worst x  computing s  waiting s  Amdahl");
        for (CandidateResult each : results) {
            out.printf(
                    Locale.ROOT,
                    "%-38s %7.2f  %-17s %7.2f %8.2f %12.2f %10.2f %7.2f%n",
                    each.candidate(),
                    each.mean(Measurement::wallSeconds),
                    each.speedUp().text(),
                    each.mean(Measurement::cpuSeconds),
                    each.worstRealTimeFactor(),
                    each.mean(Measurement::computingSeconds),
                    each.mean(Measurement::waitingSeconds),
                    each.amdahlLimit());
        }
    }

    static String csv(List<CandidateResult> results, boolean complete) {
        return results.stream()
                .map(each -> row(each) + "," + complete + "\n")
                .collect(Collectors.joining("", HEADER, ""));
    }

    private static String row(CandidateResult each) {
        Computation candidate = each.candidate();
        Ratio speedUp = each.speedUp();
        String figures = DoubleStream.of(
                        each.mean(Measurement::wallSeconds),
                        speedUp.mean(),
                        speedUp.low(),
                        speedUp.high(),
                        each.mean(Measurement::cpuSeconds),
                        each.worstRealTimeFactor(),
                        each.mean(Measurement::computingSeconds),
                        each.mean(Measurement::waitingSeconds),
                        each.amdahlLimit())
                .mapToObj(value -> Double.isFinite(value) ? String.format(Locale.ROOT, "%.4f", value) : "")
                .collect(Collectors.joining(","));
        return FormatVersion.COMPARISON.number() + "," + candidate.strategy() + "," + candidate.kernel() + ","
                + candidate.threads() + "," + candidate.startsEarly() + ","
                + each.runs().size() + "," + figures + "," + each.fingerprint();
    }
}
