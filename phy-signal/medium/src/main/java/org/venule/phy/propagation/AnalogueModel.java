package org.venule.phy.propagation;

/**
 * An effect on the power of a frame's copies. One instance serves all frames on all threads, so it keeps no state
 * that could change a result. {@link LinkModel} is the simple form, for one link at a time.
 *
 * <p>A scenario names a model by its class. That is public, and has a public constructor which takes the model's {@link
 * org.venule.core.app.Parameters} or nothing.
 *
 * <p>For each frame, every model first {@link #limit limits} and then {@link #cull culls} the links to all radios in
 * range. Those that may still reach the interference floor are sorted by distance, {@link #prepare prepared} once and
 * attenuated in ranges. The first two steps are short cuts: they may only prove early what attenuating would find.
 */
public interface AnalogueModel {
    /** The greatest factor that this model ever applies. The default, infinity, turns culling off. */
    default double maxGain() {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * Multiplies each link's {@link Links#headroom} by a bound on the factors that this model applies to its samples.
     */
    default void limit(Links links) {
        double gain = maxGain();
        if (gain != 1) {
            double[] headroom = links.headroom();
            for (int link = 0; link < links.size(); link++) {
                headroom[link] *= gain;
            }
        }
    }

    /**
     * Sets {@link Links#headroom} to zero where this model is sure to take more than that, and changes it nowhere
     * else. It must not keep {@code links}, whose arrays serve the next frame.
     */
    default void cull(Links links) {}

    /** Does the work that the remaining links share. They ascend by distance, and may be kept. */
    Attenuator prepare(Links links);
}
