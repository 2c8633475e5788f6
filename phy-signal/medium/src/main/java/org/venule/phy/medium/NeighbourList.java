package org.venule.phy.medium;

import org.jspecify.annotations.Nullable;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.ShortCut;

/**
 * What a sender's frames share during a window of time, in the manner of a Verlet list: the radios that may be above
 * the floor, and what stands on the way to each. Immutable.
 *
 * @param from with {@code to} the window, both included
 * @param powerMw a frame with more power, or with longer waves than {@code band} has, may reach further
 * @param candidates lines of the {@link Forecast}
 */
record NeighbourList(
        long from, long to, Band band, double powerMw, int[] candidates, ShortCut.@Nullable Obstacles obstacles) {
    boolean covers(Emission emission) {
        return emission.time() >= from
                && emission.time() <= to
                && emission.powerMw() <= powerMw
                && emission.band().sampleHertz(0) >= band.sampleHertz(0);
    }

    long bytes() {
        return (long) Integer.BYTES * candidates.length + (obstacles == null ? 0 : obstacles.bytes());
    }
}
