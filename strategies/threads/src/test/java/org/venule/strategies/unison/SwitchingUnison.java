package org.venule.strategies.unison;

import org.venule.core.kernel.Kernel;
import org.venule.core.random.RandomStream;
import org.venule.strategies.workers.Workers;

/** Unison as it would be if its measurements made it change its granularity at every opportunity. */
public final class SwitchingUnison {
    private SwitchingUnison() {}

    public static Kernel create(Workers workers) {
        RandomStream random = new RandomStream(workers.threads());
        GranularityChooser chooser = new GranularityChooser(Granularity.values()) {
            @Override
            Granularity current() {
                return Granularity.values()[random.nextInt(Granularity.values().length)];
            }
        };
        return new UnisonKernel(workers, workers.threads(), chooser, null);
    }
}
