package org.venule.phy.sidelink;

import static org.venule.phy.sidelink.SidelinkTable.BROADCASTS;
import static org.venule.phy.sidelink.SidelinkTable.CONTROL_LOST;
import static org.venule.phy.sidelink.SidelinkTable.COPIES;
import static org.venule.phy.sidelink.SidelinkTable.HASH;
import static org.venule.phy.sidelink.SidelinkTable.SPOILT;
import static org.venule.phy.sidelink.SidelinkTable.UNICASTS;
import static org.venule.phy.sidelink.SidelinkTable.WHILE_SENDING;

import org.venule.core.event.Unit;
import org.venule.core.nic.NicContext;
import org.venule.core.stats.Deliveries;
import org.venule.phy.medium.FateStream;

/**
 * The receiving half of a sidelink radio, as its NIC sees it: its place in the {@link SidelinkTable}, and those parts
 * of it that a {@link SidelinkBank} seldom needs.
 */
final class SidelinkReceiver {
    private final SidelinkTable table;
    private final int radio;
    private final Unit unit;
    private final BatchSensor sensor;
    private final RepeatedPackets repeated;

    /** Its share of the counts of all radios. */
    private final Deliveries deliveries = new Deliveries();

    SidelinkReceiver(SidelinkTable table, NicContext context, SidelinkSettings settings, FateStream fates) {
        this.table = table;
        unit = context.unit();
        radio = table.add(context, settings, this, fates);
        sensor = new BatchSensor(table, radio, context, settings);
        repeated = new RepeatedPackets(radio, settings.receiving().combines());
    }

    BatchSensor sensor() {
        return sensor;
    }

    RepeatedPackets repeated() {
        return repeated;
    }

    /** Adds its share of what has become of the packets at all radios so far. */
    void addTo(Deliveries sum) {
        table.moveCountsTo(deliveries);
        sum.addAll(deliveries);
        repeated.addOpenTo(sum);
    }

    /** Counts what is still open. Nothing arrives after this. */
    void finish(SidelinkCounters counters) {
        unit.fingerprint(table.get(radio, HASH));
        repeated.closeBefore(Long.MAX_VALUE, new PacketCounter(table, deliveries));
        table.moveCountsTo(deliveries);
        counters.totals().deliveries().addAll(deliveries);
        counters.record("ReceivedBroadcasts", table.get(radio, BROADCASTS));
        counters.record("ReceivedUnicastPackets", table.get(radio, UNICASTS));
        counters.record("RXTXLostPackets", table.get(radio, WHILE_SENDING));
        counters.record("SNIRLostPackets", table.get(radio, SPOILT));
        counters.record("TotalLostPackets", table.get(radio, WHILE_SENDING) + table.get(radio, SPOILT));
        counters.record("lostControlInformation", table.get(radio, CONTROL_LOST));
        counters.record(
                "copiesAboveFloor", table.get(radio, COPIES) - sensor.foreign().notStartedBefore(unit.now()));
    }
}
