package org.venule.strategies.unison;

import java.util.Arrays;
import org.venule.core.kernel.UnitTable;
import org.venule.core.units.Time;

/** A division of the units into partitions, the papers' logical processes. It changes only between rounds. */
final class Partitioning {
    /** Each multicast costs something in every partition that it reaches, but the scheduler needs pieces to spread. */
    private static final int LEAST_BLOCKS_PER_THREAD = 4;

    private static final int MOST_BLOCKS_PER_THREAD = 8;
    private static final int UNITS_PER_BLOCK = 1000;

    /** At least 1. */
    final int count;
    /** The least delay of a link between two partitions, or {@code Time.NEVER}. */
    final long lookahead;
    /** The partition of each unit, by id. Those that have been removed have one too. */
    int[] partitionOf;

    private final Granularity granularity;

    /** One partition, so far without units. */
    Partitioning() {
        count = 1;
        lookahead = Time.NEVER;
        partitionOf = new int[0];
        granularity = Granularity.WHOLE;
    }

    private Partitioning(UnitTable units, Granularity granularity, int threads) {
        this.granularity = granularity;
        LinkGraph graph = new LinkGraph(units);
        boolean fine = granularity == Granularity.FINE;
        boolean broadcasts = graph.delayToAll() < Time.NEVER;
        int[] pieceOf =
                graph.piecesJoinedBelow(fine ? Math.max(1, Math.min(graph.medianDelay(), graph.delayToAll())) : 1);
        int pieces = Arrays.stream(pieceOf).max().orElse(0) + 1;
        int blocks = Math.max(
                LEAST_BLOCKS_PER_THREAD * threads,
                Math.min(MOST_BLOCKS_PER_THREAD * threads, pieces / UNITS_PER_BLOCK));
        count = Math.min(pieces, !fine ? threads : broadcasts ? blocks : Integer.MAX_VALUE);

        partitionOf = Arrays.stream(pieceOf)
                .map(piece -> (int) ((long) piece * count / pieces))
                .toArray();
        lookahead = count == 1 ? Time.NEVER : graph.leastDelayBetween(partitionOf);
    }

    static Partitioning of(UnitTable units, Granularity granularity, int threads) {
        Partitioning partitioning =
                granularity == Granularity.WHOLE ? new Partitioning() : new Partitioning(units, granularity, threads);
        partitioning.partitionOf = Arrays.copyOf(partitioning.partitionOf, units.size());
        return partitioning;
    }

    Granularity granularity() {
        return granularity;
    }
}
