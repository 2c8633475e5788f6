package org.venule.core.stats;

import java.util.Collections;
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
    private final Map<String, PooledSeries> series = new LinkedHashMap<>();
    private final Deliveries deliveries = new Deliveries();
    private PacketCounts packets = PacketCounts.NONE;

    public void addCount(String name, long count) {
        sums.merge(name, new Sum(count, 0), Sum::plus);
    }

    /** Adds picoseconds to a sum that is reported in seconds. */
    public void addTime(String name, long time) {
        sums.merge(name, new Sum(time / Time.SECOND, time % Time.SECOND), Sum::plus);
    }

    void addSeries(String name, Summary moments, Percentiles values) {
        series.computeIfAbsent(name, absent -> new PooledSeries()).add(moments, values);
    }

    public void addPackets(PacketCounts more) {
        packets = packets.plus(more);
    }

    public void addAll(Totals other) {
        other.series.forEach((name, values) -> addSeries(name, values.summary(), values.percentiles()));
        addPackets(other.packets);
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
            if (values.summary().count() > 0) {
                means.put(name, values.summary().mean());
            }
        });
        return means;
    }

    /** The values of all nodes together, for each series. */
    public Map<String, PooledSeries> series() {
        return Collections.unmodifiableMap(series);
    }

    public PacketCounts packets() {
        return packets;
    }

    /** The copies of all frames that have ended, by distance. */
    public DistanceTally inRange() {
        return deliveries.inRange();
    }

    /** The copies that were received, by distance. */
    public DistanceTally received() {
        return deliveries.received();
    }

    /** Those two, and the losses by their cause. */
    public Deliveries deliveries() {
        return deliveries;
    }
}
