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
    public static void write(ResultFolder folder, Deliveries all, Map<String, Totals> byNic) {
        StringBuilder byDistance = new StringBuilder("distance_m,in_range,received\n");
        for (int bin = 0, bins = all.inRange().bins(); bin < bins; bin++) {
            byDistance.append(delivery(all, bin)).append('\n');
        }
        folder.write(ResultFolder.DELIVERY, byDistance.toString());

        StringBuilder causes =
                new StringBuilder("nic,distance_m,in_range,received,half_duplex,too_weak,noise,collision\n");
        new TreeMap<>(byNic).forEach((nic, totals) -> {
            Deliveries own = totals.deliveries();
            for (int bin = 0, bins = own.inRange().bins(); bin < bins; bin++) {
                causes.append(Csv.text(nic) + "," + delivery(own, bin) + "," + losses(own, bin) + "\n");
            }
        });
        folder.write(ResultFolder.DELIVERY_BY_NIC, causes.toString());
    }

    private static String delivery(Deliveries of, int bin) {
        return bin * DistanceTally.BIN_METERS + "," + of.inRange().countIn(bin) + ","
                + of.received().countIn(bin);
    }

    private static String losses(Deliveries of, int bin) {
        return of.halfDuplex().countIn(bin) + "," + of.tooWeakIn(bin) + ","
                + of.noise().countIn(bin) + "," + of.collision().countIn(bin);
    }
}
