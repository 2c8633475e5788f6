package org.venule.models.buildings;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.venule.core.units.Time;
import org.venule.phy.propagation.Links;
import org.venule.phy.propagation.ListMemory;
import org.venule.phy.propagation.ObstacleModel;

/**
 * For each surviving link of a window, its loss if that cannot change, or else the walls that its line may cut: part B
 * of the drawing in {@code docs/propagation.md}. The window is cut into 16 slices, and a wall is looked at only in
 * those in which it matters. Immutable.
 *
 * <p>The words are the {@link WallEntries}, link after link, and then a <i>head</i> of two for each link. The first
 * has its known loss, and in its low bits the slices in which it is not proved lost. The second is where its entries
 * end.
 *
 * @param middleTime with {@code seconds} the window
 * @param start with {@code heads} and {@code end} places among the words
 */
record WallLists(
        ThreadLocal<BuildingSearch> searches,
        long middleTime,
        double seconds,
        long[] words,
        int start,
        int heads,
        int end)
        implements ObstacleModel.ObstacleLists {
    private static final int SLICES = WallEntries.SLICES;
    private static final int HEAD_WORDS = 2;

    /** Takes the links in their order, each after its entries. Its arrays serve list after list. */
    static final class Builder {
        final WallEntries entries = new WallEntries();
        private final LongArrayList heads = new LongArrayList();

        void clear() {
            heads.clear();
            entries.size = 0;
            entries.beginLink(0);
        }

        void endMovingLink(int liveSlices) {
            endLink(liveSlices);
        }

        void endStillLink(long loss) {
            endLink(Math.min(loss, LossUnits.TOTAL) << SLICES | WallEntries.ALL_SLICES);
        }

        /** Adds the way back of a link of the same window that moves. */
        void addReverse(WallLists other, int link) {
            int head = other.heads + HEAD_WORDS * link;
            int from = link == 0 ? 0 : (int) other.words[head - 1];
            entries.addAll(other.words, other.start + from, other.start + (int) other.words[head + 1]);
            endLink(other.words[head]);
        }

        private void endLink(long lossAndSlices) {
            heads.add(lossAndSlices);
            heads.add(entries.size);
            entries.beginLink(heads.size() / HEAD_WORDS);
        }

        WallLists build(ThreadLocal<BuildingSearch> searches, long middleTime, double seconds, ListMemory memory) {
            entries.makeRoomFor(heads.size());
            heads.getElements(0, entries.entries, entries.size, heads.size());
            ListMemory.Words kept = memory.keep(entries.entries, entries.size + heads.size());
            int firstHead = kept.start() + entries.size;
            return new WallLists(
                    searches, middleTime, seconds, kept.block(), kept.start(), firstHead, firstHead + heads.size());
        }
    }

    @Override
    public long bytes() {
        return (long) Long.BYTES * (end - start);
    }

    @Override
    public void factors(Links links, double[] factors) {
        double share = 0.5 + Time.toSeconds(links.time() - middleTime) / seconds;
        int slice = Math.min(SLICES - 1, (int) (SLICES * share));
        BuildingSearch search = searches.get();
        search.ofMoment.choose(words, start, heads, slice);
        long[] losses = search.losses.of(links, search.ofMoment);
        for (int link = 0; link < links.size(); link++) {
            long head = words[heads + HEAD_WORDS * link];
            factors[link] =
                    LossUnits.toFactor(losses[link] + (head >> SLICES) + (LossUnits.TOTAL & (head >> slice & 1) - 1));
        }
    }
}
