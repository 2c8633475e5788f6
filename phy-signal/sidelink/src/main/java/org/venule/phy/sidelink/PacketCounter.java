package org.venule.phy.sidelink;

import static org.venule.phy.sidelink.SidelinkTable.DECODED;
import static org.venule.phy.sidelink.SidelinkTable.SPOILT;
import static org.venule.phy.sidelink.SidelinkTable.WHILE_SENDING;

import org.venule.core.nic.Loss;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.DistanceTally;

/** Counts what became of the packets that radios have detected: in their rows, and by distance. For one thread. */
final class PacketCounter {
    private final SidelinkTable table;

    // By verdict.
    private final int[] fields = new int[Verdict.COUNT];
    private final DistanceTally[] tallies = new DistanceTally[Verdict.COUNT];

    PacketCounter(SidelinkTable table, Deliveries deliveries) {
        this.table = table;
        for (int verdict = 0; verdict < Verdict.COUNT; verdict++) {
            Loss loss = Verdict.lossOf(verdict);
            fields[verdict] = loss == null ? DECODED : loss == Loss.SENDING ? WHILE_SENDING : SPOILT;
            tallies[verdict] = Verdict.tallyOf(verdict, deliveries);
        }
    }

    /** @param isCounted whether the packet counts in the delivery by distance */
    void count(int radio, int verdict, boolean isCounted, double distanceMeters) {
        table.add(radio, fields[verdict], 1);
        if (isCounted) {
            tallies[verdict].count(distanceMeters);
        }
    }
}
