package org.venule.phy.medium;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.venule.core.event.CopyHandler;
import org.venule.core.event.SentMulticast;

/** The banks of one partition. It hands each copy of a frame to that of the receiver's technology. For one thread. */
final class PartitionBanks implements CopyHandler {
    private interface Pass {
        int run(CopyHandler bank, SentMulticast multicast, int[] copies, int count);
    }

    private final Map<Receivers, CopyHandler> banks = new IdentityHashMap<>(4);

    /** Those of {@link #lastTable}, by technology. */
    private CopyHandler[] byTechnology = {};

    private @Nullable StationTable lastTable;
    private int[] ofTechnology = {};
    private int[] kept = {};

    @Override
    public int firstPass(SentMulticast multicast, int[] copies, int count) {
        return run(CopyHandler::firstPass, multicast, copies, count);
    }

    @Override
    public int secondPass(SentMulticast multicast, int[] copies, int count) {
        return run(CopyHandler::secondPass, multicast, copies, count);
    }

    @Override
    public void copyEnds(SentMulticast multicast, int copy) {
        SignalGroup group = ((AirFrame) multicast.content()).group();
        StationTable table = group.stationTable();
        bankOf(table, table.isMixed() ? table.technologyOf(group.station(copy)) : 0)
                .copyEnds(multicast, copy);
    }

    private int run(Pass pass, SentMulticast multicast, int[] copies, int count) {
        SignalGroup group = ((AirFrame) multicast.content()).group();
        StationTable table = group.stationTable();
        if (!table.isMixed()) {
            return pass.run(bankOf(table, 0), multicast, copies, count);
        }
        if (kept.length < count) {
            kept = new int[2 * count];
            ofTechnology = new int[kept.length];
        }
        int total = 0;
        for (int technology = 0; technology < table.receivers().size(); technology++) {
            int size = 0;
            for (int i = 0; i < count; i++) {
                ofTechnology[size] = copies[i];
                size += table.technologyOf(group.station(copies[i])) == technology ? 1 : 0;
            }
            size = size == 0 ? 0 : pass.run(bankOf(table, technology), multicast, ofTechnology, size);
            System.arraycopy(ofTechnology, 0, kept, total, size);
            total += size;
        }
        Arrays.sort(kept, 0, total);
        System.arraycopy(kept, 0, copies, 0, total);
        return total;
    }

    private CopyHandler bankOf(StationTable table, int technology) {
        if (table != lastTable) {
            lastTable = table;
            byTechnology = table.receivers().stream()
                    .map(receivers -> banks.computeIfAbsent(receivers, Receivers::newBank))
                    .toArray(CopyHandler[]::new);
        }
        return byTechnology[technology];
    }
}
