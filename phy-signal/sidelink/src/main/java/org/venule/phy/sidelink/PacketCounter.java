package org.venule.phy.sidelink;

import static org.venule.phy.sidelink.SidelinkTable.SPOILT;
import static org.venule.phy.sidelink.SidelinkTable.WHILE_SENDING;

import org.jspecify.annotations.Nullable;
import org.venule.core.nic.Loss;
import org.venule.core.stats.Deliveries;

/** Counts what became of the packets that radios have detected: in their rows, and by distance. For one thread. */
record PacketCounter(SidelinkTable table, Deliveries deliveries) {
    /**
     * @param isCounted whether the packet counts in the delivery by distance
     * @param loss null if it was decoded
     */
    void count(int radio, boolean isCounted, double distanceMeters, @Nullable Loss loss) {
        if (loss != null) {
            table.count(radio, loss == Loss.SENDING ? WHILE_SENDING : SPOILT);
        }
        if (isCounted) {
            (loss == null ? deliveries.received() : loss.tallyIn(deliveries)).count(distanceMeters);
        }
    }
}
