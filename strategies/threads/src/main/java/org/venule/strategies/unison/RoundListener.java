package org.venule.strategies.unison;

/** Is told what each round has cost, on the main thread. */
@FunctionalInterface
public interface RoundListener {
    /**
     * @param partitionNanos the time that each partition of the round took, in the order in which they were scheduled
     * @param serialNanos the time that the main thread took to prepare the round
     */
    void roundEnded(long[] partitionNanos, long serialNanos);
}
