package org.venule.phy.propagation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The short cuts of several models. Only the first that has obstacles searches for them, and it does so last. */
final class ShortCutChain implements ShortCut {
    private final ShortCut[] all;
    private final @Nullable ShortCut searching;
    private final boolean needsPlaces;

    ShortCutChain(List<ShortCut> shortCuts) {
        all = shortCuts.toArray(ShortCut[]::new);
        searching =
                shortCuts.stream().filter(ShortCut::hasObstacles).findFirst().orElse(null);
        needsPlaces =
                shortCuts.stream().anyMatch(each -> each.needsPlaces() || (each.hasObstacles() && each != searching));
    }

    @Override
    public void bound(MovingLinks links) {
        for (ShortCut each : all) {
            each.bound(links);
        }
    }

    @Override
    public boolean boundsWindows() {
        return Arrays.stream(all).allMatch(ShortCut::boundsWindows);
    }

    @Override
    public boolean needsPlaces() {
        return needsPlaces;
    }

    @Override
    public boolean isReciprocal() {
        return Arrays.stream(all).allMatch(ShortCut::isReciprocal);
    }

    @Override
    public boolean hasObstacles() {
        return searching != null;
    }

    @Override
    public @Nullable Obstacles findObstacles(MovingLinks window, SharedLists shared) {
        return searching == null ? null : searching.findObstacles(window, shared);
    }

    @Override
    public void shade(Links frame, @Nullable Obstacles known) {
        for (ShortCut each : all) {
            if (!each.hasObstacles()) {
                each.shade(frame, null);
            }
        }
        if (searching != null) {
            searching.shade(frame, known);
        }
    }
}
