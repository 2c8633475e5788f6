package org.venule.phy.medium;

/**
 * The copies of an emission, with the job that attenuates them.
 *
 * @param responseTime the least {@link org.venule.core.nic.Nic#responseTime} among all nodes that have a radio
 */
public record Signal(SignalGroup group, ParallelStrategy.Job job, long responseTime) {
    /** The first pass needs all powers a microsecond from now, and a model's failure belongs to the running event. */
    void await() {
        job.demand();
        int copies = group.receivers().length;
        if (copies > 0) {
            job.awaitEvaluated(copies - 1);
        }
    }
}
