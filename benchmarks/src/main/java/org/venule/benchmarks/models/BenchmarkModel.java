package org.venule.benchmarks.models;

import java.util.List;
import org.venule.core.event.Simulation;

/** A model with fixed parameters and seed. It holds no state, so it can be built any number of times. */
public interface BenchmarkModel {
    /** Adds the units, their links and their first events. Units that belong together get consecutive ids. */
    void build(Simulation simulation);

    /** The simulated time of a benchmark run, which takes the sequential kernel about half a second. */
    long length();

    /** The records that the units send to each other. Only these can pass between processes. */
    default List<Class<? extends Record>> messageTypes() {
        return List.of();
    }
}
