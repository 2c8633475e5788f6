package org.venule.core.measures;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stamps a NIC's packets with their place, and counts the nodes in range of them, many packets at a time. */
final class SenderMeter {
    private static final int MOST_IN_BATCH = 64;

    private final NicMeasures measures;

    /** Handed over within a mobility step, when the places are not yet known. */
    private final List<Stamp> unplaced = new ArrayList<>(0);

    private final Backlog.Sequence counts;
    private @Nullable Census census;
    private int index;

    // The broadcasts whose nodes in range have not been counted. They share their census and their kind.
    private @Nullable Stamp firstOfBatch;
    private double[] seconds = {};
    private int batchSize;

    SenderMeter(NicMeasures measures) {
        this.measures = measures;
        counts = measures.run.backlog.new Sequence();
    }

    void handedOver(Stamp stamp) {
        if (census == null || stamp.time() - census.time >= measures.run.stepLength) {
            unplaced.add(stamp);
        } else {
            place(stamp, census);
        }
    }

    /** A batch may outlast one step, so that the node's next packet counts it and the step stays short. */
    void stepped(Census next, int nextIndex) {
        if (firstOfBatch != null && firstOfBatch.census != census) {
            countBatch();
        }
        census = next;
        index = nextIndex;
        unplaced.forEach(stamp -> place(stamp, next));
        unplaced.clear();
    }

    private void place(Stamp stamp, Census at) {
        stamp.place(measures, at, index);
        if (!stamp.isCounted) {
            return;
        }
        if (!stamp.original.isBroadcast()) {
            int destination = at.indexOf(stamp.original.destination());
            int bin = destination == index ? Census.NONE : at.binBetween(index, destination, stamp.secondsAfterStep);
            if (bin != Census.NONE) {
                addInRange(measures.tallies(), stamp, bin, 1);
            }
            return;
        }
        Stamp first = firstOfBatch;
        if (first == null || first.census != at || first.kind != stamp.kind || batchSize == MOST_IN_BATCH) {
            countBatch();
            firstOfBatch = stamp;
        }
        seconds = DoubleArrays.grow(seconds, batchSize + 1);
        seconds[batchSize++] = stamp.secondsAfterStep;
    }

    /** The node ends. */
    void finish() {
        countBatch();
        counts.await();
    }

    private void countBatch() {
        Stamp first = firstOfBatch;
        if (first != null) {
            double[] times = Arrays.copyOf(seconds, batchSize);
            counts.add(() -> countInRange(first, times));
            firstOfBatch = null;
            batchSize = 0;
        }
    }

    private void countInRange(Stamp first, double[] times) {
        Tallies tallies = measures.tallies();
        tallies.counter.countAt(Objects.requireNonNull(first.census), first.index, times, times.length);
        for (int bin = tallies.counter.bins() - 1; bin >= 0; bin--) {
            if (tallies.counter.countIn(bin) > 0) {
                addInRange(tallies, first, bin, tallies.counter.countIn(bin));
            }
        }
    }

    private void addInRange(Tallies tallies, Stamp stamp, int bin, long nodes) {
        Census at = Objects.requireNonNull(stamp.census);
        if (bin < measures.binsOfCell) {
            tallies.addToCell(at.cells[stamp.index], Tallies.IN_RANGE, nodes);
        }
        if (at.senderWeights[stamp.index] > 0) {
            tallies.of(NicMeasures.ALL, bin).inRange += nodes;
            if (stamp.kind != NicMeasures.ALL) {
                tallies.of(stamp.kind, bin).inRange += nodes;
            }
        }
    }
}
