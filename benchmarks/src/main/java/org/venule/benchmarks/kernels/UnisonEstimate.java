package org.venule.benchmarks.kernels;

import java.util.PriorityQueue;
import org.venule.strategies.unison.RoundListener;

/**
 * Estimates Unison's time on any number of cores from a run on one. The partitions of each round, with the times that
 * they took, go in the scheduler's order to the core that is free first. A barrier is taken to cost what it does on two
 * cores for each doubling. Caches and memory bandwidth are left out.
 */
final class UnisonEstimate implements RoundListener {
    private final int cores;
    private final double barrierNanos;
    private double nanos;

    UnisonEstimate(int cores, Overheads overheads) {
        this.cores = cores;
        barrierNanos = overheads.barrierNanos() * (Integer.SIZE - Integer.numberOfLeadingZeros(cores - 1));
    }

    double nanos() {
        return nanos;
    }

    @Override
    public void roundEnded(long[] partitionNanos, long serialNanos) {
        PriorityQueue<Long> freeAt = new PriorityQueue<>();
        long shared = 0;
        long alone = 0;
        for (long job : partitionNanos) {
            long end = job + (freeAt.size() < cores ? 0 : freeAt.remove());
            freeAt.add(end);
            shared = Math.max(shared, end);
            alone += job;
        }
        nanos += serialNanos + Math.min(alone, shared + barrierNanos);
    }
}
