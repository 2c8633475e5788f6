package org.venule.phy.propagation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way to prove early that links stay below the interference floor, by lowering their {@link Links#headroom}. It is
 * all that the medium knows of the bounds that models have. Internal.
 *
 * <p>For a window, the medium calls {@link #bound} and then {@link #findObstacles}. For a frame, which is a window
 * without length, it calls {@link #bound} and then {@link #shade}.
 */
public interface ShortCut {
    /** What stands on the links that have survived a window. Only the short cut that has found it can read it. */
    interface Obstacles {
        /** About how much memory this holds. */
        long bytes();
    }

    /** That of a list of models. One that is no short cut itself serves with the bounds that it declares. */
    static ShortCut of(List<AnalogueModel> models) {
        return new ShortCutChain(models.stream()
                .map(model -> model instanceof ShortCut own ? own : new DeclaredBounds(model))
                .toList());
    }

    /** Multiplies each link's headroom by a bound on its factors that holds during all of the window. */
    void bound(MovingLinks links);

    /** Whether {@link #bound} is finite for a window too. Without that, no link of a window is ever proved lost. */
    default boolean boundsWindows() {
        return true;
    }

    /** Whether {@link #findObstacles} has anything to find, and so saves the frames of a window any work. */
    default boolean hasObstacles() {
        return false;
    }

    /** Whether its model's {@code prepare} reads more of a link than its receiver, its distance and what was found. */
    default boolean needsPlaces() {
        return true;
    }

    /** Whether what it finds for a window holds for the way back too, between radios of equal power and floor. */
    default boolean isReciprocal() {
        return true;
    }

    /**
     * Sets the headroom to zero where a link is sure to lose more than that during all of the window. The links survive
     * whose headroom is not below 1 afterwards.
     */
    default @Nullable Obstacles findObstacles(MovingLinks window, SharedLists shared) {
        return null;
    }

    /**
     * Lowers the headroom of a frame's links by what stands on them.
     *
     * @param known what was found for a window that holds the frame. The links are then its survivors, in their order
     */
    default void shade(Links frame, @Nullable Obstacles known) {}
}
