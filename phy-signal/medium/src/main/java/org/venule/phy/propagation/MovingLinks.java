package org.venule.phy.propagation;

import java.util.Arrays;
import java.util.List;

/**
 * The links of one sender during a window of time. Each antenna moves in a straight line, or strays from that line by
 * no more than it is allowed to. Internal.
 *
 * @param middle the links at the middle of the window. Their headroom holds for all of it
 * @param halfSeconds half the length of the window, or 0 for the links of a single frame
 * @param velocityX of each link's receiver, in metres a second to the east; {@code velocityY} to the north
 * @param strayMeters how far each link's receiver may be from its line
 * @param shortestMeters how short each link of a window can become on the ground
 */
public record MovingLinks(
        Links middle,
        double halfSeconds,
        double[] velocityX,
        double[] velocityY,
        double[] strayMeters,
        double senderStrayMeters,
        double[] shortestMeters) {
    private static final double[] NONE = {};

    /** The links of a single frame. Its arrays are empty. */
    public static MovingLinks at(Links links) {
        return new MovingLinks(links, 0, NONE, NONE, NONE, 0, NONE);
    }

    public boolean isFrame() {
        return halfSeconds == 0;
    }

    /** How far a link's receiver moves to the east in half the window. */
    public double shiftX(int link) {
        return isFrame() ? 0 : velocityX[link] * halfSeconds;
    }

    /** The same to the north. */
    public double shiftY(int link) {
        return isFrame() ? 0 : velocityY[link] * halfSeconds;
    }

    public double strayMeters(int link) {
        return isFrame() ? 0 : strayMeters[link];
    }

    /** Some of these links in arrays of their own, for other models. */
    public MovingLinks select(int[] chosen, List<AnalogueModel> models) {
        Links part = Emission.select(middle, chosen, models);
        return isFrame()
                ? at(part)
                : new MovingLinks(
                        part,
                        halfSeconds,
                        select(velocityX, chosen),
                        select(velocityY, chosen),
                        select(strayMeters, chosen),
                        senderStrayMeters,
                        select(shortestMeters, chosen));
    }

    private static double[] select(double[] values, int[] chosen) {
        return Arrays.stream(chosen).mapToDouble(link -> values[link]).toArray();
    }
}
