package org.venule.scenarios.tools.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.venule.core.stats.DistanceTally;
import org.venule.core.stats.Totals;
import org.venule.scenarios.run.results.Books;
import org.venule.scenarios.run.results.DeliveryFile;
import org.venule.scenarios.run.results.JsonObject;

/** The counts of each NIC in the form of a run's files, so that the live page shows them as the report does. */
final class LiveBooks {
    private LiveBooks() {}

    /** {@code nics} is as in the summary, and {@code deliveries} are the rows of {@code delivery-by-nic.csv}. */
    static JsonObject toJson(Map<String, Totals> byNic) {
        JsonObject nics = new JsonObject();
        List<JsonObject> deliveries = new ArrayList<>();
        new TreeMap<>(byNic).forEach((nic, totals) -> {
            JsonObject own = new JsonObject().with("totals", totals.scalars());
            Books.addTo(own, totals);
            nics.with(nic, own);
            Map<String, DistanceTally> columns = DeliveryFile.columnsOf(totals.deliveries());
            for (int bin = 0, bins = totals.inRange().bins(); bin < bins; bin++) {
                JsonObject row = new JsonObject().with("nic", nic).with("distance_m", bin * DistanceTally.BIN_METERS);
                for (Map.Entry<String, DistanceTally> column : columns.entrySet()) {
                    String name = column.getKey().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
                    row.with(name, column.getValue().countIn(bin));
                }
                deliveries.add(row);
            }
        });
        return new JsonObject().with("nics", nics).with("deliveries", deliveries);
    }
}
