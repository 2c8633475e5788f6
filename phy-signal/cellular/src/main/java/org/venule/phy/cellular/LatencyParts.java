package org.venule.phy.cellular;

import java.util.List;
import org.venule.core.nic.NicContext;
import org.venule.core.stats.BufferedSeries;
import org.venule.phy.cellular.packets.Journey;

/**
 * Records where the packets that reach a node have spent their time, since their origin's NIC got them. It gathers a
 * few first, because a town's series do not fit the processor's cache.
 */
final class LatencyParts {
    private static final int BATCH = 64;
    private static final List<String> PARTS = List.of("Waiting", "Air", "Core");
    private static final int FIELDS = 1 + PARTS.size();

    private final NicContext context;
    private final List<BufferedSeries> series;

    /** For each packet its time of arrival, and then its parts. */
    private final long[] pending = new long[BATCH * FIELDS];

    private int end;

    /** @param prefix of the series' names */
    LatencyParts(NicContext context, String prefix) {
        this.context = context;
        series = PARTS.stream()
                .map(part -> context.results().series(UuNic.MODULE, prefix + part))
                .toList();
    }

    void record(Journey journey, long now) {
        if (end == pending.length) {
            catchUp();
        }
        pending[end++] = now;
        pending[end++] = journey.waiting();
        pending[end++] = journey.air();
        pending[end++] = now - journey.sentAt() - journey.waiting() - journey.air();
    }

    private void catchUp() {
        for (int part = 0; part < PARTS.size(); part++) {
            series.get(part).recordDurations(pending, FIELDS, end, 1 + part);
        }
        end = 0;
    }

    /** The node ends. */
    void finish() {
        catchUp();
        context.results().addSeriesToTotals(UuNic.MODULE, context.name());
    }
}
