package org.venule.core.stats;

import java.util.LinkedHashMap;
import java.util.Map;
import org.venule.core.units.Time;

/** Sums over the NICs of many nodes. All are whole numbers, so the order in which nodes end does not matter. */
public final class Totals {
    /** In whole units and a rest, because the picoseconds of thousands of nodes over hours would overflow. */
    private record Sum(long whole, long picoseconds) {
        Sum plus(Sum other) {
            long rest = picoseconds + other.picoseconds;
            return new Sum(whole + other.whole + rest / Time.SECOND, rest % Time.SECOND);
        }
    }

    private final Map<String, Sum> sums = new LinkedHashMap<>();
    private final Map<String, Summary> series = new LinkedHashMap<>();
    private final Deliveries deliveries = new Deliveries();

    public void addCount(String name, long count) {
        sums.merge(name, new Sum(count, 0), Sum::plus);
    }

    /** Adds picoseconds to a sum that is reported in seconds. */
    public void addTime(String name, long time) {
        sums.merge(name, new Sum(time / Time.SECOND, time % Time.SECOND), Sum::plus);
    }

    void addSeries(String name, Summary values) {
        series.merge(name, values, Summary::plus);
    }

    public void addAll(Totals other) {
        other.series.forEach(this::addSeries);
        other.sums.forEach((name, sum) -> sums.merge(name, sum, Sum::plus));
        deliveries.addAll(other.deliveries);
    }

    /** The counts and times by name, in the order of their first use. */
    public Map<String, Double> scalars() {
        Map<String, Double> scalars = new LinkedHashMap<>();
        sums.forEach((name, sum) -> scalars.put(name, sum.whole() + Time.toSeconds(sum.picoseconds())));
        return scalars;
    }

    /** The mean over all nodes' values of each series that has any, such as the latency. */
    public Map<String, Double> means() {
        Map<String, Double> means = new LinkedHashMap<>();
        series.forEach((name, values) -> {
            if (values.count() > 0) {
                means.put(name, values.mean());
            }
        });
        return means;
    }

    /** The copies of all frames that have ended, by distance. */
    public DistanceTally inRange() {
        return deliveries.inRange();
    }

    /** The copies that were decoded, by distance. */
    public DistanceTally received() {
        return deliveries.received();
    }

    /** Those two, and the losses by their cause. */
    public Deliveries deliveries() {
        return deliveries;
    }
}
