package org.venule.phy.propagation;

import org.jspecify.annotations.Nullable;

/**
 * A model of obstacles that stand still and cost all samples the same. Its {@link ShortCut} finds a link's exact
 * factor, which stays with the link until the model is prepared. Internal.
 */
public interface ObstacleModel extends AnalogueModel, ShortCut {
    /** The obstacles that may stand on the links of one window. Immutable. */
    interface ObstacleLists extends Obstacles {
        /** As {@link ObstacleModel#factors}, for the links that survived, in their order, at any time of the window. */
        void factors(Links links, double[] factors);
    }

    /** Computes each link's factor, which may be 0 if the link loses more than its headroom. */
    void factors(Links links, double[] factors);

    @Override
    ObstacleLists findObstacles(MovingLinks window, SharedLists shared);

    @Override
    default double maxGain() {
        return 1;
    }

    @Override
    default void bound(MovingLinks links) {}

    @Override
    default boolean needsPlaces() {
        return false;
    }

    @Override
    default boolean hasObstacles() {
        return true;
    }

    @Override
    default void shade(Links frame, @Nullable Obstacles known) {
        double[] factors = frame.obstacleFactors();
        if (known == null) {
            factors(frame, factors);
        } else {
            ((ObstacleLists) known).factors(frame, factors);
        }
        double[] headroom = frame.headroom();
        for (int link = 0, size = frame.size(); link < size; link++) {
            headroom[link] *= factors[link];
        }
    }

    @Override
    default Attenuator prepare(Links links) {
        boolean isShaded = links.isShadedBy(this);
        double[] factors = isShaded ? links.obstacleFactors() : new double[links.size()];
        if (!isShaded) {
            factors(links, factors);
        }
        return (from, to, powerMw) -> {
            for (int link = from; link < to; link++) {
                Links.scale(powerMw, link, factors[link]);
            }
        };
    }
}
