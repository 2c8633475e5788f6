package org.venule.strategies.partition;

import java.util.function.Consumer;
import org.venule.core.event.Simulation;
import org.venule.core.failure.InputException;
import org.venule.core.kernel.SequentialKernel;

/** Tells which process runs a unit. It must give the same answers in all processes. */
@FunctionalInterface
public interface Placement {
    /** The process of the unit with this id, from 0. */
    int processOf(int unit);

    /**
     * One block of consecutive ids for each process, cut where the links are slowest. It builds the model of
     * placeholders alone, once to learn its links and once to check the cuts.
     *
     * @throws InputException if a link without delay would be cut
     */
    static Placement inBlocks(Consumer<Simulation> model, int processes) {
        BlockPlacement links = new BlockPlacement();
        model.accept(links);
        Placement placement = links.blocks(processes);
        model.accept(new LocalModel(new SequentialKernel(), placement, LocalModel.NO_PROCESS, processes));
        return placement;
    }
}
