package org.venule.core.stats;

import java.util.List;

/**
 * What became of frames at the radios in range of their sender, by distance. A copy that is in no other tally was too
 * weak to be detected, or had not ended when its receiver did.
 *
 * @param halfDuplex lost because the receiver was sending
 * @param noise lost, as it would have been without interference
 * @param notLocked lost because the receiver was locked on to another frame, or tuned to another channel
 * @param interference lost to other frames while the receiver tried to decode it
 * @param frameError decoded, and discarded by the MAC's error rate
 */
public record Deliveries(
        DistanceTally inRange,
        DistanceTally received,
        DistanceTally halfDuplex,
        DistanceTally noise,
        DistanceTally notLocked,
        DistanceTally interference,
        DistanceTally frameError) {
    /** Without any copy. */
    public Deliveries() {
        this(
                new DistanceTally(),
                new DistanceTally(),
                new DistanceTally(),
                new DistanceTally(),
                new DistanceTally(),
                new DistanceTally(),
                new DistanceTally());
    }

    public void addAll(Deliveries other) {
        inRange.addAll(other.inRange);
        List<DistanceTally> own = ofDetected();
        List<DistanceTally> theirs = other.ofDetected();
        for (int fate = 0; fate < own.size(); fate++) {
            own.get(fate).addAll(theirs.get(fate));
        }
    }

    public void clear() {
        inRange.clear();
        ofDetected().forEach(DistanceTally::clear);
    }

    /** The copies that were lost to other frames in either way, in a tally of their own. */
    public DistanceTally collision() {
        DistanceTally both = new DistanceTally();
        both.addAll(notLocked);
        both.addAll(interference);
        return both;
    }

    /** The rest of the copies in range, in a tally of their own. */
    public DistanceTally tooWeak() {
        DistanceTally rest = new DistanceTally();
        rest.addAll(inRange);
        for (DistanceTally detected : ofDetected()) {
            for (int bin = detected.bins() - 1; bin >= 0; bin--) {
                rest.add(bin, -detected.countIn(bin));
            }
        }
        return rest;
    }

    private List<DistanceTally> ofDetected() {
        return List.of(received, halfDuplex, noise, notLocked, interference, frameError);
    }
}
