package org.venule.phy.sidelink;

import org.venule.core.stats.Statistics;
import org.venule.core.stats.Totals;

/** Where a NIC's counts go when it ends: into its scalars, and into the run's totals. */
record SidelinkCounters(Statistics statistics, Totals totals) {
    void record(String name, long count) {
        statistics.scalar(name, count);
        totals.addCount(name, count);
    }
}
