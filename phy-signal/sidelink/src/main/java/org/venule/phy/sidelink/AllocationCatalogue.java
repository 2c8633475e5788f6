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
    static final int UNKNOWN = -1;

    private final Map<Allocation, Integer> numbers = new IdentityHashMap<>();
    private final List<ResourcePool> pools = new ArrayList<>();
    private Allocation[] byNumber = {};

    void add(Allocations allocations) {
        for (Allocation allocation : allocations.all()) {
            if (numbers.containsKey(allocation)) {
                return;
            }
            byNumber = ObjectArrays.grow(byNumber, numbers.size() + 1);
            byNumber[numbers.size()] = allocation;
            numbers.put(allocation, numbers.size());
            if (!pools.contains(allocation.pool())) {
                pools.add(allocation.pool());
            }
        }
    }

    /** Its number, or {@link #UNKNOWN}. */
    int numberOf(Allocation allocation) {
        return numbers.getOrDefault(allocation, UNKNOWN);
    }

    /** The number of a pool and of all that equal it. */
    int numberOf(ResourcePool pool) {
        return pools.indexOf(pool);
    }

    Allocation get(int number) {
        return byNumber[number];
    }
}
