package org.venule.benchmarks.distributed;

import org.venule.benchmarks.models.BenchmarkModel;
import org.venule.strategies.partition.Placement;

/** A model and how long it runs. */
record Workload(String name, BenchmarkModel model, long length) {
    Placement placement(int processes) {
        return Placement.inBlocks(model::build, processes);
    }
}
