package org.venule.strategies.unison;

import java.util.Arrays;
import org.venule.core.kernel.UnitTable;
import org.venule.core.units.Time;

/**
 * A division of the units into partitions, the papers' logical processes. No link without delay is cut.
 *
 * @param partitionOf the partition of each unit, by id; 0 for units that have been removed
 * @param count at least 1
 * @param lookahead the least delay of a link between two partitions, or {@code Time.NEVER}
 */
record Partitioning(int[] partitionOf, int count, long lookahead) {
    /**
     * Each multicast costs something in every partition that it reaches. This many partitions for each thread still
     * leave the scheduler enough pieces to even out the load.
     */
    private static final int BROADCAST_PARTITIONS_PER_THREAD = 4;

    /**
     * Unison's Algorithm 1: cuts all links whose delay is at least the median. A link to all units, such as the radio
     * medium, is always cut unless it has no delay, and the pieces are then dealt out to a few partitions per thread.
     */
    static Partitioning fineGrained(UnitTable units, int threads) {
        LinkGraph graph = new LinkGraph(units);
        int[] pieceOf = graph.piecesJoinedBelow(Math.max(1, Math.min(graph.medianDelay(), graph.delayToAll())));
        int pieces = count(pieceOf);
        int count =
                graph.delayToAll() == Time.NEVER ? pieces : Math.min(pieces, BROADCAST_PARTITIONS_PER_THREAD * threads);
        return of(graph, Arrays.stream(pieceOf).map(piece -> piece % count).toArray());
    }

    /** The manual partition of classic parallel simulation: one block of consecutive ids for each thread. */
    static Partitioning fixed(UnitTable units, int threads) {
        LinkGraph graph = new LinkGraph(units);
        int[] pieceOf = graph.piecesJoinedBelow(1);
        int pieces = count(pieceOf);
        long count = Math.min(pieces, threads);
        return of(
                graph,
                Arrays.stream(pieceOf)
                        .map(piece -> (int) (piece * count / pieces))
                        .toArray());
    }

    private static Partitioning of(LinkGraph graph, int[] partitionOf) {
        int count = count(partitionOf);
        return new Partitioning(partitionOf, count, count == 1 ? Time.NEVER : graph.leastDelayBetween(partitionOf));
    }

    private static int count(int[] groupOf) {
        return Arrays.stream(groupOf).max().orElse(0) + 1;
    }
}
