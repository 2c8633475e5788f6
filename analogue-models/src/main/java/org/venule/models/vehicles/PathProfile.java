package org.venule.models.vehicles;

import java.util.Arrays;

/**
 * One link seen from the side: both antennas and the edges between them. The main edges are those on the upper hull,
 * including all that lie exactly on one of its spans. Each span has at most one lesser edge: the nearest of those that
 * come closest below it. Of two edges at the same distance, the higher counts. One thread owns an instance.
 */
final class PathProfile {
    private final ProfilePoint lowEdge = new ProfilePoint();
    private ProfilePoint[] points = new ProfilePoint[0];
    /** For each point that has been on the hull, the one before it there. */
    private int[] previous = new int[0];

    private int size;

    void makeRoom(int edges) {
        if (points.length < edges + 2) {
            points = new ProfilePoint[2 * edges + 2];
            Arrays.setAll(points, point -> new ProfilePoint());
            previous = new int[points.length];
        }
    }

    void clear() {
        size = 0;
    }

    void add(double distance, double height) {
        points[size++].set(distance, height);
    }

    /** Negative infinity if there is none. */
    double tallestEdge() {
        double tallest = Double.NEGATIVE_INFINITY;
        for (int point = 1; point < size - 1; point++) {
            tallest = Math.max(tallest, points[point].height());
        }
        return tallest;
    }

    /** Sorts by insertion, and merges edges at the same distance. */
    void sort() {
        int sorted = 1;
        for (int next = 1; next < size; next++) {
            ProfilePoint point = points[next];
            int at = sorted;
            while (at > 1 && points[at - 1].distance() > point.distance()) {
                at--;
            }
            ProfilePoint before = points[at - 1];
            if (before.distance() == point.distance()) {
                before.set(before.distance(), Math.max(before.height(), point.height()));
            } else {
                points[next] = points[sorted];
                System.arraycopy(points, at, points, at + 1, sorted++ - at);
                points[at] = point;
            }
        }
        size = sorted;
    }

    /**
     * Passes the edges that count to the diffraction.
     *
     * @param line has the low bodies, which are not in the profile
     * @return the factor that corrects for the spans. It is gathered edge by edge, which cannot overflow
     */
    double diffract(SightLine line, KnifeEdges diffraction) {
        chainHull();
        double correction = 1;
        int to = size - 1;
        int from = previous[to];
        while (true) {
            ProfilePoint start = points[from];
            ProfilePoint end = points[to];
            if (to - from > 1) {
                addLesserEdge(closestBelow(from, to), start, end, line, diffraction);
            } else if (line.mayHaveLowEdge(start, end, diffraction) && line.findLowEdge(start, end, lowEdge)) {
                diffraction.add(line.link(), lowEdge.rise(start, end), lowEdge.volume(start, end));
            }
            if (from == 0) {
                return correction;
            }
            to = from;
            from = previous[from];
            ProfilePoint before = points[from];
            diffraction.add(line.link(), start.rise(before, end), start.volume(before, end));
            correction *= start.correction(before, end);
        }
    }

    /** Links the points of the upper hull, as Andrew's monotone chain does. */
    private void chainHull() {
        for (int next = 1; next < size; next++) {
            int top = next - 1;
            while (top > 0 && points[top].rise(points[previous[top]], points[next]) < 0) {
                top = previous[top];
            }
            previous[next] = top;
        }
    }

    /** Of the points between the ends of a span, the nearest of those that come closest to it. */
    private ProfilePoint closestBelow(int from, int to) {
        ProfilePoint closest = points[from + 1];
        double greatest = closest.rise(points[from], points[to]);
        for (int point = from + 2; point < to; point++) {
            double rise = points[point].rise(points[from], points[to]);
            if (rise > greatest) {
                greatest = rise;
                closest = points[point];
            }
        }
        return closest;
    }

    /** Adds the closest of a span's points, unless a low body comes closer. */
    private void addLesserEdge(
            ProfilePoint closest, ProfilePoint start, ProfilePoint end, SightLine line, KnifeEdges diffraction) {
        ProfilePoint edge = closest;
        double rise = closest.rise(start, end);
        if (line.mayRiseTo(rise, start, end) && line.findLowEdge(start, end, lowEdge)) {
            double low = lowEdge.rise(start, end);
            if (low > rise || low == rise && lowEdge.distance() < closest.distance()) {
                edge = lowEdge;
                rise = low;
            }
        }
        diffraction.add(line.link(), rise, edge.volume(start, end));
    }
}
