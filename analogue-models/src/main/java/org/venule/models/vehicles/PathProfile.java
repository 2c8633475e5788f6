package org.venule.models.vehicles;

import org.jspecify.annotations.Nullable;
import org.venule.models.geometry.Branchless;

/**
 * One link seen from the side: both antennas and the edges between them. The main edges are those on the upper hull,
 * including all that lie exactly on one of its spans. Each span has at most one lesser edge: the nearest of those that
 * come closest below it. Of two edges at the same distance, the higher counts. One thread owns an instance.
 */
final class PathProfile {
    private double[] distances = new double[0];
    private double[] heights = new double[0];
    /** The points of the hull that lie ahead, the nearest last. */
    private int[] ahead = new int[0];

    private int size;
    /** Becomes negative unless each distance offered is greater than the one before. */
    private long order;

    private long lastDistanceBits;

    void makeRoom(int edges) {
        if (distances.length < edges + 3) {
            distances = new double[2 * edges + 3];
            heights = new double[distances.length];
            ahead = new int[distances.length];
        }
    }

    void start(double senderHeight) {
        heights[0] = senderHeight;
        size = 1;
        order = 0;
        lastDistanceBits = 0;
    }

    /** Adds an edge if {@code isEdge} is 1, and not if it is 0. Edges should come nearly in order of distance. */
    void offer(double distance, double height, int isEdge) {
        distances[size] = distance;
        heights[size] = height;
        size += isEdge;
        long bits = Double.doubleToRawLongBits(distance) & Long.MAX_VALUE;
        order |= bits - lastDistanceBits - 1;
        lastDistanceBits = bits;
    }

    /** Negative infinity if there is none. */
    double tallestEdge() {
        double tallest = Double.NEGATIVE_INFINITY;
        for (int point = 1; point < size; point++) {
            tallest = Math.max(tallest, heights[point]);
        }
        return tallest;
    }

    boolean hasEdges() {
        return size > 1;
    }

    /** Ends the profile with the receiver. */
    void end(double lengthMeters, double receiverHeight) {
        if (order < 0) {
            sort();
        }
        distances[size] = lengthMeters;
        heights[size++] = receiverHeight;
    }

    /**
     * Passes the edges that count to the diffraction. The highest point over a span is either a main edge, which splits
     * the span as in Quickhull, or the span's lesser edge.
     *
     * @param leftOut has the low edges that are not in the profile, if there are any
     * @return the factor that corrects for the spans s1…sn, Πs·Σs / (s1·sn·Π(si + si+1)). It is gathered edge by edge,
     *     which cannot overflow.
     */
    double diffract(int link, @Nullable BodiesByBearing leftOut, KnifeEdges diffraction) {
        double correction = 1;
        int before = 0;
        int from = 0;
        int top = 0;
        ahead[0] = size - 1;
        while (top >= 0) {
            int to = ahead[top];
            int edge = to - from > 2 ? highest(from, to) : from + 1;
            if (edge < to && rise(from, edge, to) >= 0) {
                ahead[++top] = edge;
                continue;
            }
            if (leftOut != null) {
                edge = higherOf(from, edge, to, leftOut);
            }
            if (edge != to) {
                diffraction.add(link, rise(from, edge, to), volume(from, edge, to));
            }
            if (from > 0) {
                diffraction.add(link, rise(before, from, to), volume(before, from, to));
                correction *= (distances[from] - distances[before])
                        * distances[to]
                        / ((distances[to] - distances[before]) * distances[from]);
            }
            before = from;
            from = to;
            top--;
        }
        return correction;
    }

    /**
     * The lesser edge of a span: the given one, or one that was left out, which takes the place after the receiver.
     *
     * @param edge is {@code to} if the profile has none in the span
     */
    private int higherOf(int from, int edge, int to, BodiesByBearing leftOut) {
        double span = distances[to] - distances[from];
        double climb = heights[to] - heights[from];
        double level = leftOut.commonHeight() * span;
        double given = edge == to ? Double.NEGATIVE_INFINITY : heights[edge] * span - climb * distances[edge];
        if (given > level - climb * distances[climb < 0 ? to : from]) {
            return edge;
        }
        double distance = climb < 0
                ? leftOut.lastLeftOut(distances[from], distances[to])
                : leftOut.firstLeftOut(distances[from], distances[to]);
        double own = level - climb * distance;
        if (distance == distances[climb < 0 ? from : to] || own < given || own == given && distance > distances[edge]) {
            return edge;
        }
        distances[size] = distance;
        heights[size] = leftOut.commonHeight();
        return size;
    }

    /** Of the points between two others, the nearest of those that stand highest over their line. */
    private int highest(int from, int to) {
        double span = distances[to] - distances[from];
        double climb = heights[to] - heights[from];
        int highest = from;
        long greatest = Branchless.rank(Double.NEGATIVE_INFINITY);
        for (int point = from + 1; point < to; point++) {
            long shortfall = greatest - Branchless.rank(heights[point] * span - climb * distances[point]);
            long higher = shortfall >> 63;
            greatest -= shortfall & higher;
            highest = Math.max(highest, point & (int) higher);
        }
        return highest;
    }

    /** The height of a point above the line between two others, times their distance. Exactly 0 for equal heights. */
    private double rise(int from, int point, int to) {
        return climb(from, point) * span(from, to) - climb(from, to) * span(from, point);
    }

    /** The product of the three distances between three points. */
    private double volume(int from, int point, int to) {
        return span(from, to) * span(from, point) * span(point, to);
    }

    private double span(int from, int to) {
        return distances[to] - distances[from];
    }

    private double climb(int from, int to) {
        return heights[to] - heights[from];
    }

    /** Sorts by insertion, and merges edges at the same distance. */
    private void sort() {
        int sorted = 1;
        for (int point = 1; point < size; point++) {
            double distance = distances[point];
            double height = heights[point];
            int at = sorted;
            while (at > 1 && distances[at - 1] > distance) {
                at--;
            }
            if (distances[at - 1] == distance) {
                heights[at - 1] = Math.max(heights[at - 1], height);
                continue;
            }
            for (int later = sorted++; later > at; later--) {
                distances[later] = distances[later - 1];
                heights[later] = heights[later - 1];
            }
            distances[at] = distance;
            heights[at] = height;
        }
        size = sorted;
    }
}
