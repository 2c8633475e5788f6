package org.venule.phy.propagation;

import org.jspecify.annotations.Nullable;

/**
 * What one sender's search for obstacles shares with those of the others in the same window. The way from a to b is the
 * way from b to a, so a link whose receiver has been searched from need not be searched again. Internal.
 *
 * @param reverse by link, what was found from its receiver, or null. It may be shorter than the links
 * @param reverseLinks by link, the place of the way back among the survivors of that search
 */
public record SharedLists(ListMemory memory, ShortCut.@Nullable Obstacles[] reverse, int[] reverseLinks) {
    /** For a search that knows no way back. */
    public static SharedLists of(ListMemory memory) {
        return new SharedLists(memory, new ShortCut.Obstacles[0], new int[0]);
    }

    public ShortCut.@Nullable Obstacles reverseOf(int link) {
        return link < reverse.length ? reverse[link] : null;
    }
}
