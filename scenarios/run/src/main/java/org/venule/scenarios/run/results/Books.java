package org.venule.scenarios.run.results;

import org.venule.core.stats.PacketCounts;
import org.venule.core.stats.Totals;

/** The books of a kind of NIC as JSON, for the summary and for the live page. */
public final class Books {
    private Books() {}

    /** Adds the members {@code packets} and {@code copies}, each only if there are any. */
    public static void addTo(JsonObject nic, Totals sums) {
        PacketCounts packets = sums.packets();
        if (packets.total() > 0) {
            nic.with(
                    "packets",
                    new JsonObject()
                            .with("total", packets.total())
                            .with("sent", packets.sent())
                            .with("dropped", packets.dropped())
                            .with("waiting", packets.waiting())
                            .with("fromLayers", packets.fromLayers())
                            .with("droppedInLayers", packets.droppedInLayers())
                            .with("waitingInLayers", packets.waitingInLayers()));
        }
        if (sums.inRange().bins() > 0) {
            JsonObject copies = new JsonObject();
            DeliveryFile.columnsOf(sums.deliveries()).forEach((name, tally) -> copies.with(name, tally.total()));
            nic.with("copies", copies);
        }
    }
}
