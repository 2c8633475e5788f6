package org.venule.phy.radio;

import org.venule.core.event.Multicast;
import org.venule.core.mac.Radio;
import org.venule.core.radio.Transmission;
import org.venule.phy.medium.ParallelStrategy;
import org.venule.phy.medium.SignalGroup;

/** A transmission on its way to all receivers. The radios of several threads may read it at once. */
final class AirFrame implements Multicast {
    final Transmission transmission;
    final SignalGroup group;
    final double[] powerMw;
    /** Where the frame's samples lie among those of all channels; see {@link Interference}. */
    final int firstSample;

    private final ParallelStrategy.Job job;
    private final long duration;
    private volatile int evaluated;

    /** The job must have been demanded. */
    AirFrame(Transmission transmission, SignalGroup group, ParallelStrategy.Job job) {
        this.transmission = transmission;
        this.group = group;
        this.job = job;
        powerMw = group.powerMw();
        firstSample = Interference.firstSampleOf(transmission.channel());
        duration = transmission.duration();
    }

    /** Returns when the copy's entries of {@link #powerMw} may be read. */
    void await(int copy) {
        if (copy >= evaluated) {
            evaluated = job.awaitEvaluated(copy);
        }
    }

    @Override
    public int[] receivers() {
        return group.receivers();
    }

    @Override
    public long[] arrivals() {
        return group.arrivals();
    }

    @Override
    public long duration() {
        return duration;
    }

    @Override
    public long lookahead() {
        return Radio.SIFS;
    }
}
