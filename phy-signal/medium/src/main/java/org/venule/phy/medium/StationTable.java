package org.venule.phy.medium;

import java.util.List;
import org.venule.phy.propagation.Snapshot;

/**
 * What the medium knows of a snapshot's stations, and analogue models need not. Immutable.
 *
 * @param technologies by station, a number that is equal for radios that can decode each other
 * @param receivers by that number
 */
record StationTable(int[] technologies, List<Receivers> receivers) {
    /** A snapshot that no {@link SnapshotBuilder} has made has one technology, and nothing that receives. */
    static StationTable of(Snapshot snapshot) {
        return snapshot.index(
                StationTable.class,
                plain -> new StationTable(new int[plain.stations().size()], List.of()));
    }

    /** Whether there is more than one technology. */
    boolean isMixed() {
        return receivers.size() > 1;
    }

    int technologyOf(int station) {
        return technologies[station];
    }
}
