package org.venule.phy.propagation;

/**
 * Applies one model to the links of one frame. Several threads may call it at once, with ranges that do not overlap.
 */
@FunctionalInterface
public interface Attenuator {
    /**
     * Multiplies the samples of the links {@code from} up to but without {@code to} by the model's factors. The bits
     * of the result must not depend on the range. A link that loses more than its {@link Links#headroom} may be set
     * to zero, and one whose samples are all zero may be skipped.
     *
     * @param powerMw {@link Links#SAMPLES} entries for each link, in order of frequency
     */
    void attenuate(int from, int to, double[] powerMw);
}
