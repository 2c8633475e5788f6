package org.venule.scenarios.tools.comparison;

import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.venule.core.failure.RunException;
import org.venule.scenarios.config.plan.RunPlan;
import org.venule.scenarios.run.assembly.Computation;
import org.venule.scenarios.run.execution.Interruption;
import org.venule.scenarios.run.results.ResultFolder;
import org.venule.scenarios.tools.report.Report;

/** Compares ways to compute a scenario. It rewrites the table after each run, so an interruption loses no other. */
public final class StrategyComparison {
    private static final List<String> USUAL_STRATEGIES =
            List.of("separate", "chunked:4", "chunked:16", "chunked:64", "hybrid:16", "auto");
    private static final String SEQUENTIAL = "sequential";
    private static final String SYNC = "sync";

    private final RunPlan plan;
    private final ResultFolder folder;
    private final PrintWriter log;
    private final List<Computation> candidates;
    private final Turns<Computation, Measurement> turns;
    private boolean hasSaved;

    /** The first of the {@code candidates} is the baseline. */
    public StrategyComparison(RunPlan plan, List<Computation> candidates, ResultFolder folder, PrintWriter log) {
        this.plan = plan;
        this.folder = folder;
        this.log = log;
        this.candidates = candidates;
        turns = new Turns<>(
                plan.identity().file().getFileName() + ", " + plan.identity().config(), candidates);
    }

    /** The baseline, and then each combination once. An empty list stands for the usual choices. */
    public static List<Computation> candidates(
            List<String> strategies, List<String> kernels, List<Integer> threads, List<Boolean> earlyStarts) {
        Set<Computation> candidates = new LinkedHashSet<>(List.of(Computation.checked(SYNC, SEQUENTIAL, 1)));
        List<String> usualKernels =
                strategies.isEmpty() ? List.of(SEQUENTIAL, "horizon", "unison") : List.of(SEQUENTIAL);
        for (int count : threads.isEmpty() ? List.of(Runtime.getRuntime().availableProcessors()) : threads) {
            for (String kernel : kernels.isEmpty() ? usualKernels : kernels) {
                List<String> usual = kernel.equals(SEQUENTIAL) ? USUAL_STRATEGIES : List.of(SYNC);
                for (String strategy : strategies.isEmpty() ? usual : strategies) {
                    Computation candidate = Computation.checked(strategy, kernel, count);
                    earlyStarts.forEach(
                            early -> candidates.add(candidate.withEarlyStart(early || !candidate.startsEarly())));
                }
            }
        }
        return List.copyOf(candidates);
    }

    /** Tells whether all rounds were finished. Those of the warm-up are not counted. */
    public boolean run(int warmUpRounds, int rounds, BooleanSupplier stopped) {
        log.println(warmUpRounds > 0 ? "warming up" : "starting");
        return turns.run(warmUpRounds, rounds, each -> Measurement.take(plan, each, stopped), (candidate, run) -> {
            if (candidate.equals(turns.baseline())) {
                log.println("round " + turns.runsOf(candidate).size() + " of " + rounds);
            }
            save(candidates.stream().allMatch(each -> turns.runsOf(each).size() == rounds));
        });
    }

    /** Prints the rows that were finished before the end or an interruption, and tells whether all were. */
    public boolean runAndPrint(int warmUpRounds, int rounds, Interruption interruption, PrintWriter out) {
        boolean finished = false;
        try {
            finished = run(warmUpRounds, rounds, interruption::isRequested);
        } catch (RunException e) {
            if (!interruption.explainsFailure()) {
                throw e;
            }
        } finally {
            // Only now, since the JIT would compile the drawing code during the next timed run.
            if (hasSaved) {
                folder.write(ResultFolder.COMPARISON_PLOT, Report.speedUpPlot(folder.path()));
            }
        }
        if (hasSaved) {
            ComparisonTable.print(results(), out);
            out.println((finished ? "All fingerprints agree." : "The comparison is incomplete.")
                    + " The table and a plot are in " + folder.path());
        }
        return finished;
    }

    private void save(boolean complete) {
        if (!hasSaved) {
            folder.deleteEarlierResults();
        }
        folder.write(ResultFolder.COMPARISON, ComparisonTable.csv(results(), complete));
        hasSaved = true;
    }

    private List<CandidateResult> results() {
        List<Measurement> baseline = turns.runsOf(turns.baseline());
        return turns.timed().stream()
                .map(each -> new CandidateResult(each, turns.runsOf(each), baseline, turns.speedUp(each)))
                .toList();
    }
}
