package org.venule.benchmarks.distributed;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.venule.benchmarks.kernels.Options;
import org.venule.benchmarks.models.BenchmarkModel;
import org.venule.benchmarks.models.BenchmarkModels;
import org.venule.benchmarks.models.ClosedQueueingNetwork;
import org.venule.core.units.Time;
import picocli.CommandLine.Option;

/** The options that say what to run. All processes of a run get the same. */
final class Plan {
    static final String NULL_MESSAGE = "null-message";
    static final String IDEAL = "ideal";
    static final String HYBRID = "hybrid";

    private static final String QUEUEING_NETWORK = "cqn";
    private static final List<String> KERNELS = List.of(NULL_MESSAGE, IDEAL, HYBRID);
    private static final int PAPERS_QUEUES = 50;
    private static final double PAPERS_LOOKAHEAD_SECONDS = 20;

    @Option(
            names = "--model",
            split = ",",
            paramLabel = "NAME",
            description = "cqn, the closed queueing network; any model of venule bench kernels; or all. Default: cqn.")
    private List<String> models = List.of(QUEUEING_NETWORK);

    @Option(
            names = "--kernel",
            split = ",",
            paramLabel = "NAME",
            description = "null-message, ideal or hybrid. The sequential kernel always runs. Default: the first two.")
    private List<String> kernels = List.of(NULL_MESSAGE, IDEAL);

    @Option(names = "--queues", split = ",", paramLabel = "K", description = "Queues in a tandem of cqn. Default: 50.")
    private List<Integer> queues = List.of(PAPERS_QUEUES);

    @Option(
            names = "--lookahead",
            split = ",",
            paramLabel = "SECONDS",
            description = "The delay between the tandems of cqn. Default: 20.")
    private List<Double> lookaheads = List.of(PAPERS_LOOKAHEAD_SECONDS);

    @Option(
            names = "--laziness",
            paramLabel = "SHARE",
            description = "The share of the lookahead, from 0 to 1, between null messages. Default: 0.5.")
    double laziness = 0.5;

    @Option(names = "--threads", paramLabel = "N", description = "Threads in each process of hybrid. Default: 2.")
    int threads = 2;

    @Option(names = "--repeats", paramLabel = "N", description = "Timed runs of each kernel. Default: 5.")
    int repeats = 5;

    @Option(names = "--scale", paramLabel = "FACTOR", description = "Multiplies the simulated time. Default: 1.")
    private double scale = 1;

    /** Refuses what is out of range. */
    void check() {
        Options.requireWithin("--laziness", laziness, 0, 1);
        Options.requireWithin("--threads", threads, 1, 1024);
        Options.requireWithin("--repeats", repeats, 1, 1000);
        Options.requireWithin("--scale", scale, 0.0001, 1000);
        queues.forEach(count -> Options.requireWithin("--queues", count, 1, 100_000));
        lookaheads.forEach(seconds -> Options.requireWithin("--lookahead", seconds, 0, 100_000));
        kernels.forEach(kernel -> Options.requireOneOf("--kernel", "kernel", kernel, KERNELS));
    }

    List<String> kernels() {
        return KERNELS.stream().filter(kernels::contains).toList();
    }

    List<Workload> workloads() {
        List<Workload> workloads = new ArrayList<>();
        for (String name : models.contains("all") ? BenchmarkModels.all().keySet() : new LinkedHashSet<>(models)) {
            if (!name.equals(QUEUEING_NETWORK)) {
                workloads.add(scaled(name, BenchmarkModels.named(name)));
                continue;
            }
            for (int count : queues) {
                for (double seconds : lookaheads) {
                    long lookahead = Time.ofSeconds(seconds);
                    workloads.add(scaled(
                            name + " (k = " + count + ", L = " + Time.format(lookahead) + " s)",
                            new ClosedQueueingNetwork(count, lookahead)));
                }
            }
        }
        return workloads;
    }

    private Workload scaled(String name, BenchmarkModel model) {
        return new Workload(name, model, Options.scaledLength(name, model, scale));
    }

    /** The options that give another process this plan. */
    List<String> arguments() {
        return List.of(
                "--model=" + String.join(",", models),
                "--kernel=" + String.join(",", kernels),
                "--queues=" + queues.stream().map(String::valueOf).collect(Collectors.joining(",")),
                "--lookahead=" + lookaheads.stream().map(String::valueOf).collect(Collectors.joining(",")),
                "--laziness=" + laziness,
                "--threads=" + threads,
                "--repeats=" + repeats,
                "--scale=" + scale);
    }
}
