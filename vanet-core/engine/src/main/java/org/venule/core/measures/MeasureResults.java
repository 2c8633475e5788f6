package org.venule.core.measures;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.venule.core.stats.DistanceTally;

/**
 * The measures of one kind of NIC, when the run is over.
 *
 * @param byDistance ascending by distance
 * @param byMessage the same for each kind of message, if the run splits them
 */
public record MeasureResults(
        List<ByDistance> byDistance, SortedMap<String, List<ByDistance>> byMessage, List<ByPlace> byPlace) {
    static final String PRR = "prr";

    /** @param n how many packets, gaps or seconds the value rests on */
    public record Value(String measure, double value, double n) {}

    /** @param startMeters of the bin */
    public record ByDistance(int startMeters, Value value) {}

    /** A square, by its lower left corner and its side, in metres. */
    public record ByPlace(double x, double y, double size, Value value) {}

    /** @param isLowerBound whether the ratio holds as far as there were nodes */
    public record Range(double meters, boolean isLowerBound) {}

    /**
     * Where the reception ratio first falls below a share, on straight lines between the middles of the bins. It is
     * empty if no packet had a node in range.
     */
    public Optional<Range> rangeAt(double share) {
        ByDistance last = null;
        for (ByDistance row : byDistance) {
            if (!row.value.measure.equals(PRR)) {
                continue;
            }
            if (row.value.value < share) {
                return Optional.of(new Range(last == null ? 0 : crossing(last, row, share), false));
            }
            last = row;
        }
        return Optional.ofNullable(last).map(row -> new Range(middleOf(row), true));
    }

    private static double crossing(ByDistance above, ByDistance below, double share) {
        double part = (above.value.value - share) / (above.value.value - below.value.value);
        return middleOf(above) + part * (below.startMeters - above.startMeters);
    }

    private static double middleOf(ByDistance row) {
        return row.startMeters + DistanceTally.BIN_METERS / 2.0;
    }
}
