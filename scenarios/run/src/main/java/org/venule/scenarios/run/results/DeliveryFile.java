package org.venule.scenarios.run.results;

import java.util.Map;
import java.util.TreeMap;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.DistanceTally;
import org.venule.core.stats.Totals;

/** Writes {@code pdr-by-distance.csv}, and {@code delivery-by-nic.csv} with the causes of the losses. */
public final class DeliveryFile {
    private DeliveryFile() {}

    /** @param byNic the sums of each kind of NIC */
    public static void writeByNic(ResultFolder folder, Map<String, Totals> byNic) {
        try (OutputFile file = folder.create(ResultFolder.DELIVERY_BY_NIC)) {
            file.text("nic,distance_m,in_range,received,half_duplex,too_weak,noise,collision\n");
            new TreeMap<>(byNic).forEach((nic, totals) -> writeRows(file, nic, totals.deliveries()));
            file.commit();
        }
    }

    private static void writeRows(OutputFile file, String nic, Deliveries deliveries) {
        for (int bin = 0, bins = deliveries.inRange().bins(); bin < bins; bin++) {
            file.text(Csv.text(nic));
            for (long value : new long[] {
                (long) bin * DistanceTally.BIN_METERS,
                deliveries.inRange().countIn(bin),
                deliveries.received().countIn(bin),
                deliveries.halfDuplex().countIn(bin),
                deliveries.tooWeakIn(bin),
                deliveries.noise().countIn(bin),
                deliveries.collision().countIn(bin)
            }) {
                file.character(',').number(value);
            }
            file.character('\n');
        }
    }

    public static void write(ResultFolder folder, Deliveries all) {
        try (OutputFile file = folder.create(ResultFolder.DELIVERY)) {
            file.text("distance_m,in_range,received\n");
            for (int bin = 0, bins = all.inRange().bins(); bin < bins; bin++) {
                file.number(bin * DistanceTally.BIN_METERS).character(',');
                file.number(all.inRange().countIn(bin)).character(',');
                file.number(all.received().countIn(bin)).character('\n');
            }
            file.commit();
        }
    }
}
