package org.venule.phy.candidates;

import org.jspecify.annotations.Nullable;
import org.venule.phy.propagation.Emission;
import org.venule.phy.propagation.ShortCut;

/**
 * What a sender's frames share during a window of time, in the manner of a Verlet list: the radios that may be above
 * the floor, and what stands on the way to each. Immutable.
 *
 * @param candidates lines of the {@link Forecast}, in the order of its grid
 * @param places finds a candidate by its slot in that grid
 * @param staysInRange whether no candidate can be out of range at any step
 */
record NeighbourList(
        Scope scope, int[] candidates, SlotRanks places, boolean staysInRange, ShortCut.@Nullable Obstacles obstacles) {
    /**
     * The frames that a list serves.
     *
     * @param from with {@code to} the window, both included
     * @param powerMw a frame with more power, or with a frequency below {@code lowestHertz}, may reach further
     * @param floorMw the sender's own
     */
    record Scope(long from, long to, double lowestHertz, double powerMw, double floorMw) {
        boolean covers(Emission emission) {
            return emission.time() >= from
                    && emission.time() <= to
                    && emission.powerMw() <= powerMw
                    && emission.band().sampleHertz(0) >= lowestHertz;
        }

        /** Like {@code equals}, whose first call in a JVM takes long enough to be seen in real time. */
        boolean isSameAs(Scope other) {
            return from == other.from
                    && to == other.to
                    && lowestHertz == other.lowestHertz
                    && powerMw == other.powerMw
                    && floorMw == other.floorMw;
        }
    }

    long bytes() {
        return (long) Integer.BYTES * candidates.length + (obstacles == null ? 0 : obstacles.bytes());
    }
}
