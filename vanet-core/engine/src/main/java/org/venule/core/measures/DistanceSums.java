package org.venule.core.measures;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.List;
import org.venule.core.stats.DistanceTally;

/** The sums and weights of a measure that applications take, by distance. For one thread. */
public final class DistanceSums {
    private static final double MOST_METERS = 1e6;

    /** The sum and the weight of each bin in turn. */
    private double[] bins = {};

    public void add(double meters, double sum, double weight) {
        if (!(meters >= 0 && meters <= MOST_METERS && weight >= 0 && Double.isFinite(sum + weight))) {
            throw new IllegalArgumentException("a measure takes finite sums and weights from 0 on, at 0 to 1,000 km");
        }
        int at = 2 * DistanceTally.binOf(meters);
        bins = DoubleArrays.grow(bins, at + 2);
        bins[at] += sum;
        bins[at + 1] += weight;
    }

    void addAll(DistanceSums other) {
        bins = DoubleArrays.grow(bins, other.bins.length);
        for (int at = 0; at < other.bins.length; at++) {
            bins[at] += other.bins[at];
        }
    }

    void addRowsTo(List<MeasureResults.ByDistance> rows, String measure) {
        for (int at = 0; at + 1 < bins.length; at += 2) {
            if (bins[at + 1] > 0) {
                rows.add(new MeasureResults.ByDistance(
                        at / 2 * DistanceTally.BIN_METERS,
                        new MeasureResults.Value(measure, bins[at] / bins[at + 1], bins[at + 1])));
            }
        }
    }
}
