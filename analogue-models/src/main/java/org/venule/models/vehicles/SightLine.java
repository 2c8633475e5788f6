package org.venule.models.vehicles;

import org.venule.phy.propagation.Links;

/**
 * One link seen from above, and the bodies that it enters. One thread owns an instance, and turns it from link to link.
 *
 * <p>Most bodies are cars of one height. Where that is below both antennas, they are <i>low</i>. They are then never
 * main edges, and in each span only the first or the last can be the lesser edge. So they are left out of the profile,
 * which asks for that one.
 */
final class SightLine {
    private final BodiesByBearing bodies;
    private double senderX;
    private double senderY;
    private double senderZ;
    private double commonHeight;
    private int link;
    private double east;
    private double north;
    private double lengthMeters;
    /** The distance on the ground for each metre along the link. */
    private double groundShare;

    private double receiverZ;
    private int receiverUnit;
    private long bearing;
    /** The low bodies that may stand on the line, and whether there are any. */
    private long[] low = new long[0];

    private long anyLow;

    SightLine(BodiesByBearing bodies) {
        this.bodies = bodies;
    }

    /** Takes the sender of the frame for which the bodies have been built. */
    void startFrame(Links links, BodyIndex index) {
        senderX = links.senderX();
        senderY = links.senderY();
        senderZ = links.senderZ();
        commonHeight = index.commonHeight();
        if (low.length <= bodies.count() / Long.SIZE) {
            low = new long[2 * bodies.count() / Long.SIZE + 1];
        }
    }

    void turnTo(Links links, int next, BodyIndex index) {
        link = next;
        east = links.x()[link] - senderX;
        north = links.y()[link] - senderY;
        lengthMeters = links.distanceMeters()[link];
        receiverZ = links.z()[link];
        groundShare = receiverZ == senderZ ? 1 : Math.sqrt(east * east + north * north) / lengthMeters;
        receiverUnit = index.stationUnit(links.stations()[link]);
        bearing = bodies.bearing(link);
    }

    int link() {
        return link;
    }

    /**
     * Fills a profile with the antennas and an edge for each body on the line, but the low ones.
     *
     * @return false if the line is sure to enter no body
     */
    boolean drawProfile(PathProfile profile) {
        profile.clear();
        profile.add(0, senderZ);
        long commonAreLow = commonHeight < senderZ && commonHeight < receiverZ ? -1 : 0;
        int endRank = bodies.endRank(link);
        long any = 0;
        double last = 0;
        boolean ascends = true;
        anyLow = 0;
        for (int word = 0; Long.SIZE * word < endRank; word++) {
            long candidates = bodies.candidates(link, word) & -1L >>> Math.max(0, Long.SIZE * (word + 1) - endRank);
            long lowOnes = candidates & bodies.common(word) & commonAreLow;
            low[word] = lowOnes;
            anyLow |= lowOnes;
            any |= candidates;
            for (long bits = candidates ^ lowOnes; bits != 0; bits &= bits - 1) {
                BodyArc body = bodies.body(Long.SIZE * word + Long.numberOfTrailingZeros(bits));
                double distance = entry(body);
                if (meets(body) && distance > 0 && distance < lengthMeters) {
                    profile.add(distance, body.height());
                    ascends &= distance > last;
                    last = distance;
                }
            }
        }
        if (!ascends) {
            profile.sort();
        }
        profile.add(lengthMeters, receiverZ);
        return any != 0;
    }

    /** False if no low body in a span can cost anything. */
    boolean mayHaveLowEdge(ProfilePoint from, ProfilePoint to, KnifeEdges diffraction) {
        return !diffraction.isClearAnywhere(from.height() - commonHeight, to.height() - commonHeight, from.spanTo(to));
    }

    /** False if no low body in a span can have this {@link ProfilePoint#rise rise}. */
    boolean mayRiseTo(double rise, ProfilePoint from, ProfilePoint to) {
        return (commonHeight - Math.min(from.height(), to.height())) * from.spanTo(to) >= rise;
    }

    /** Sets an edge to the low body that comes closest below a span, and tells whether there is any. */
    boolean findLowEdge(ProfilePoint from, ProfilePoint to, ProfilePoint edge) {
        if (anyLow == 0) {
            return false;
        }
        double start = from.distance();
        double end = to.distance();
        double distance = to.height() < from.height() ? lastLow(start, end) : firstLow(start, end);
        edge.set(distance, commonHeight);
        return distance > start && distance < end;
    }

    /** Where the line first enters a low body between two distances, or else the greater one. */
    private double firstLow(double from, double to) {
        double nearest = to;
        int end = ranksBefore(to);
        for (int rank = nextLow(ranksEndingBefore(from), end); rank < end; rank = nextLow(rank + 1, end)) {
            BodyArc body = bodies.body(rank);
            double distance = entry(body);
            if (meets(body) && distance > from && distance < nearest) {
                nearest = distance;
                end = ranksBefore(distance);
            }
        }
        return nearest;
    }

    /** Where it last does so, or else the smaller distance. */
    private double lastLow(double from, double to) {
        double farthest = from;
        int start = ranksEndingBefore(from);
        for (int rank = previousLow(ranksBefore(to) - 1, start); rank >= start; rank = previousLow(rank - 1, start)) {
            BodyArc body = bodies.body(rank);
            double distance = entry(body);
            if (meets(body) && distance < to && distance > farthest) {
                farthest = distance;
                start = ranksEndingBefore(distance);
            }
        }
        return farthest;
    }

    /** The first rank of a low body from the given one on, or else one that is not before the end. */
    private int nextLow(int rank, int end) {
        for (; rank < end; rank = (rank | 63) + 1) {
            long bits = low[rank >> 6] >>> rank;
            if (bits != 0) {
                return rank + Long.numberOfTrailingZeros(bits);
            }
        }
        return end;
    }

    /** The last rank of a low body up to the given one, or else one before the start. */
    private int previousLow(int rank, int start) {
        for (; rank >= start; rank = (rank & -64) - 1) {
            long bits = low[rank >> 6] << ~rank;
            if (bits != 0) {
                return rank - Long.numberOfLeadingZeros(bits);
            }
        }
        return -1;
    }

    private int ranksBefore(double distance) {
        return bodies.ranksBefore(distance * groundShare);
    }

    private int ranksEndingBefore(double distance) {
        return bodies.ranksEndingBefore(distance * groundShare);
    }

    private boolean meets(BodyArc body) {
        return body.unit() != receiverUnit && body.holds(bearing) && !body.isEnteredFromWithin(bearing, east, north);
    }

    /** Where the line enters a body that it meets. That may be beyond the receiver. */
    private double entry(BodyArc body) {
        return lengthMeters / body.lengthOverEntry(east, north);
    }
}
