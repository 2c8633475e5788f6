package org.venule.benchmarks.kernels;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.venule.benchmarks.models.BenchmarkModel;
import org.venule.benchmarks.models.BenchmarkModels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code venule bench kernels}. */
@Command(
        name = "kernels",
        mixinStandardHelpOptions = true,
        description = "Times the kernels on the papers' models, and checks that their fingerprints agree.",
        footer = {"", "Example:", "  venule bench kernels --model fat-tree,fat-tree-incast --estimate"})
public final class KernelsCommand implements Runnable {
    private static final int MOST_THREADS = 1024;
    private static final int MOST_REPEATS = 1000;
    private static final double LEAST_SCALE = 0.01;
    private static final double GREATEST_SCALE = 1000;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    private CommandSpec spec;

    @Option(
            names = "--model",
            split = ",",
            paramLabel = "NAME",
            description = "synthetic, synthetic-10us, mesh, lte, phold, fat-tree, fat-tree-incast, torus,"
                    + " bcube or cqn. Default: all.")
    private List<String> models = new ArrayList<>();

    @Option(
            names = "--kernel",
            split = ",",
            paramLabel = "NAME",
            description = "sequential, horizon, unison or barrier. The sequential kernel always runs. Default: all.")
    private List<String> kernels = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", description = "All threads that compute. Default: the cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--repeats", paramLabel = "N", description = "Timed runs of each kernel. Default: 5.")
    private int repeats = 5;

    @Option(names = "--scale", paramLabel = "FACTOR", description = "Multiplies the simulated time. Default: 1.")
    private double scale = 1;

    @Option(names = "--estimate", description = "Also estimates the speed-up on 2 to 64 cores.")
    private boolean estimate;

    @Override
    public void run() {
        Options.requireWithin("--threads", threads, 1, MOST_THREADS);
        Options.requireWithin("--repeats", repeats, 1, MOST_REPEATS);
        Options.requireWithin("--scale", scale, LEAST_SCALE, GREATEST_SCALE);
        List<String> candidates = candidates();
        Map<String, BenchmarkModel> chosen = models.isEmpty() ? BenchmarkModels.all() : new LinkedHashMap<>();
        models.forEach(name -> chosen.put(name, BenchmarkModels.named(name)));

        // Refuses a scale before any model has run.
        chosen.forEach((name, model) -> Options.scaledLength(name, model, scale));

        KernelReport report = new KernelReport(spec.commandLine().getOut(), threads);
        Overheads overheads = estimate ? Overheads.measure() : null;
        chosen.forEach((name, model) -> {
            long length = Options.scaledLength(name, model, scale);
            Turns<Trial> comparison = new Turns<>();
            for (int turn = 0; turn <= repeats; turn++) {
                for (String kernel : candidates) {
                    comparison.add(kernel, Trial.run(model, length, kernel, threads));
                }
            }
            report.printMeasurements(name, comparison);
            if (overheads != null) {
                report.printEstimates(model, length, comparison, overheads);
            }
        });
    }

    private List<String> candidates() {
        kernels.forEach(kernel -> Options.requireOneOf("--kernel", "kernel", kernel, Trial.KERNELS));
        return Trial.KERNELS.stream()
                .filter(kernel -> kernels.isEmpty() || kernels.contains(kernel) || kernel.equals(Turns.BASELINE))
                .toList();
    }
}
