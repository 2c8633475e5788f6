package org.venule.scenarios.run.assembly;

import java.util.List;
import org.venule.core.kernel.Kernel;
import org.venule.core.kernel.LocalKernel;
import org.venule.core.mobility.Mobility;
import org.venule.core.node.RunningCalls;
import org.venule.strategies.workers.Workers;

/** A run as another thread sees it. Its counts are read without a lock, and only tell whether something moves. */
public final class Oversight {
    private final Kernel kernel;
    private final Workers workers;
    private final Network network;
    private final RunningCalls calls;
    private final Mobility mobility;

    Oversight(Kernel kernel, Workers workers, Network network, RunningCalls calls, Mobility mobility) {
        this.kernel = kernel;
        this.workers = workers;
        this.network = network;
        this.calls = calls;
        this.mobility = mobility;
    }

    /** Grows whenever the run has advanced, or a node has come or gone. */
    public long progress() {
        return kernel.now() + network.turnover();
    }

    public long events() {
        return kernel.profile().events();
    }

    public List<Thread> workers() {
        return workers.started();
    }

    public RunningCalls calls() {
        return calls;
    }

    /** Lets the calling thread {@link Run#finish finish} a run whose own threads will never go on. */
    public void abandonEvents() {
        if (kernel instanceof LocalKernel local) {
            local.abandonEvents();
        }
    }

    /** Stands in for {@link Run#close}, which would wait for the threads. */
    public void closeTraffic() {
        mobility.close();
    }
}
