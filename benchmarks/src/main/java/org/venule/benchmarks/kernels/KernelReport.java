package org.venule.benchmarks.kernels;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.venule.benchmarks.models.BenchmarkModel;
import org.venule.core.kernel.KernelProfile;
import org.venule.strategies.unison.UnisonKernel;

/** Prints the measurements and the estimates of each model as small tables. */
final class KernelReport {
    private static final List<Integer> CORES = List.of(2, 4, 8, 16, 32, 64);
    private static final double NANOS_PER_SECOND = 1e9;

    private final PrintWriter out;
    private final int threads;

    KernelReport(PrintWriter out, int threads) {
        this.out = out;
        this.threads = threads;
    }

    void printMeasurements(String model, Turns<Trial> comparison) {
        Trial sequential = comparison.typical(Turns.BASELINE);
        long events = Math.max(1, sequential.profile().events());
        print(
                "%n%s: %,d events of %,.0f ns, %d threads, fingerprint %016x%n",
                model,
                sequential.profile().events(),
                (double) sequential.nanos() / events,
                threads,
                sequential.fingerprint());
        print(
                "  %-10s %8s %11s  %-18s %10s %13s %9s %9s %11s%n",
                "kernel",
                "seconds",
                "events/s",
                "speed-up (range)",
                "processing",
                "synchronising",
                "messaging",
                "rounds",
                "parallelism");
        for (String kernel : comparison.kernels()) {
            Trial trial = comparison.typical(kernel);
            KernelProfile profile = trial.profile();
            Spread speedUp = comparison.speedUp(kernel);
            double percent =
                    Math.max(1, profile.processingNanos() + profile.synchronisingNanos() + profile.messagingNanos())
                            / 100.0;
            print(
                    "  %-10s %8.3f %,11.0f  %4.2f (%4.2f-%4.2f)   %9.0f%% %12.0f%% %8.0f%% %,9d %11.1f%n",
                    kernel,
                    trial.nanos() / NANOS_PER_SECOND,
                    profile.events() * NANOS_PER_SECOND / trial.nanos(),
                    speedUp.median(),
                    speedUp.least(),
                    speedUp.greatest(),
                    profile.processingNanos() / percent,
                    profile.synchronisingNanos() / percent,
                    profile.messagingNanos() / percent,
                    profile.rounds(),
                    profile.parallelism());
        }
    }

    /** Runs the model again on one thread to learn its costs, and prints the estimates beside the measurement. */
    void printEstimates(BenchmarkModel model, long length, Turns<Trial> comparison, Overheads overheads) {
        print("  %-28s", "ESTIMATED speed-up on cores:");
        CORES.forEach(cores -> print(" %6d", cores));
        print("   measured with %d threads%n", threads);
        if (comparison.kernels().contains("horizon")) {
            List<HorizonEstimate> estimates = CORES.stream()
                    .map(cores -> new HorizonEstimate(cores, overheads))
                    .toList();
            Trial.run(model, length, 1, workers -> new EventTimingKernel(estimates));
            printEstimate(
                    "horizon", estimates.stream().map(HorizonEstimate::speedUp).toList(), comparison);
        }
        if (comparison.kernels().contains("unison")) {
            List<Double> speedUps = new ArrayList<>();
            for (int cores : CORES) {
                UnisonEstimate estimate = new UnisonEstimate(cores, overheads);
                Trial.run(model, length, 1, workers -> UnisonKernel.observed(workers, cores, estimate));
                speedUps.add(comparison.typical(Turns.BASELINE).nanos() / estimate.nanos());
            }
            printEstimate("unison", speedUps, comparison);
        }
    }

    private void printEstimate(String kernel, List<Double> speedUps, Turns<Trial> comparison) {
        double measured = comparison.speedUp(kernel).median();
        print("  %-28s", kernel);
        speedUps.forEach(speedUp -> print(" %6.2f", speedUp));
        print("   %.2f", measured);
        if (CORES.contains(threads)) {
            print(" (the estimate is off by %+.0f%%)", 100 * (speedUps.get(CORES.indexOf(threads)) / measured - 1));
        }
        print("%n");
    }

    private void print(String format, Object... values) {
        out.printf(Locale.ROOT, format, values).flush();
    }
}
