package org.venule.models.buildings;

import java.util.Arrays;
import java.util.Objects;

/**
 * Gathers which walls matter to which links, and when. An <i>entry</i> is one long: from the high end down half a place
 * among the {@link Walls}, a material, a link, and a bit for each of the 16 slices of a window. With the material
 * {@link Walls#WHOLE} it stands for a building whose loss is no sum over its walls. One thread owns an instance.
 */
final class WallEntries {
    static final int SLICES = 16;
    static final int ALL_SLICES = (1 << SLICES) - 1;

    private static final int PLACE_SHIFT = Long.SIZE - Walls.PLACE_BITS;
    private static final int MATERIAL_SHIFT = PLACE_SHIFT + 1 - Walls.MATERIAL_BITS;
    private static final int MOST_LINKS = 1 << MATERIAL_SHIFT - SLICES;
    private static final long LINK_BITS = MOST_LINKS - 1L << SLICES;

    long[] entries = {};
    int size;
    private long link;
    private long linkAndMaterial;

    static int placeOf(long entry) {
        return (int) (entry >>> PLACE_SHIFT) & -2;
    }

    static int materialOf(long entry) {
        return (int) (entry >>> MATERIAL_SHIFT) & Walls.MATERIALS - 1;
    }

    static int linkOf(long entry) {
        return (int) (entry >> SLICES) & MOST_LINKS - 1;
    }

    /** The entries that follow are this link's. */
    void beginLink(int number) {
        if (number >= MOST_LINKS) {
            throw new IllegalStateException("a frame has over " + MOST_LINKS + " radios in range; lower maxInterfDist");
        }
        link = (long) number << SLICES;
    }

    /** The entries that follow are of a building among these records. Tells whether its walls should follow. */
    boolean beginBuilding(double[] records, int building, int slices) {
        int material = (int) records[building + Walls.MATERIAL];
        linkAndMaterial = link | (long) material << MATERIAL_SHIFT;
        makeRoomFor((int) records[building + Walls.END] - building);
        if (material == Walls.WHOLE) {
            offerWall(building, slices);
        }
        return material != Walls.WHOLE;
    }

    /** Adds a wall unless it has no slice. */
    void offerWall(int wall, int slices) {
        entries[size] = (long) wall << PLACE_SHIFT | linkAndMaterial | slices;
        size += -slices >>> 31;
    }

    void makeRoomFor(int more) {
        if (entries.length < size + more) {
            entries = Arrays.copyOf(entries, 2 * (size + more));
        }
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
