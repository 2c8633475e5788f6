package org.venule.strategies.attenuation;

import org.venule.phy.medium.ParallelStrategy;

/** A {@link ParallelStrategy} that accounts for its time. */
public interface Strategy extends ParallelStrategy {
    StrategyProfile profile();

    /** The thread that runs the events has waited that long for a clock. */
    default void noteIdle(long nanos) {}
}
