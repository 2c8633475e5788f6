package org.venule.phy.candidates;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.MovingLinks;
import org.venule.phy.propagation.SharedLists;
import org.venule.phy.propagation.ShortCut;

/** Makes {@link NeighbourList}s. Its arrays serve list after list. For one thread. */
final class NeighbourSearch {
    /** Far more than rounding can change a distance. */
    private static final double SLACK_METERS = 1e-3;

    private final CandidateFinder finder;
    private final boolean isReciprocal;
    private @Nullable Links inRange;
    private double[] velocityX = {};
    private double[] velocityY = {};
    private double[] strayMeters = {};
    private double[] shortestMeters = {};
    private int[] slots = {};
    private ShortCut.@Nullable Obstacles[] reverse = {};
    private int[] reverseLinks = {};

    NeighbourSearch(CandidateFinder finder) {
        this.finder = finder;
        isReciprocal = finder.shortCut().isReciprocal();
    }

    /** The list of the sender on a line of the lists' forecast. */
    NeighbourList find(NeighbourLists lists, int line, NeighbourList.Scope scope) {
        long half = (scope.to() - scope.from() + 1) / 2;
        Band band = new Band(scope.lowestHertz() + 1, 2);
        Emission middle = new Emission(lists.forecast.lines(), line, scope.from() + half, band, scope.powerMw(), 0);
        Links links = withRoomFor(middle);
        int size = lists.grid.findInRange(middle, slots);
        lists.grid.place(middle, slots, isReciprocal ? findReverse(lists, line, scope, size) : size, links);
        lists.grid.copyVelocities(slots, links.size(), velocityX, velocityY);
        double[] allStrays = lists.forecast.strayMeters();
        for (int link = 0; link < links.size(); link++) {
            strayMeters[link] = allStrays[links.stations()[link]];
        }
        MovingLinks window = new MovingLinks(
                links, Time.toSeconds(half), velocityX, velocityY, strayMeters, allStrays[line], shortestMeters);
        boundDistances(window);
        finder.shortCut().bound(window);
        ShortCut.Obstacles obstacles =
                finder.shortCut().findObstacles(window, new SharedLists(lists.memory, reverse, reverseLinks));
        int count = 0;
        int farthest = 0;
        for (int link = 0; link < links.size(); link++) {
            int survives = links.headroom()[link] < 1 ? 0 : 1;
            slots[count] = slots[link];
            count += survives;
            farthest = Math.max(farthest, (int) links.distanceMeters()[link] & -survives);
        }
        int[] candidates = new int[count];
        Arrays.setAll(candidates, place -> lists.grid.stationIn(slots[place]));
        boolean staysInRange = farthest + 1.0 + 4 * lists.reachMeters < finder.rangeMeters();
        return new NeighbourList(scope, candidates, new SlotRanks(slots, count), staysInRange, obstacles);
    }

    /**
     * Looks the sender up in the lists that its neighbours have. It drops the slots of those that cannot reach it, and
     * returns how many are left. Between two radios that stand still a list has the exact loss, which depends on the
     * direction in its last bits and where the way just touches a wall. So these are searched from both ends.
     */
    private int findReverse(NeighbourLists lists, int line, NeighbourList.Scope scope, int size) {
        int ownSlot = lists.slotOf(line);
        boolean standsStill = lists.forecast.standsStill(line);
        int kept = 0;
        for (int link = 0; link < size; link++) {
            int slot = slots[link];
            NeighbourList other = lists.listIn(slot);
            slots[kept] = slot;
            if (other == null
                    || !scope.isSameAs(other.scope())
                    || (standsStill && lists.forecast.standsStill(lists.grid.stationIn(slot)))) {
                reverse[kept++] = null;
            } else {
                reverse[kept] = other.obstacles();
                reverseLinks[kept] = other.places().placeOf(ownSlot);
                kept += reverseLinks[kept] == SlotRanks.ABSENT ? 0 : 1;
            }
        }
        return kept;
    }

    private Links withRoomFor(Emission emission) {
        int stations = emission.snapshot().stations().size();
        if (inRange == null || slots.length < stations) {
            int capacity = stations + stations / 4;
            inRange = emission.newLinks(finder.models(), capacity);
            velocityX = new double[capacity];
            velocityY = new double[capacity];
            strayMeters = new double[capacity];
            shortestMeters = new double[capacity];
            slots = new int[capacity];
            reverse = new ShortCut.Obstacles[capacity];
            reverseLinks = new int[capacity];
        }
        return inRange;
    }

    /**
     * A distance is convex in time, so it lies above its tangent. Each loop is small enough for the JIT to vectorise.
     */
    private void boundDistances(MovingLinks window) {
        Links links = window.middle();
        double senderX = links.senderX();
        double senderY = links.senderY();
        double senderZ = links.senderZ();
        double senderEast = links.sender().velocityX();
        double senderNorth = links.sender().velocityY();
        double halfSeconds = window.halfSeconds();
        double slack = window.senderStrayMeters() + SLACK_METERS;
        double[] x = links.x();
        double[] y = links.y();
        double[] z = links.z();
        double[] distances = links.distanceMeters();
        double[] shortest = shortestMeters;
        int size = links.size();
        for (int link = 0; link < size; link++) {
            shortest[link] = ((velocityX[link] - senderEast) * (x[link] - senderX)
                            + (velocityY[link] - senderNorth) * (y[link] - senderY))
                    * halfSeconds
                    / (distances[link] + Double.MIN_NORMAL);
        }
        for (int link = 0; link < size; link++) {
            double change = Math.abs(shortest[link]) + Math.abs(z[link] - senderZ) + strayMeters[link];
            shortest[link] = Math.max(0, distances[link] - change - slack);
        }
    }
}
