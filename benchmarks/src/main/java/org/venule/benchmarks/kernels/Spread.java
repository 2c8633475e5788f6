package org.venule.benchmarks.kernels;

import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The median and the range of some measurements. */
public record Spread(double median, double least, double greatest) {
    public static Spread of(double... values) {
        DescriptiveStatistics statistics = new DescriptiveStatistics(values);
        return new Spread(statistics.getPercentile(50), statistics.getMin(), statistics.getMax());
    }
}
