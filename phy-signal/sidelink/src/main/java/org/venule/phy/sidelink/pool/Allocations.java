package org.venule.phy.sidelink.pool;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;

/** All allocations of a pool at one MCS. They are worked out once, and shared by all radios and threads. */
public final class Allocations {
    private final ResourcePool pool;
    private final int mcs;
    private final boolean leaks;

    /** By the number of subchannels less one, and then by the first subchannel. */
    private final Allocation[][] all;

    /** Those at other schemes, which only a rule for the rate asks for. */
    private final Map<Integer, Allocations> others = new ConcurrentHashMap<>();

    /** @param leaks whether there is in-band emission */
    public Allocations(ResourcePool pool, int mcs, boolean leaks) {
        this.pool = pool;
        this.mcs = mcs;
        this.leaks = leaks;
        all = new Allocation[pool.subchannels()][];
        for (int length = 1; length <= all.length; length++) {
            all[length - 1] = new Allocation[all.length - length + 1];
            for (int subchannel = 0; subchannel + length <= all.length; subchannel++) {
                all[length - 1][subchannel] = new Allocation(pool, mcs, subchannel, length, leaks);
            }
        }
    }

    public int mcs() {
        return mcs;
    }

    /** Those of the same pool at any MCS; the same object at each call. */
    public Allocations at(int scheme) {
        return scheme == mcs ? this : others.computeIfAbsent(scheme, absent -> new Allocations(pool, scheme, leaks));
    }

    public Allocation of(int subchannel, int length) {
        return all[length - 1][subchannel];
    }

    public List<Allocation> all() {
        return Arrays.stream(all).flatMap(Arrays::stream).toList();
    }

    /** The fewest subchannels that carry a packet; empty if the whole pool does not. */
    public OptionalInt lengthFor(int bits) {
        for (int length = 1; length <= all.length; length++) {
            if (of(0, length).capacityBits() >= Math.max(1, bits)) {
                return OptionalInt.of(length);
            }
        }
        return OptionalInt.empty();
    }
}
