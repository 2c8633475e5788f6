package org.venule.phy.sidelink;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.venule.phy.medium.AirFrame;
import org.venule.phy.propagation.Band;
import org.venule.phy.sidelink.pool.ResourcePool;

/** The copies of other technologies and pools at one radio. Each counts with its mean over a slot's air time. */
final class ForeignEnergy {
    private record Copy(AirFrame frame, long start, double powerMw) {
        long end() {
            return start + frame.duration();
        }

        double powerMwIn(Band band) {
            return powerMw
                    * (frame instanceof SidelinkFrame other
                            ? other.allocation.shareBetween(band.sampleHertz(0), band.sampleHertz(2))
                            : frame.band().shareWithin(band));
        }
    }

    private final ResourcePool pool;
    private final Band channel;

    /** Those that reach into the channel. */
    private final List<Copy> copies = new ArrayList<>(0);

    /** When the latest of all copies start. */
    private final LongArrayList starts = new LongArrayList(0);

    ForeignEnergy(ResourcePool pool) {
        this.pool = pool;
        channel = bandOf(0, pool.channelBlocks());
    }

    /** Adds a copy of a frame that goes on air now. */
    void add(AirFrame frame, long start, double powerMw) {
        forgetStartsBefore(frame.start());
        starts.add(start);
        Copy copy = new Copy(frame, start, powerMw);
        if (copy.powerMwIn(channel) > 0) {
            copies.add(copy);
        }
    }

    boolean isEmpty() {
        return copies.isEmpty();
    }

    /** The mean power in some resource blocks of a slot. */
    double powerMw(long slot, int fromBlock, int toBlock) {
        Band band = bandOf(fromBlock, toBlock);
        long start = pool.startOf(slot);
        long end = start + pool.airTime();
        double sum = 0;
        for (Copy copy : copies) {
            long overlap = Math.min(end, copy.end()) - Math.max(start, copy.start());
            if (overlap > 0) {
                sum += copy.powerMwIn(band) * overlap / pool.airTime();
            }
        }
        return sum;
    }

    /** Forgets the copies that have ended when a slot starts. */
    void forgetBefore(long slot) {
        long start = pool.startOf(slot);
        copies.removeIf(copy -> copy.end() <= start);
    }

    /** How many copies are still on their way. */
    int notStartedBefore(long now) {
        forgetStartsBefore(now);
        return starts.size();
    }

    private void forgetStartsBefore(long time) {
        int kept = 0;
        for (int i = 0; i < starts.size(); i++) {
            if (starts.getLong(i) >= time) {
                starts.set(kept++, starts.getLong(i));
            }
        }
        starts.size(kept);
    }

    private Band bandOf(int fromBlock, int toBlock) {
        return new Band(
                (pool.hertzAt(fromBlock) + pool.hertzAt(toBlock)) / 2, (toBlock - fromBlock) * pool.blockHertz());
    }
}
