package org.venule.models.buildings;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Objects;

/**
 * Gathers which walls matter to which links, and when. An <i>entry</i> is one long: from the high end down a place
 * among the {@link Walls}, a link, and a bit for each of the 16 slices of a window. An odd place stands for a building
 * whose loss is no sum over its walls. One thread owns an instance.
 */
final class WallEntries {
    static final int SLICES = 16;
    static final int ALL_SLICES = (1 << SLICES) - 1;

    private static final int PLACE_SHIFT = Long.SIZE - Walls.PLACE_BITS;
    private static final int MOST_LINKS = 1 << PLACE_SHIFT - SLICES;
    private static final long LINK_BITS = MOST_LINKS - 1L << SLICES;

    long[] entries = {};
    int size;
    private long link;

    static int placeOf(long entry) {
        return (int) (entry >>> PLACE_SHIFT);
    }

    static int linkOf(long entry) {
        return (int) (entry >> SLICES) & MOST_LINKS - 1;
    }

    /** The entries that follow are this link's. */
    void beginLink(int number) {
        if (number >= MOST_LINKS) {
            throw new IllegalStateException("a frame has over a million radios in range; lower maxInterfDist");
        }
        link = (long) number << SLICES;
    }

    void makeRoomFor(int more) {
        entries = LongArrays.grow(entries, size + more);
    }

    /** Adds a wall, for which there must be room, unless it has no slice. */
    void offerWall(int wall, int slices) {
        entries[size] = (long) wall << PLACE_SHIFT | link | slices;
        size += -slices >>> 31;
    }

    void addBuilding(int building, int slices) {
        makeRoomFor(1);
        offerWall(building + 1, slices);
    }

    /** Adds the entries of another link. */
    void addAll(long[] others, int from, int to) {
        Objects.checkFromToIndex(from, to, others.length);
        makeRoomFor(to - from);
        for (int at = from; at < to; at++) {
            entries[size++] = others[at] & ~LINK_BITS | link;
        }
    }

    /** Becomes those of some entries that matter in one slice. */
    void choose(long[] all, int from, int to, int slice) {
        size = 0;
        makeRoomFor(to - from);
        long[] chosen = entries;
        int count = 0;
        for (int at = from; at < to; at++) {
            chosen[count] = all[at];
            count += (int) all[at] >> slice & 1;
        }
        size = count;
    }
}
