package org.venule.core.stats;

/** The moments and extremes of a series. Without values, {@code min} and {@code max} are infinite. */
public record Summary(long count, double sum, double sumOfSquares, double min, double max) {
    Summary plus(Summary other) {
        return new Summary(
                count + other.count,
                sum + other.sum,
                sumOfSquares + other.sumOfSquares,
                Math.min(min, other.min),
                Math.max(max, other.max));
    }

    public double mean() {
        return sum / count;
    }

    /** Of the sample; not a number for fewer than two values. */
    public double standardDeviation() {
        return count < 2 ? Double.NaN : Math.sqrt(Math.max(0, (sumOfSquares - sum * sum / count) / (count - 1)));
    }
}
