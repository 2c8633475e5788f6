package org.venule.benchmarks.kernels;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.venule.benchmarks.models.BenchmarkModel;
import org.venule.core.kernel.Kernel;
import org.venule.core.kernel.KernelProfile;
import org.venule.strategies.kernels.Kernels;
import org.venule.strategies.unison.UnisonKernel;
import org.venule.strategies.workers.Workers;

/** One timed run of a model. Building the model is not timed. */
record Trial(long nanos, long fingerprint, KernelProfile profile) implements Turns.Timed {
    /** Users' kernels, and the baseline for Unison. */
    static final List<String> KERNELS =
            Stream.concat(Kernels.NAMES.stream(), Stream.of("barrier")).toList();

    static Trial run(BenchmarkModel model, long length, String kernel, int threads) {
        return run(
                model,
                length,
                threads,
                workers -> kernel.equals("barrier")
                        ? UnisonKernel.barrierBaseline(workers)
                        : Kernels.create(kernel, workers));
    }

    static Trial run(BenchmarkModel model, long length, int threads, Function<Workers, Kernel> factory) {
        try (Workers workers = new Workers(threads);
                Kernel kernel = factory.apply(workers)) {
            model.build(kernel);
            long start = System.nanoTime();
            kernel.advanceTo(length);
            return new Trial(System.nanoTime() - start, kernel.fingerprint(), kernel.profile());
        }
    }
}
