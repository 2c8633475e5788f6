package org.venule.phy.cellular;

import org.venule.core.nic.NicContext;
import org.venule.core.stats.Series;
import org.venule.core.stats.Statistics;
import org.venule.core.units.Time;
import org.venule.phy.cellular.packets.Journey;

/** Records where the packets that reach a node have spent their time, since their origin's NIC got them. */
final class LatencyParts {
    private final NicContext context;
    private final Series waiting;
    private final Series air;
    private final Series core;

    /** @param prefix of the series' names */
    LatencyParts(NicContext context, String prefix) {
        this.context = context;
        Statistics statistics = context.results().of(UuNic.MODULE);
        waiting = statistics.series(prefix + "Waiting");
        air = statistics.series(prefix + "Air");
        core = statistics.series(prefix + "Core");
    }

    void record(Journey journey, long now) {
        waiting.recordAt(now, Time.toSeconds(journey.waiting()));
        air.recordAt(now, Time.toSeconds(journey.air()));
        core.recordAt(now, Time.toSeconds(now - journey.sentAt() - journey.waiting() - journey.air()));
    }

    void addToTotals() {
        context.results().addSeriesToTotals(UuNic.MODULE, context.name());
    }
}
