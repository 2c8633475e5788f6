package org.venule.phy.sidelink;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.venule.phy.sidelink.pool.Allocation;
import org.venule.phy.sidelink.pool.Allocations;
import org.venule.phy.sidelink.pool.ResourcePool;

/**
 * Numbers the allocations and pools of some radios, so that flat arrays can name them. Only global events add to it.
 */
final class AllocationCatalogue {
    /** The number of no allocation and no pool. */
    static final int NONE = 0;

    private final Map<Allocation, Integer> numbers = new IdentityHashMap<>();
    private final List<ResourcePool> pools = new ArrayList<>();
    private Allocation[] byNumber = {};

    void add(Allocations allocations) {
        for (Allocation allocation : allocations.all()) {
            if (numbers.containsKey(allocation)) {
                return;
            }
            byNumber = ObjectArrays.grow(byNumber, end() + 1);
            byNumber[end()] = allocation;
            numbers.put(allocation, end());
            if (!pools.contains(allocation.pool())) {
                pools.add(allocation.pool());
            }
        }
    }

    /** Its number, or {@link #NONE}. */
    int numberOf(Allocation allocation) {
        return numbers.getOrDefault(allocation, NONE);
    }

    /** The number of a pool and of all that equal it. */
    int numberOf(ResourcePool pool) {
        return pools.indexOf(pool) + 1;
    }

    /** The number of an allocation's pool, or {@link #NONE} for none. */
    int poolOf(int allocation) {
        return allocation == NONE ? NONE : numberOf(get(allocation).pool());
    }

    /** The number that the next allocation will get. */
    int end() {
        return numbers.size() + 1;
    }

    Allocation get(int number) {
        return byNumber[number];
    }
}
