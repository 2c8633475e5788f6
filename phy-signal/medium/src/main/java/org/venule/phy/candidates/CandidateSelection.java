package org.venule.phy.candidates;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venule.core.stats.DistanceTally;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.MovingLinks;
import org.venule.phy.propagation.ShortCut;
import org.venule.phy.propagation.Station;

/**
 * Finds the links of an emission that may reach the interference floor, and sorts them by distance. Its arrays serve
 * frame after frame, so a link that is culled allocates nothing. For one thread.
 */
final class CandidateSelection {
    private final CandidateFinder finder;
    private final NeighbourSearch search;
    private final RangeCounter counter = new RangeCounter();
    private @Nullable Links inRange;
    private int[] slots = {};
    private @Nullable Links ofStrays;

    private int[] survivors = {};
    private int[] buckets = {};
    private int[] order = {};
    private int[] bucketStarts = {};

    CandidateSelection(CandidateFinder finder) {
        this.finder = finder;
        search = new NeighbourSearch(finder);
    }

    /**
     * Returns the candidates in arrays of their own, and counts all links in range, culled or not, in {@code tally}.
     */
    Links select(Emission emission, StationGrid grid, int @Nullable [] technologies, DistanceTally tally) {
        ForecastMatch match = finder.matchFor(emission);
        NeighbourList list = match == null ? null : match.listFor(emission, search);
        Links links = withRoomFor(emission, list == null ? 0 : list.candidates().length);
        double farthest;
        if (match == null || list == null) {
            grid.place(emission, slots, grid.findInRange(emission, slots), links);
            farthest = farthest(links.distanceMeters(), links.size());
            count(emission, links, technologies, farthest, tally);
            cull(links, null);
        } else {
            if (technologies != null || !counter.count(emission, grid, tally)) {
                grid.place(emission, slots, grid.findInRange(emission, slots), links);
                count(emission, links, technologies, farthest(links.distanceMeters(), links.size()), tally);
            }
            placeListed(emission, grid, match, list, links);
            addStrays(emission, grid, match.straySlots, links);
            farthest = farthest(links.distanceMeters(), links.size());
        }
        int count = findSurvivors(links.headroom(), links.size());
        sortIntoBuckets(links.distanceMeters(), count, farthest);
        sortWithinBuckets(links.distanceMeters(), links.stations(), count);
        Links candidates = finder.shortCut().needsPlaces() || !grid.isIsotropic()
                ? emission.newLinks(finder.models(), count)
                : emission.newLinksWithoutPlaces(finder.models(), count);
        Emission.append(candidates, links, order, count);
        return candidates;
    }

    NeighbourSearch search() {
        return search;
    }

    private void cull(Links links, ShortCut.@Nullable Obstacles known) {
        finder.shortCut().bound(MovingLinks.at(links));
        finder.shortCut().shade(links, known);
    }

    /** A candidate that has left, strays or is out of range keeps its place among the links, and has no headroom. */
    private void placeListed(
            Emission emission, StationGrid grid, ForecastMatch match, NeighbourList list, Links links) {
        int[] lines = list.candidates();
        Station sender = emission.snapshot().stations().get(emission.sender());
        int absent = 0;
        for (int link = 0; link < lines.length; link++) {
            int slot = match.slotOfLine[lines[link]];
            slots[link] = Math.max(0, slot);
            if (slot == ForecastMatch.NONE || !(list.staysInRange() || grid.isInRange(sender, slot))) {
                survivors[absent++] = link;
            }
        }
        grid.place(emission, slots, lines.length, links);
        cull(links, list.obstacles());
        for (int i = 0; i < absent; i++) {
            links.headroom()[survivors[i]] = 0;
        }
    }

    private void addStrays(Emission emission, StationGrid grid, int[] straySlots, Links links) {
        Station sender = emission.snapshot().stations().get(emission.sender());
        int size = 0;
        for (int slot : straySlots) {
            slots[size] = slot;
            size += grid.isInRange(sender, slot) ? 1 : 0;
        }
        if (size > 0) {
            Links strays = Objects.requireNonNull(ofStrays);
            grid.place(emission, slots, size, strays);
            cull(strays, null);
            Emission.append(links, strays, survivors, findSurvivors(strays.headroom(), size));
        }
    }

    private static void count(
            Emission emission, Links links, int @Nullable [] technologies, double farthest, DistanceTally tally) {
        if (technologies == null) {
            tally.countAll(links.distanceMeters(), links.size(), farthest);
            return;
        }
        for (int link = 0; link < links.size(); link++) {
            if (technologies[emission.sender()] == technologies[links.stations()[link]]) {
                tally.count(links.distanceMeters()[link]);
            }
        }
    }

    private Links withRoomFor(Emission emission, int listed) {
        int needed = emission.snapshot().stations().size() + listed;
        if (inRange == null || survivors.length < needed) {
            int capacity = needed + needed / 4;
            inRange = emission.newLinks(finder.models(), capacity);
            slots = new int[capacity];
            ofStrays = emission.newLinks(finder.models(), capacity);

            survivors = new int[capacity];
            buckets = new int[capacity];
            order = new int[capacity];
            bucketStarts = new int[2 * capacity + 2];
        }
        return inRange;
    }

    private static double farthest(double[] distances, int size) {
        double farthest = 1;
        for (int link = 0; link < size; link++) {
            if (distances[link] > farthest) {
                farthest = distances[link];
            }
        }
        return farthest;
    }

    private int findSurvivors(double[] headroom, int size) {
        int count = 0;
        for (int link = 0; link < size; link++) {
            survivors[count] = link;
            count += headroom[link] < 1 ? 0 : 1;
        }
        return count;
    }

    /** With more buckets than links, little is left to compare, and comparisons are what a processor mispredicts. */
    private void sortIntoBuckets(double[] distances, int count, double farthest) {
        int last = 2 * count;
        double bucketsPerMeter = last / farthest;
        int[] starts = bucketStarts;
        Arrays.fill(starts, 0, last + 2, 0);
        for (int i = 0; i < count; i++) {
            int bucket = (int) (distances[survivors[i]] * bucketsPerMeter);
            buckets[i] = bucket;
            starts[bucket + 1]++;
        }
        for (int bucket = 1, total = 0; bucket <= last; bucket++) {
            total += starts[bucket];
            starts[bucket] = total;
        }
        for (int i = 0; i < count; i++) {
            order[starts[buckets[i]]++] = survivors[i];
        }
    }

    /** Equal distances go by station, so that the order is the same with a list and without. */
    private void sortWithinBuckets(double[] distances, int[] stations, int count) {
        for (int i = 1; i < count; i++) {
            int link = order[i];
            int hole = i;
            for (; hole > 0 && distances[order[hole - 1]] > distances[link]; hole--) {
                order[hole] = order[hole - 1];
            }
            for (;
                    hole > 0
                            && distances[order[hole - 1]] == distances[link]
                            && stations[order[hole - 1]] > stations[link];
                    hole--) {
                order[hole] = order[hole - 1];
            }
            order[hole] = link;
        }
    }
}
