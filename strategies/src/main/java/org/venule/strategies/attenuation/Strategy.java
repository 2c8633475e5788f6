package org.venule.strategies.attenuation;

import org.venule.phy.medium.ParallelStrategy;

/** A {@link ParallelStrategy} that accounts for its time. */
public interface Strategy extends ParallelStrategy {
    StrategyProfile profile();
}
