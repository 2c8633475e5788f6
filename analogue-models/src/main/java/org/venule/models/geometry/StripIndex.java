package org.venule.models.geometry;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.venule.phy.propagation.CountingSort;

/**
 * Sorts points into slots: by strips along the axis u, and within a strip by cells along the axis v. The points of a
 * strip between two values of v then fill one run of slots, so the owner can keep its data in flat arrays and scan them
 * in order. Building takes linear time. Where points are sparse, strips and cells grow, which bounds the memory.
 * Immutable.
 */
public final class StripIndex {
    private static final int CELLS_PER_POINT = 8;
    private static final int SPARE_CELLS = 4096;

    private final double originU;
    private final double originV;
    private final double stripsPerMeter;
    private final double cellsPerMeter;
    private final int strips;
    private final int cellsPerStrip;
    private final int[] firstSlots;
    private final int[] points;

    /** Indexes the points (u[i], v[i]), which must be finite, in strips and cells of at least the given sizes. */
    public StripIndex(double[] u, double[] v, double leastStripMeters, double leastCellMeters) {
        Extent alongU = Extent.of(u);
        Extent alongV = Extent.of(v);
        double growth = 1;
        while ((alongU.length() / (growth * leastStripMeters) + 1) * (alongV.length() / (growth * leastCellMeters) + 1)
                > (double) CELLS_PER_POINT * u.length + SPARE_CELLS) {
            growth *= 1.25;
        }
        originU = alongU.from();
        originV = alongV.from();
        stripsPerMeter = 1 / (growth * leastStripMeters);
        cellsPerMeter = 1 / (growth * leastCellMeters);
        strips = (int) (alongU.length() * stripsPerMeter) + 1;
        cellsPerStrip = (int) (alongV.length() * cellsPerMeter) + 1;
        int[] cells = new int[u.length];
        Arrays.setAll(cells, point -> cell(strip(u[point]), v[point]));
        firstSlots = new int[strips * cellsPerStrip + 1];
        points = new int[u.length];
        CountingSort.sort(cells, cells.length, firstSlots, points);
    }

    /** The number of the point in a slot. */
    public int point(int slot) {
        return points[slot];
    }

    /** The strip that holds u, or else the nearest one. */
    public int strip(double u) {
        return Math.max(0, Math.min(strips - 1, (int) ((u - originU) * stripsPerMeter)));
    }

    /** No point of the strip at or above v comes before this slot. */
    public int firstSlot(int strip, double v) {
        return firstSlots[cell(strip, v)];
    }

    /** Every point of the strip at or below v comes before this slot. */
    public int endSlot(int strip, double v) {
        return firstSlots[cell(strip, v) + 1];
    }

    private int cell(int strip, double v) {
        return strip * cellsPerStrip + Math.max(0, Math.min(cellsPerStrip - 1, (int) ((v - originV) * cellsPerMeter)));
    }

    private record Extent(double from, double length) {
        static Extent of(double[] values) {
            DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
            return values.length == 0 ? new Extent(0, 0) : new Extent(range.getMin(), range.getMax() - range.getMin());
        }
    }
}
