package org.venule.strategies.unison;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venule.core.kernel.KernelUnit;
import org.venule.core.kernel.UnitTable;
import org.venule.core.units.Time;

/**
 * A division of the units into partitions, the papers' logical processes. Units that share a medium are divided by
 * place if they have one, so that most multicasts reach few partitions. It changes only between rounds.
 */
final class Partitioning {
    /** Each multicast costs something in every partition that it reaches, but the scheduler needs pieces to spread. */
    private static final int LEAST_REGIONS_PER_THREAD = 4;

    private static final int MOST_REGIONS_PER_THREAD = 8;
    private static final int UNITS_PER_REGION = 1000;
    /** The regions are drawn anew when this share of the units has left them, or one has that much over the mean. */
    private static final double TOLERANCE = 0.25;

    /** At least 1. */
    final int count;
    /** The least delay of a link between two partitions, or {@code Time.NEVER}. */
    final long lookahead;
    /** The partition of each unit, by id. Those that have been removed have one too. */
    int[] partitionOf;

    private final Granularity granularity;
    private final @Nullable Regions regions;
    private final int unitsAtStart;

    /** One partition, so far without units. */
    Partitioning() {
        count = 1;
        lookahead = Time.NEVER;
        partitionOf = new int[0];
        granularity = Granularity.WHOLE;
        regions = null;
        unitsAtStart = 0;
    }

    private Partitioning(UnitTable units, Granularity granularity, int threads) {
        this.granularity = granularity;
        LinkGraph graph = new LinkGraph(units);
        boolean fine = granularity == Granularity.FINE;
        boolean broadcasts = graph.delayToAll() < Time.NEVER;
        int[] pieceOf =
                graph.piecesJoinedBelow(fine ? Math.max(1, Math.min(graph.medianDelay(), graph.delayToAll())) : 1);
        int pieces = Arrays.stream(pieceOf).max().orElse(0) + 1;
        int regionCount = Math.max(
                LEAST_REGIONS_PER_THREAD * threads,
                Math.min(MOST_REGIONS_PER_THREAD * threads, pieces / UNITS_PER_REGION));
        count = Math.min(pieces, !fine ? threads : broadcasts ? regionCount : Integer.MAX_VALUE);

        List<KernelUnit> present = units.present();
        List<KernelUnit> located =
                present.stream().filter(KernelUnit::isLocated).toList();
        unitsAtStart = present.size();
        regions = broadcasts && count > 1 && !located.isEmpty() ? Regions.bisecting(located, count) : null;
        int[] partitionOfPiece = new int[pieces];
        for (KernelUnit unit : present) {
            int piece = pieceOf[unit.id()];
            partitionOfPiece[piece] = regions == null ? (int) ((long) piece * count / pieces) : regions.of(unit);
        }
        partitionOf =
                Arrays.stream(pieceOf).map(piece -> partitionOfPiece[piece]).toArray();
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

    boolean isByPlace() {
        return regions != null;
    }

    /**
     * Gives each new unit to the partition of its place, and tells whether the partitions can be kept. No unit changes
     * its partition. Links between single units must be as they were.
     */
    boolean admitNewUnits(UnitTable units) {
        int known = partitionOf.length;
        partitionOf = Arrays.copyOf(partitionOf, units.size());
        if (regions == null) {
            return granularity == Granularity.WHOLE;
        }
        List<KernelUnit> present = units.present();
        int[] sizes = new int[count];
        int displaced = 0;
        for (KernelUnit unit : present) {
            if (unit.links().delayToAll() < lookahead) {
                return false;
            }
            int region = regions.of(unit);
            if (unit.id() >= known) {
                partitionOf[unit.id()] = region;
            }
            displaced += partitionOf[unit.id()] == region ? 0 : 1;
            sizes[partitionOf[unit.id()]]++;
        }
        return displaced <= TOLERANCE * present.size()
                && Arrays.stream(sizes).max().orElse(0) <= (1 + TOLERANCE) * present.size() / count + 1
                && present.size() <= 2 * unitsAtStart;
    }
}
