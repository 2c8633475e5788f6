package org.venule.strategies.kernels;

import java.util.List;
import org.venule.core.failure.InputException;
import org.venule.core.kernel.Kernel;
import org.venule.core.kernel.SequentialKernel;
import org.venule.strategies.horizon.HorizonKernel;
import org.venule.strategies.unison.UnisonKernel;
import org.venule.strategies.workers.Workers;

/** Makes a kernel from its name. All kernels give the same results. */
public final class Kernels {
    public static final List<String> NAMES = List.of("sequential", "horizon", "unison");

    private Kernels() {}

    /** The kernel shares {@code workers} with whoever else uses them, and does not close them. */
    public static Kernel create(String name, Workers workers) {
        requireKnown(name);
        return switch (name) {
            case "horizon" -> new HorizonKernel(workers);
            case "unison" -> new UnisonKernel(workers);
            default -> new SequentialKernel();
        };
    }

    /** Refuses a name that {@link #create} would refuse. */
    public static void requireKnown(String name) {
        if (name.equals("null-message")) {
            throw new InputException(
                    "--kernel",
                    "null-message cannot split a vehicular scenario across processes yet: all nodes share one radio"
                            + " medium and one traffic simulation, they come and go, and the only lookahead of their"
                            + " links is nanoseconds of propagation",
                    "Use --kernel unison for more cores, venule study for many runs, or venule bench distributed for"
                            + " the models that run across processes.");
        }
        if (!NAMES.contains(name)) {
            throw new InputException(
                    "--kernel", "there is no kernel \"" + name + "\"", "Use one of " + String.join(", ", NAMES) + ".");
        }
    }
}
