package org.venule.strategies.kernels;

import java.util.List;
import java.util.function.BiConsumer;
import org.venule.core.kernel.Kernel;
import org.venule.core.kernel.SequentialKernel;
import org.venule.strategies.unison.SwitchingUnison;
import org.venule.strategies.unison.UnisonKernel;
import org.venule.strategies.workers.Workers;

/** Runs a check under each kernel, at 1, 2, 3 and 8 threads. */
final class EveryKernel {
    private EveryKernel() {}

    /** The check gets a description of the kernel, and the kernel. */
    static void check(BiConsumer<String, Kernel> check) {
        check.accept("sequential", new SequentialKernel());
        for (int threads : new int[] {1, 2, 3, 8}) {
            try (Workers workers = new Workers(threads)) {
                for (String name : List.of("horizon", "unison", "barrier", "switching")) {
                    try (Kernel kernel = create(name, workers)) {
                        check.accept(name + " with " + threads + " threads", kernel);
                    }
                }
            }
        }
    }

    private static Kernel create(String name, Workers workers) {
        return switch (name) {
            case "barrier" -> UnisonKernel.barrierBaseline(workers);
            case "switching" -> SwitchingUnison.create(workers);
            default -> Kernels.create(name, workers);
        };
    }
}
