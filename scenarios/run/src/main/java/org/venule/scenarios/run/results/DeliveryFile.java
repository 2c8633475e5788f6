package org.venule.scenarios.run.results;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.venule.core.stats.Deliveries;
import org.venule.core.stats.DistanceTally;
import org.venule.core.stats.Totals;

/** Writes {@code pdr-by-distance.csv}, and {@code delivery-by-nic.csv} with the causes of the losses. */
public final class DeliveryFile {
    private DeliveryFile() {}

    /** @param byNic the sums of each kind of NIC */
    public static void write(BiConsumer<String, String> files, Deliveries all, Map<String, Totals> byNic) {
        StringBuilder byDistance = new StringBuilder("distance_m,in_range,received\n");
        for (int bin = 0, bins = all.inRange().bins(); bin < bins; bin++) {
            addRow(byDistance, bin, List.of(all.inRange(), all.received()));
        }
        files.accept(ResultFolder.DELIVERY, byDistance.toString());

        StringBuilder causes = new StringBuilder(
                "nic,distance_m,in_range,received,half_duplex,too_weak,noise,collision,frame_error\n");
        new TreeMap<>(byNic).forEach((nic, totals) -> {
            Collection<DistanceTally> columns = columnsOf(totals.deliveries()).values();
            for (int bin = 0, bins = totals.inRange().bins(); bin < bins; bin++) {
                addRow(causes.append(Csv.text(nic)).append(','), bin, columns);
            }
        });
        files.accept(ResultFolder.DELIVERY_BY_NIC, causes.toString());
    }

    /** The copies in range and what became of them, in the order of the file and under the names of the summary. */
    public static Map<String, DistanceTally> columnsOf(Deliveries deliveries) {
        Map<String, DistanceTally> columns = new LinkedHashMap<>();
        columns.put("inRange", deliveries.inRange());
        columns.put("received", deliveries.received());
        columns.put("halfDuplex", deliveries.halfDuplex());
        columns.put("tooWeak", deliveries.tooWeak());
        columns.put("noise", deliveries.noise());
        columns.put("collision", deliveries.collision());
        columns.put("frameError", deliveries.frameError());
        return columns;
    }

    private static void addRow(StringBuilder text, int bin, Collection<DistanceTally> columns) {
        text.append(bin * DistanceTally.BIN_METERS);
        columns.forEach(column -> text.append(',').append(column.countIn(bin)));
        text.append('\n');
    }
}
