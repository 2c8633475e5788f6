package org.venule.models.vehicles;

import org.venule.models.geometry.Signs;

/**
 * One link seen from the side: both antennas and the edges between them. The main edges are those on the upper hull,
 * including all that lie exactly on one of its spans. Each span has at most one lesser edge: the nearest of those that
 * come closest below it. Of two edges at the same distance, the higher counts. One thread owns an instance.
 */
final class Profile {
    private double[] distances = new double[0];
    private double[] heights = new double[0];
    private int[] hull = new int[0];
    private int size;

    void makeRoom(int edges) {
        if (distances.length < edges + 2) {
            distances = new double[2 * edges + 2];
            heights = new double[distances.length];
            hull = new int[distances.length];
        }
    }

    void start(double senderHeight) {
        heights[0] = senderHeight;
        size = 1;
    }

    /** Adds an edge if {@code isEdge} is 1, and not if it is 0. Edges should come nearly in order of distance. */
    void offer(double distance, double height, int isEdge) {
        distances[size] = distance;
        heights[size] = height;
        size += isEdge;
    }

    boolean hasEdges() {
        return size > 1;
    }

    /** Ends the profile with the receiver, and passes the edges that count to the diffraction. */
    void diffract(double lengthMeters, double receiverHeight, Diffraction diffraction) {
        offer(lengthMeters, receiverHeight, 1);
        int spans = stretchHull();
        if (spans < 0) {
            sort();
            spans = stretchHull();
        }
        diffraction.start(lengthMeters / distances[hull[1]]);
        for (int span = 1; span < spans; span++) {
            int before = hull[span - 1];
            int edge = hull[span];
            int after = hull[span + 1];
            diffraction.addMainEdge(
                    rise(before, edge, after), distances[edge] - distances[before], distances[after] - distances[edge]);
        }
        for (int span = 0; span < spans; span++) {
            if (hull[span + 1] - hull[span] > 1) {
                addLesserEdge(hull[span], hull[span + 1], diffraction);
            }
        }
    }

    /** Andrew's monotone chain. Returns the number of spans, or -1 if the distances do not ascend. */
    private int stretchHull() {
        int top = 0;
        for (int point = 1; point < size; point++) {
            if (distances[point] <= distances[point - 1]) {
                return -1;
            }
            while (top > 0 && rise(hull[top - 1], hull[top], point) < 0) {
                top--;
            }
            hull[++top] = point;
        }
        return top;
    }

    private void addLesserEdge(int before, int after, Diffraction diffraction) {
        int edge = before + 1;
        double greatest = rise(before, edge, after);
        for (int point = edge + 1; point < after; point++) {
            double rise = rise(before, point, after);
            edge += (point - edge) & -Signs.negative(greatest - rise);
            greatest = Math.max(greatest, rise);
        }
        diffraction.addLesserEdge(greatest, distances[edge] - distances[before], distances[after] - distances[edge]);
    }

    /** The height of a point above the line between two others, times their distance. Exactly 0 for equal heights. */
    private double rise(int before, int point, int after) {
        return (heights[point] - heights[before]) * (distances[after] - distances[before])
                - (heights[after] - heights[before]) * (distances[point] - distances[before]);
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
            } else {
                System.arraycopy(distances, at, distances, at + 1, sorted - at);
                System.arraycopy(heights, at, heights, at + 1, sorted - at);
                distances[at] = distance;
                heights[at] = height;
                sorted++;
            }
        }
        size = sorted;
    }
}
