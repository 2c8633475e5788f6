package org.venule.strategies.unison;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.venule.core.kernel.KernelUnit;
import org.venule.core.kernel.UnitTable;
import org.venule.core.units.Time;

/** The links between the units that are present at one moment. */
final class LinkGraph {
    private record UnitLink(int from, int to, long delay) {}

    private final List<KernelUnit> present;
    private final int ids;
    private final List<UnitLink> links = new ArrayList<>();
    private long delayToAll = Time.NEVER;

    LinkGraph(UnitTable units) {
        present = units.present();
        ids = units.size();
        for (KernelUnit unit : present) {
            delayToAll = Math.min(delayToAll, unit.links().delayToAll());
            for (int target : unit.links().targets()) {
                if (target != unit.id() && units.get(target) != null) {
                    links.add(new UnitLink(unit.id(), target, unit.links().delayTo(target)));
                }
            }
        }
    }

    /** The least delay of a link to all units, or {@code Time.NEVER}. */
    long delayToAll() {
        return delayToAll;
    }

    /** The median delay of the links between two units, or {@code Time.NEVER} without any. */
    long medianDelay() {
        long[] delays = links.stream().mapToLong(UnitLink::delay).sorted().toArray();
        return delays.length == 0 ? Time.NEVER : delays[(delays.length - 1) / 2];
    }

    /**
     * The connected pieces that the links with a delay below {@code bound} leave, whatever their direction: the piece
     * of each unit by id, numbered from 0 in the order of their first units.
     */
    int[] piecesJoinedBelow(long bound) {
        int[] pieceOf = new int[ids];
        if (delayToAll < bound) {
            return pieceOf;
        }
        int[] parent = IntStream.range(0, ids).toArray();
        for (UnitLink link : links) {
            if (link.delay() < bound) {
                int one = root(parent, link.from());
                int other = root(parent, link.to());
                parent[Math.max(one, other)] = Math.min(one, other);
            }
        }
        int pieces = 0;
        for (KernelUnit unit : present) {
            int root = root(parent, unit.id());
            pieceOf[unit.id()] = root == unit.id() ? pieces++ : pieceOf[root];
        }
        return pieceOf;
    }

    /** The least delay of a link that leaves its partition, if there are several partitions. */
    long leastDelayBetween(int[] partitionOf) {
        return links.stream()
                .filter(link -> partitionOf[link.from()] != partitionOf[link.to()])
                .mapToLong(UnitLink::delay)
                .reduce(delayToAll, Math::min);
    }

    private static int root(int[] parent, int unit) {
        int root = unit;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }
}
