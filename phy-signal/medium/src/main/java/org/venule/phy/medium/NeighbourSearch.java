package org.venule.phy.medium;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.MovingLinks;
import org.venule.phy.propagation.ShortCut;

/** Makes {@link NeighbourList}s. Its arrays serve list after list. For one thread. */
final class NeighbourSearch {
    /** Far more than rounding can change a distance. */
    private static final double SLACK_METERS = 1e-3;

    private final Medium medium;
    private @Nullable Links inRange;
    private double[] velocityX = {};
    private double[] velocityY = {};
    private double[] strayMeters = {};
    private double[] shortestMeters = {};
    private int[] slots = {};

    NeighbourSearch(Medium medium) {
        this.medium = medium;
    }

    /** The list of the sender on a line of the lists' forecast, for a window and frames up to that power. */
    NeighbourList find(NeighbourLists lists, int line, long from, long to, Band band, double powerMw) {
        long half = (to - from + 1) / 2;
        Emission middle = new Emission(lists.forecast.lines(), line, from + half, band, powerMw, 0);
        Links links = withRoomFor(middle);
        lists.grid.place(middle, slots, lists.grid.findInRange(middle, slots), links);
        lists.grid.copyVelocities(slots, links.size(), velocityX, velocityY);
        double[] allStrays = lists.forecast.strayMeters();
        for (int link = 0; link < links.size(); link++) {
            strayMeters[link] = allStrays[links.stations()[link]];
        }
        MovingLinks window = new MovingLinks(
                links, Time.toSeconds(half), velocityX, velocityY, strayMeters, allStrays[line], shortestMeters);
        boundDistances(window);
        medium.shortCut().bound(window);
        ShortCut.Obstacles obstacles = medium.shortCut().findObstacles(window);
        int candidates = 0;
        for (int link = 0; link < links.size(); link++) {
            slots[candidates] = links.stations()[link];
            candidates += links.headroom()[link] < 1 ? 0 : 1;
        }
        return new NeighbourList(from, to, band, powerMw, Arrays.copyOf(slots, candidates), obstacles);
    }

    private Links withRoomFor(Emission emission) {
        int stations = emission.snapshot().stations().size();
        if (inRange == null || slots.length < stations) {
            int capacity = stations + stations / 4;
            inRange = emission.newLinks(medium.models(), capacity);
            velocityX = new double[capacity];
            velocityY = new double[capacity];
            strayMeters = new double[capacity];
            shortestMeters = new double[capacity];
            slots = new int[capacity];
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
