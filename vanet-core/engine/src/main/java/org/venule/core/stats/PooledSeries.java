package org.venule.core.stats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values of one series at many nodes together. Nodes must be added in an order that no kernel affects. */
public final class PooledSeries {
    /** The percentiles that results show. */
    static final List<Integer> PERCENTS = List.of(1, 5, 50, 95, 99);

    private final Percentiles percentiles = new Percentiles();
    private Summary summary = new Summary(0, 0, 0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    void add(Summary moments, Percentiles values) {
        summary = summary.plus(moments);
        percentiles.addAll(values);
    }

    public Summary summary() {
        return summary;
    }

    public Percentiles percentiles() {
        return percentiles;
    }

    /** The count, and if there are values their mean, extremes and percentiles, under the names that results use. */
    public Map<String, Double> figures() {
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("count", (double) summary.count());
        if (summary.count() > 0) {
            figures.put("mean", summary.mean());
            figures.put("min", summary.min());
            PERCENTS.forEach(percent -> figures.put("p" + percent, percentiles.at(percent)));
            figures.put("max", summary.max());
        }
        return figures;
    }
}
