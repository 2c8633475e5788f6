package org.venule.phy.medium;

import org.venule.core.event.Multicast;
import org.venule.core.radio.Transmission;
import org.venule.phy.propagation.Band;
import org.venule.phy.propagation.Links;

/**
 * A frame on its way to all receivers: a band, a start, a duration and the power of each copy. A technology extends it
 * with what its frames carry, and all other technologies hear it as energy. Several threads may read it at once.
 */
public class AirFrame implements Multicast {
    private final SignalGroup group;

    private final Transmission transmission;
    private final double[] powerMw;
    private final long duration;
    private final long lookahead;

    /** @param signal from {@link Transmitter#nextSignal} */
    public AirFrame(Signal signal, Transmission transmission, long duration) {
        this.transmission = transmission;
        group = signal.group();

        powerMw = group.powerMw();
        lookahead = signal.responseTime();
        this.duration = duration;
    }

    public final SignalGroup group() {
        return group;
    }

    public final Transmission transmission() {
        return transmission;
    }

    public final Band band() {
        return group.emission().band();
    }

    /** A copy's power, as it would be if all of the band were attenuated like sample 0, 1 or 2. */
    public final double powerMw(int copy, int sample) {
        return powerMw[Links.SAMPLES * copy + sample];
    }

    /** Whether a receiver with that interference floor must drop the copy. */
    public final boolean isBelow(int copy, double floorMw) {
        return powerMw(copy, 0) < floorMw && powerMw(copy, 1) < floorMw && powerMw(copy, 2) < floorMw;
    }

    @Override
    public final int[] receivers() {
        return group.receivers();
    }

    /** A technology whose symbols absorb the propagation delay may leave it out. */
    @Override
    public long[] arrivals() {
        return group.arrivals();
    }

    /** Unlike the first arrival, this does not depend on which copies were culled. */
    @Override
    public long start() {
        return group.time();
    }

    @Override
    public final long duration() {
        return duration;
    }

    @Override
    public final long lookahead() {
        return lookahead;
    }
}
