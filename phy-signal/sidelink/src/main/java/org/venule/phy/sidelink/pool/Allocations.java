package org.venule.phy.sidelink.pool;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** All allocations of a pool at one MCS. They are worked out once, and shared by all radios. Immutable. */
public final class Allocations {
    /** By the number of subchannels less one, and then by the first subchannel. */
    private final Allocation[][] all;

    /** @param leaks whether there is in-band emission */
    public Allocations(ResourcePool pool, int mcs, boolean leaks) {
        all = new Allocation[pool.subchannels()][];
        for (int length = 1; length <= all.length; length++) {
            all[length - 1] = new Allocation[all.length - length + 1];
            for (int subchannel = 0; subchannel + length <= all.length; subchannel++) {
                all[length - 1][subchannel] = new Allocation(pool, mcs, subchannel, length, leaks);
            }
        }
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
