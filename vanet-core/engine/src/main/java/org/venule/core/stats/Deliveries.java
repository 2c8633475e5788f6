package org.venule.core.stats;

import java.util.List;

/**
 * What became of packets at the radios in range of their sender, by distance. A packet that is in no other tally was
 * too weak to be detected.
 *
 * @param halfDuplex lost because the receiver was sending
 * @param noise lost, as it would have been without interference
 * @param collision lost to other frames
 */
public record Deliveries(
        DistanceTally inRange,
        DistanceTally received,
        DistanceTally halfDuplex,
        DistanceTally noise,
        DistanceTally collision) {
    /** Without any packet. */
    public Deliveries() {
        this(new DistanceTally(), new DistanceTally(), new DistanceTally(), new DistanceTally(), new DistanceTally());
    }

    public void addAll(Deliveries other) {
        inRange.addAll(other.inRange);
        received.addAll(other.received);
        halfDuplex.addAll(other.halfDuplex);
        noise.addAll(other.noise);
        collision.addAll(other.collision);
    }

    public void clear() {
        List.of(inRange, received, halfDuplex, noise, collision).forEach(DistanceTally::clear);
    }

    /** The rest of a bin. A repeated packet may move into the next bin between its copies, but no count is negative. */
    public long tooWeakIn(int bin) {
        long detected = received.countIn(bin) + halfDuplex.countIn(bin) + noise.countIn(bin) + collision.countIn(bin);
        return Math.max(0, inRange.countIn(bin) - detected);
    }
}
