package org.venule.models.vehicles;

import java.util.Arrays;
import org.venule.models.geometry.StripIndex;
import org.venule.phy.propagation.Branchless;
import org.venule.phy.propagation.CountingSort;
import org.venule.phy.propagation.Links;

/**
 * The bodies around the sender of one frame, ranked by rings of distance and indexed by bearing, so that a link finds
 * those in its way without a search. Sets of bodies are words with a bit for each of 64 ranks. One thread owns an
 * instance.
 */
final class BodiesByBearing {
    private static final int RINGS = 512;
    /** Keeps rounding from moving a body into a ring beyond that of a receiver behind it. */
    private static final double SLACK_METERS = 1e-3;

    private final ArcTable arcs = new ArcTable();
    private final int[] firstOfRing = new int[RINGS + 1];
    private long[] bearings = new long[0];
    private int[] endRanks = new int[0];
    private BodyArc[] projected = new BodyArc[0];
    private BodyArc[] ranked = new BodyArc[0];
    private int[] rings = new int[0];
    private int[] byDistance = new int[0];
    private long[] common = new long[0];
    private int count;
    private double ringsPerMeter;
    private double greatestSize;

    /** Looks at the bodies that may stand on any of the links, of which there is at least one. */
    void build(Links links, BodyIndex index) {
        ringsPerMeter = (RINGS - 1) / (links.distanceMeters()[links.size() - 1] + 2 * SLACK_METERS);
        greatestSize = index.greatestSize();
        projectNearby(links, index);
        CountingSort.sort(rings, count, firstOfRing, byDistance);
        aim(links);
        indexArcs(links.size(), index.commonHeight());
    }

    private void aim(Links links) {
        if (bearings.length < links.size()) {
            bearings = new long[2 * links.size()];
            endRanks = new int[bearings.length];
        }
        double senderX = links.senderX();
        double senderY = links.senderY();
        for (int link = 0; link < links.size(); link++) {
            bearings[link] = Bearing.of(links.x()[link] - senderX, links.y()[link] - senderY);
            endRanks[link] = ranksBefore(links.distanceMeters()[link]);
        }
    }

    /** Visits the box that holds the links, which is thin on a straight road. */
    private void projectNearby(Links links, BodyIndex index) {
        double westmost = links.senderX();
        double eastmost = westmost;
        double southmost = links.senderY();
        double northmost = southmost;
        for (int link = links.size() - 1; link >= 0; link--) {
            double x = links.x()[link];
            double y = links.y()[link];
            westmost = x < westmost ? x : westmost;
            eastmost = x > eastmost ? x : eastmost;
            southmost = y < southmost ? y : southmost;
            northmost = y > northmost ? y : northmost;
        }
        double reach = index.reachMeters(links.secondsSinceSnapshot());
        StripIndex strips = index.strips();
        int lastStrip = strips.strip(eastmost + reach);
        count = 0;
        for (int strip = strips.strip(westmost - reach); strip <= lastStrip; strip++) {
            project(links, index, strips.firstSlot(strip, southmost - reach), strips.endSlot(strip, northmost + reach));
        }
    }

    private void project(Links links, BodyIndex index, int firstSlot, int endSlot) {
        makeRoom(count + endSlot - firstSlot);
        double seconds = links.secondsSinceSnapshot();
        double senderX = links.senderX();
        double senderY = links.senderY();
        int senderUnit = links.sender().unit();
        for (int slot = firstSlot; slot < endSlot; slot++) {
            BodyIndex.Box box = index.box(slot);
            double distance = projected[count].project(box, seconds, senderX, senderY);
            int ring = (int) (distance * ringsPerMeter);
            if (distance > 0 && ring < RINGS && box.unit() != senderUnit) {
                rings[count++] = ring;
            }
        }
    }

    private void makeRoom(int bodies) {
        if (projected.length < bodies) {
            int had = projected.length;
            projected = Arrays.copyOf(projected, 2 * bodies);
            for (int body = had; body < projected.length; body++) {
                projected[body] = new BodyArc();
            }
            rings = Arrays.copyOf(rings, projected.length);
            byDistance = new int[projected.length];
            ranked = new BodyArc[projected.length];
            common = new long[projected.length / Long.SIZE + 1];
        }
    }

    private void indexArcs(int links, double commonHeight) {
        arcs.reset(bearings, links, count);
        Arrays.fill(common, 0);
        for (int rank = 0; rank < count; rank++) {
            BodyArc body = projected[byDistance[rank]];
            ranked[rank] = body;
            common[rank >> 6] |=
                    (long) Branchless.negative(Math.abs(body.height() - commonHeight) - Double.MIN_NORMAL) << rank;
            arcs.add(rank, body.firstBearing(), body.lastBearing());
        }
        arcs.sweep();
    }

    /** The most edges that a link can have. */
    int count() {
        return count;
    }

    BodyArc body(int rank) {
        return ranked[rank];
    }

    long bearing(int link) {
        return bearings[link];
    }

    /** No body of this rank or a later one begins before a link's receiver. */
    int endRank(int link) {
        return endRanks[link];
    }

    /** The bodies whose arc holds the bearing of a link, and those whose arc very nearly does. */
    long candidates(int link, int word) {
        return arcs.candidates(link, word);
    }

    /** The bodies of the {@link BodyIndex#commonHeight common height}. */
    long common(int word) {
        return common[word];
    }

    /** No body of this rank or a later one begins within a distance on the ground, up to that of the last link. */
    int ranksBefore(double meters) {
        return firstOfRing[Branchless.round((meters + SLACK_METERS) * ringsPerMeter + 0.5)];
    }

    /** All bodies before this rank end within a distance on the ground. */
    int ranksEndingBefore(double meters) {
        return firstOfRing[Math.max(0, Branchless.round((meters - greatestSize) * ringsPerMeter - 0.5))];
    }
}
