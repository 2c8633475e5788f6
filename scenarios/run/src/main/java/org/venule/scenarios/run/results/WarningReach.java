package org.venule.scenarios.run.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.venule.core.den.log.WarningFile;
import org.venule.core.stats.DistanceTally;

/**
 * Condenses a {@link WarningFile} into measures by distance: of the nodes that a warning concerned as it was
 * triggered, the share that it reached, and how late. A node stays in the bin in which it was then.
 */
final class WarningReach {
    private static final String FILE = "warnings-by-distance.csv";

    private final Map<List<Object>, Bin> unreached = new HashMap<>();
    private final Map<String, Map<Integer, Bin>> binsByNic = new TreeMap<>();

    private static final class Bin {
        long addressed;
        long reached;
        double delaySum;
        double delayMax;
    }

    void add(List<Object> row) {
        List<Object> pair = List.of(cell(row, "originator"), cell(row, "sequence"), cell(row, "node"));
        if (cell(row, "event").equals(WarningFile.ADDRESSED) && cell(row, "distance_m") instanceof Double meters) {
            Bin bin = binsByNic
                    .computeIfAbsent(cell(row, "nic").toString(), nic -> new TreeMap<>())
                    .computeIfAbsent(DistanceTally.binOf(meters) * DistanceTally.BIN_METERS, start -> new Bin());
            bin.addressed++;
            unreached.put(pair, bin);
        } else if (cell(row, "event").equals(WarningFile.REACHED) && cell(row, "delay_s") instanceof Double delay) {
            Bin bin = unreached.remove(pair);
            if (bin != null) {
                bin.reached++;
                bin.delaySum += delay;
                bin.delayMax = Math.max(bin.delayMax, delay);
            }
        }
    }

    void writeTo(ApplicationFiles files) {
        files.begin(FILE, List.of("nic", "distance_m", "measure", "value", "n"));
        binsByNic.forEach((nic, bins) -> bins.forEach((start, bin) -> {
            files.row(FILE, List.of(nic, start, "warned_ratio", (double) bin.reached / bin.addressed, bin.addressed));
            if (bin.reached > 0) {
                files.row(FILE, List.of(nic, start, "warning_delay_mean_s", bin.delaySum / bin.reached, bin.reached));
                files.row(FILE, List.of(nic, start, "warning_delay_max_s", bin.delayMax, bin.reached));
            }
        }));
    }

    private static Object cell(List<Object> row, String column) {
        return row.get(WarningFile.COLUMNS.indexOf(column));
    }
}
