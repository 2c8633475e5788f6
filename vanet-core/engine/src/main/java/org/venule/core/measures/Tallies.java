package org.venule.core.measures;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.venule.core.stats.DistanceTally;

/** What one thread has counted for one kind of NIC, by distance and by square of the map. */
final class Tallies {
    /** In place of a kind: the ages that all pairs would have if nobody heard anything. Each kind corrects them. */
    static final int UNHEARD = -1;

    // The fields of a square: packets' nodes in range and receptions; windows, and the sum of their busy ratios.
    static final int IN_RANGE = 0;
    static final int RECEIVED = 1;
    static final int WINDOWS = 2;
    static final int BUSY_PARTS = 3;

    /** A busy ratio is summed in so many parts. */
    static final double PARTS = 1e9;

    private static final int CELL_FIELDS = 4;
    private static final BinTally[] NO_BINS = {};

    final PairCounter counter = new PairCounter();

    /** By kind from {@link #UNHEARD} on, and by bin. */
    private BinTally[][] kinds = {};

    private long[] cells = {};

    BinTally of(int kind, int bin) {
        BinTally[] bins = binsOf(kind);
        return bin < bins.length ? bins[bin] : addBins(kind, bin);
    }

    private BinTally[] binsOf(int kind) {
        return kind - UNHEARD < kinds.length ? kinds[kind - UNHEARD] : NO_BINS;
    }

    private BinTally addBins(int kind, int last) {
        BinTally[] before = binsOf(kind);
        BinTally[] bins = new BinTally[last + 1];
        Arrays.setAll(bins, bin -> bin < before.length ? before[bin] : new BinTally());
        BinTally[][] more = new BinTally[Math.max(kinds.length, kind - UNHEARD + 1)][];
        Arrays.setAll(more, index -> index == kind - UNHEARD ? bins : binsOf(index + UNHEARD));
        kinds = more;
        return bins[last];
    }

    void addToCell(int cell, int field, long amount) {
        if (CELL_FIELDS * (cell + 1) > cells.length) {
            cells = LongArrays.grow(cells, CELL_FIELDS * (cell + 1));
        }
        cells[CELL_FIELDS * cell + field] += amount;
    }

    void addAll(Tallies other) {
        for (int kind = UNHEARD; kind < other.kinds.length + UNHEARD; kind++) {
            for (int bin = other.binsOf(kind).length - 1; bin >= 0; bin--) {
                of(kind, bin).addAll(other.of(kind, bin));
            }
        }
        for (int at = other.cells.length - 1; at >= 0; at--) {
            addToCell(at / CELL_FIELDS, at % CELL_FIELDS, other.cells[at]);
        }
    }

    List<MeasureResults.ByDistance> rowsOf(int kind) {
        List<MeasureResults.ByDistance> rows = new ArrayList<>();
        for (int bin = Math.max(binsOf(kind).length, binsOf(UNHEARD).length) - 1; bin >= 0; bin--) {
            BinTally sum = new BinTally();
            sum.addAll(of(UNHEARD, bin));
            sum.addAll(of(kind, bin));
            int start = bin * DistanceTally.BIN_METERS;
            sum.values().forEach(value -> rows.add(new MeasureResults.ByDistance(start, value)));
        }
        rows.sort(Comparator.comparingInt(MeasureResults.ByDistance::startMeters));
        return rows;
    }

    List<MeasureResults.Value> valuesOfCell(int cell) {
        return Stream.of(
                        ratioIn(cell, "busy_ratio", BUSY_PARTS, WINDOWS, PARTS),
                        ratioIn(cell, MeasureResults.PRR, RECEIVED, IN_RANGE, 1))
                .filter(value -> value.n() > 0)
                .toList();
    }

    private MeasureResults.Value ratioIn(int cell, String measure, int sum, int count, double unit) {
        cells = LongArrays.grow(cells, CELL_FIELDS * (cell + 1));
        long n = cells[CELL_FIELDS * cell + count];
        return new MeasureResults.Value(measure, cells[CELL_FIELDS * cell + sum] / unit / n, n);
    }
}
