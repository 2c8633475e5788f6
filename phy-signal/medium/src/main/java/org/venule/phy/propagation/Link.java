package org.venule.phy.propagation;

import org.venule.core.random.RandomStream;

/** The path of one copy, from antenna to antenna, in SUMO's frame at the time of sending. */
public final class Link {
    /** A place in metres: east, north, and above the ground. */
    public record Position(double x, double y, double z) {}

    private final Links links;
    private final int index;
    private final AnalogueModel model;

    Link(Links links, int index, AnalogueModel model) {
        this.links = links;
        this.index = index;
        this.model = model;
    }

    /** When the frame goes on air, in picoseconds. */
    public long time() {
        return links.time();
    }

    /** Where the sender's antenna is. */
    public Position sender() {
        return new Position(links.senderX(), links.senderY(), links.senderZ());
    }

    /** Where the receiver's antenna is. */
    public Position receiver() {
        return new Position(links.x()[index], links.y()[index], links.z()[index]);
    }

    /** The distance between the antennas, in three dimensions. */
    public double distanceMeters() {
        return links.distanceMeters()[index];
    }

    /** This copy's draws for this model. Each call starts them anew, so the three samples can share a draw. */
    public RandomStream random() {
        return links.random(index, model);
    }
}
